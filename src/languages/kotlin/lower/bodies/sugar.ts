/** The constructs that CodeQL has no node for. Each is rewritten, one level deep, into those that it has. */
import type { Elvis, Expr, ObjectLiteral, SafeAccess } from "../../check/tree.ts";
import type { Body } from "./body.ts";
import { inWrittenOrder } from "./calls/argument_order.ts";
import { withReceiverEvaluated } from "./calls/static_receivers.ts";
import { withSubjectDeclared } from "./control/conditionals.ts";
import { elvisAsWhen, safeAccessAsWhen } from "./control/null_safety.ts";
import { adapted } from "./function_values/adapters.ts";
import { objectAsLocalClass } from "./local_declarations.ts";
import { expandedUpdate } from "./values/updates.ts";

/** An expression whose outermost node needs no rewriting. */
export type Plain = Exclude<Expr, SafeAccess | Elvis | ObjectLiteral>;

/** The expression itself, unless it needs rewriting. */
export function withoutSugar(body: Body, expr: Expr): Plain {
  switch (expr.kind) {
    case "Call":
      return withReceiverEvaluated(body, expr) ?? inWrittenOrder(expr);
    case "Property":
      return withReceiverEvaluated(body, expr) ?? expr;
    case "SafeAccess":
      return safeAccessAsWhen(body, expr);
    case "Elvis":
      return elvisAsWhen(body, expr);
    case "When":
      return withSubjectDeclared(expr);
    case "Update":
      return expandedUpdate(body, expr);
    case "ObjectLiteral":
      return objectAsLocalClass(expr);
    case "Reference":
      return adapted(body, expr);
    default:
      return expr;
  }
}
