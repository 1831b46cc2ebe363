import { emitMethod } from "../../../../jvm/emit/members.ts";
import { emitLambdaKind } from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { Lambda, Stmt } from "../../../check/tree.ts";
import { type Body, type ExprParent, lowerBody } from "../body.ts";
import { isUnit } from "../../../check/builtins.ts";
import { hasBigArity } from "../builtins.ts";
import { spanOf } from "../spans.ts";
import { lowerStatements } from "../statements.ts";
import { GeneratedClass } from "./generated_class.ts";

/** In `lambdaKind`: its body is a block rather than an expression. */
const BLOCK_BODY = 1;

/** A lambda is the one instance of a class whose `invoke` holds its body. */
export function lowerLambda(outer: Body, lambda: Lambda, parent: ExprParent, index: number): void {
  const { symbol } = lambda;
  const { contexts, receiver, returnType } = symbol;
  const parameters = [...contexts, ...(receiver ? [receiver] : []), ...symbol.parameters].map(({ type }) => type);
  outer.entities.beginLocal(symbol);
  const invoke = outer.view.methodOf(symbol);
  const implemented = outer.builtins.functionInterface(parameters, returnType);
  const generated = new GeneratedClass(outer, lambda, { owner: invoke.owner, implemented });
  emitLambdaKind(outer.trap, generated.instantiate(ExprKind.lambdaexpr, parent, index), BLOCK_BODY);

  emitMethod(outer.entities, invoke, outer.cx.site);
  lowerBody(
    outer.cx,
    invoke,
    (body) => lowerStatements(body, statementsOf(lambda), body.block(bodySpan(lambda)), 0, false),
  );
  if (hasBigArity(parameters.length)) {
    generated.addInvoke(parameters, returnType, (args) => generated.callOf(invoke, args, returnType));
  }
}

/** From the first statement to the last, without the braces and the parameters. */
function bodySpan({ body }: Lambda): SourceSpan {
  const { statements } = body;
  return statements.length === 0 ? body : spanOf(statements[0].start, statements.at(-1)!.end);
}

/** A lambda that gives `Unit` ends in its last expression, with no `return` unless one was written. */
function statementsOf({ symbol, body: { statements } }: Lambda): readonly Stmt[] {
  const last = statements.at(-1);
  if (last?.kind !== "Return" || last.value?.start !== last.start || !isUnit(symbol.returnType)) return statements;
  return statements.with(-1, last.value);
}
