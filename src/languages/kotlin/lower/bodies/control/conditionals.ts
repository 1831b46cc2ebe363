/** `if` and `when`, which are both a `whenexpr`. */
import { emitCallableBinding, emitWhenBranchElse, emitWhenIf } from "../../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import type { Constant } from "../../../../jvm/model/annotations.ts";
import type { SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { Block, Expr, If, Logical, When, WhenBranch } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { libraryConstructor } from "../calls/constructors.ts";
import { lowerExprAs } from "../expressions.ts";
import { block, declaration, temporary } from "../nodes.ts";
import { selectorSpan, spanOf } from "../spans.ts";
import { lowerBranch } from "../statements.ts";
import { lowerConstant } from "../values/literals.ts";
import { withSubjectAt } from "../values/variables.ts";

const TRUE: Constant = { kind: "boolean", value: true };

/** An `else if` ladder is one `when`. */
export function lowerIf(body: Body, ladder: If, parent: ExprParent, index: number): void {
  const id = body.expr(ExprKind.whenexpr, ladder.type, parent, index, ladder);
  emitWhenIf(body.trap, id);
  let count = 0;
  let rest: Expr | undefined = ladder;
  for (; rest?.kind === "If"; rest = rest.otherwise) {
    const branch = conditionalBranch(body, rest.condition, rest.then, id, count++);
    lowerBranch(body, rest.then, ladder.type, branch, 1);
  }
  if (rest) lowerBranch(body, rest, ladder.type, elseBranch(body, id, count, selectorSpan(rest)), 1);
}

/** `when (x) { … }` is `{ val subject = x; when { … } }`. */
export function withSubjectDeclared(when: When): When | Block {
  if (!when.subject) return when;
  const { value, placeholder, variable } = when.subject;
  const subject = declaration(variable ?? temporary("subject", value, true), value, placeholder);
  const branches = when.branches.map((branch) => ({
    ...branch,
    conditions: branch.conditions.map((condition) => withSubjectAt(condition, condition)),
  }));
  return block([subject, { ...when, subject: undefined, branches }], when.type, when);
}

/** A `when` with no subject. One that is exhaustive without `else` ends in a `throw`. */
export function lowerWhen(body: Body, when: When, parent: ExprParent, index: number): void {
  const id = body.expr(ExprKind.whenexpr, when.type, parent, index, when);
  const { branches } = when;
  for (let i = 0; i < branches.length; i++) {
    const condition = conditionOf(branches[i]);
    const result = branches[i].body;
    const branch = condition
      ? conditionalBranch(body, condition, result, id, i)
      : elseBranch(body, id, i, selectorSpan(result));
    lowerBranch(body, result, when.type, branch, 1);
  }
  if (when.exhaustive) throwNoBranchMatched(body, elseBranch(body, id, branches.length, when), when);
}

/** `a, b if guard` is `(a || b) && guard`. */
function conditionOf({ conditions, guard }: WhenBranch): Expr | undefined {
  const any = conditions.length === 0 ? undefined : conditions.reduce((left, right) => logical("||", left, right));
  return any && guard ? logical("&&", any, guard) : any ?? guard;
}

function logical(operator: Logical["operator"], left: Expr, right: Expr): Logical {
  return { kind: "Logical", operator, left, right, type: left.type, start: left.start, end: right.end };
}

function conditionalBranch(body: Body, condition: Expr, result: Expr, when: Id<"whenexpr">, index: number) {
  const span = spanOf(Math.min(selectorSpan(condition).start, result.start), Math.max(condition.end, result.end));
  const branch = body.stmt(StmtKind.whenbranch, when, index, span);
  lowerExprAs(body, condition, body.builtins.boolean, branch, 0);
  return branch;
}

function elseBranch(body: Body, when: Id<"whenexpr">, index: number, span: SourceSpan): Id<"whenbranch"> {
  const branch = body.stmt(StmtKind.whenbranch, when, index, span);
  emitWhenBranchElse(body.trap, branch);
  lowerConstant(body, TRUE, body.builtins.boolean, branch, 0, span);
  return branch;
}

function throwNoBranchMatched(body: Body, branch: Id<"whenbranch">, span: SourceSpan): void {
  const type = body.builtins.named("kotlin/NoWhenBranchMatchedException");
  const creation = body.expr(ExprKind.newexpr, type, body.stmt(StmtKind.throwstmt, branch, 1, span), 0, span);
  emitCallableBinding(body.trap, creation, libraryConstructor(body, type.symbol, 0));
  body.typeAccess(type, creation, -3, span);
}
