/** Whatever leaves the normal order of statements: `return`, `break`, `continue`, `throw` and `try`. */
import { emitNamestrings } from "../../../../jvm/generated/emitters.ts";
import { StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Jump, Return, Throw, Try } from "../../../check/tree.ts";
import type { Body, StmtParent } from "../body.ts";
import { lowerExpr, lowerExprAs } from "../expressions.ts";
import { spanOf } from "../spans.ts";
import { lowerBranch, lowerStatement } from "../statements.ts";
import { lowerObjectValue } from "../values/receivers.ts";
import { declareVariable } from "../values/variables.ts";

/** A bare `return` returns `Unit`, located just after it. */
export function lowerReturn(body: Body, jump: Return, parent: StmtParent, index: number): void {
  const id = body.stmt(StmtKind.returnstmt, parent, index, jump);
  const { value, target, end } = jump;
  if (!value) lowerObjectValue(body, body.builtins.unit.symbol, id, 0, spanOf(end, end + 1));
  else lowerExprAs(body, value, target?.returnType ?? value.type, id, 0);
}

/** `break` and `continue`. */
export function lowerJump(body: Body, jump: Jump, parent: StmtParent, index: number): void {
  const kind = jump.keyword === "break" ? StmtKind.breakstmt : StmtKind.continuestmt;
  const id = body.stmt<"breakstmt" | "continuestmt">(kind, parent, index, jump);
  if (jump.label !== undefined) emitNamestrings(body.trap, jump.label, "", id);
}

/** The thrown value is child 0. */
export function lowerThrow(body: Body, jump: Throw, parent: StmtParent, index: number): void {
  lowerExpr(body, jump.value, body.stmt(StmtKind.throwstmt, parent, index, jump), 0);
}

/** The body is child -1, `finally` is -2, and the `catch` clauses start at 0. */
export function lowerTry(body: Body, attempt: Try, parent: StmtParent, index: number): void {
  const id = body.stmt(StmtKind.trystmt, parent, index, attempt);
  lowerBranch(body, attempt.body, attempt.type, id, -1);
  attempt.catches.forEach((clause, i) => {
    const { variable } = clause;
    const handler = body.stmt(StmtKind.catchclause, id, i, clause);
    body.typeAccess(variable.type, handler, -1, variable);
    declareVariable(body, variable, undefined, handler, 0, variable);
    lowerBranch(body, clause.body, attempt.type, handler, 1);
  });
  if (attempt.finalizer) lowerStatement(body, attempt.finalizer, id, -2);
}
