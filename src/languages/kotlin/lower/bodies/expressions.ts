/** Sends each kind of expression to the rule that lowers it. */
import { ExprKind } from "../../../jvm/generated/kinds.ts";
import { allowsNull, Nullability, type Type, withNullability } from "../../../jvm/model/types.ts";
import type { Expr } from "../../check/tree.ts";
import type { Body, ExprParent } from "./body.ts";
import { lowerCall } from "./calls/calls.ts";
import { lowerUnresolvedCall, lowerUnresolvedName } from "./calls/unresolved.ts";
import { lowerIf, lowerWhen } from "./control/conditionals.ts";
import { lowerLambda } from "./function_values/lambdas.ts";
import { lowerReference } from "./function_values/references.ts";
import { lowerSamConversion } from "./function_values/sam_conversions.ts";
import { selectorSpan } from "./spans.ts";
import { isStatementShaped, lowerStatementShaped } from "./statements.ts";
import { type Plain, withoutSugar } from "./sugar.ts";
import { lowerAssign, lowerUpdateInPlace } from "./values/assignments.ts";
import { lowerCast, lowerSmartCast, lowerTypeTest, wrapInCast } from "./values/casts.ts";
import { lowerComparison, lowerEquality } from "./values/comparisons.ts";
import { lowerLiteral } from "./values/literals.ts";
import { lowerFieldRead, lowerPropertyRead } from "./values/properties.ts";
import { lowerObjectValue, lowerSuper, lowerThis } from "./values/receivers.ts";
import { lowerPlaceholder, lowerVariableRead } from "./values/variables.ts";

/** Deeper expressions are postponed, so that a chain of any length needs only this much stack. */
const MAX_DEPTH = 48;

/** Lowers a value as child `index` of `parent`. */
export function lowerExpr(body: Body, expr: Expr, parent: ExprParent, index: number): void {
  lowerPlainExpr(body, withoutSugar(body, expr), parent, index);
}

/** Lowers a value that goes where `expected` is declared. Kotlin checks one from Java for null there. */
export function lowerExprAs(body: Body, expr: Expr, expected: Type, parent: ExprParent, index: number): void {
  const { type } = expr;
  if (type.nullability !== Nullability.Platform || type.kind === "unknown" || !refusesNull(expected)) {
    return lowerExpr(body, expr, parent, index);
  }
  const checked = withNullability(type, Nullability.NotNull);
  const cast = wrapInCast(body, ExprKind.implicitnotnullexpr, checked, parent, index, selectorSpan(expr));
  lowerExpr(body, expr, cast, 1);
}

function refusesNull(type: Type): boolean {
  return type.nullability !== Nullability.Platform && !allowsNull(type);
}

/** Like `lowerExpr`, for an expression that has been through `withoutSugar`. */
export function lowerPlainExpr(body: Body, expr: Plain, parent: ExprParent, index: number): void {
  if (body.depth === MAX_DEPTH) return postpone(body, expr, parent, index);
  body.depth++;
  dispatch(body, expr, parent, index);
  body.depth--;
}

// Apart from its caller, whose arguments would otherwise be boxed for the closure on every call.
function postpone(body: Body, expr: Plain, parent: ExprParent, index: number): void {
  body.postponed.push(() => lowerPlainExpr(body, expr, parent, index));
}

function dispatch(body: Body, expr: Plain, parent: ExprParent, index: number): void {
  if (isStatementShaped(expr)) {
    return lowerStatementShaped(body, expr, body.expr(ExprKind.stmtexpr, expr.type, parent, index, expr), 0);
  }
  switch (expr.kind) {
    case "Variable":
      return lowerVariableRead(body, expr, parent, index);
    case "Call":
      return lowerCall(body, expr, parent, index);
    case "Literal":
      return lowerLiteral(body, expr, parent, index);
    case "This":
      return lowerThis(body, expr, parent, index);
    case "Property":
      return lowerPropertyRead(body, expr, parent, index);
    case "Field":
      return lowerFieldRead(body, expr, parent, index);
    case "Super":
      return lowerSuper(body, expr, parent, index, expr);
    case "Object":
      return lowerObjectValue(body, expr.symbol, parent, index, expr);
    case "Placeholder":
      return lowerPlaceholder(body, expr, parent, index);
    case "Template":
      return lowerOperands(body, expr.parts, body.expr(ExprKind.stringtemplateexpr, expr.type, parent, index, expr));
    case "NotNull":
      return lowerExpr(body, expr.operand, body.expr(ExprKind.notnullexpr, expr.type, parent, index, expr), 0);
    case "Not":
      return lowerExpr(body, expr.operand, body.expr(ExprKind.lognotexpr, expr.type, parent, index, expr), 0);
    case "GetClass":
      return lowerExpr(body, expr.operand, body.expr(ExprKind.getclassexpr, expr.type, parent, index, expr), 0);
    case "ClassLiteral":
      return void body.typeAccess(
        expr.literal,
        body.expr(ExprKind.typeliteral, expr.type, parent, index, expr),
        0,
        expr,
      );
    case "Logical": {
      const kind = expr.operator === "&&" ? ExprKind.andlogicalexpr : ExprKind.orlogicalexpr;
      const id = body.expr<"andlogicalexpr" | "orlogicalexpr">(kind, expr.type, parent, index, expr);
      lowerExpr(body, expr.left, id, 0);
      return lowerExpr(body, expr.right, id, 1);
    }
    case "Equality":
      return lowerEquality(body, expr, parent, index);
    case "Comparison":
      return lowerComparison(body, expr, parent, index);
    case "TypeTest":
      return lowerTypeTest(body, expr, parent, index);
    case "Cast":
      return lowerCast(body, expr, parent, index);
    case "Conversion":
      if (expr.conversion === "smart-cast") return lowerSmartCast(body, expr, parent, index);
      if (expr.method) return lowerSamConversion(body, expr, expr.method, parent, index);
      return lowerExpr(body, expr.operand, parent, index);
    case "If":
      return lowerIf(body, expr, parent, index);
    case "When":
      return lowerWhen(body, expr, parent, index);
    case "Assign":
      return lowerAssign(body, expr, parent, index);
    case "Update":
      return lowerUpdateInPlace(body, expr, parent, index);
    case "Lambda":
      return lowerLambda(body, expr, parent, index);
    case "Reference":
      return lowerReference(body, expr, parent, index);
    case "UnresolvedCall":
      return lowerUnresolvedCall(body, expr, parent, index);
    case "Unresolved":
      return lowerUnresolvedName(body, expr, parent, index);
    default:
      return expr satisfies never;
  }
}

/** Lowers the operands as children 0, 1, … */
export function lowerOperands(body: Body, operands: readonly Expr[], parent: ExprParent): void {
  for (let i = 0; i < operands.length; i++) lowerExpr(body, operands[i], parent, i);
}
