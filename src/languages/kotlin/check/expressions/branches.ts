/** `if` and `try`, and the type that several branches have together. */
import type { Type } from "../../../jvm/model/types.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type * as syntax from "../../syntax/ast.ts";
import { neverCompletes } from "../builtins.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import type { Flow } from "../flow/flow.ts";
import { isLiteralType } from "../inference/integer_literals.ts";
import { commonSupertype } from "../inference/lattice.ts";
import { isOpen, resolved } from "../inference/type_variable.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import type { Expr, If, Try } from "../tree.ts";
import { checkCondition } from "./conditions.ts";
import { adoptLiteralType } from "./literals.ts";
import { checkBlock, checkControlBody } from "./statements.ts";
import { declareVariable } from "./variables.ts";

/** With no expected type, branches are checked like arguments of one call, so that each can learn from the others. */
export function branchExpectation(expectation: Expectation): Expectation {
  return expectation === Use.Value ? Use.Argument : expectation;
}

/** Gives the node the type that covers its branches. */
export function joinBranches<T extends Expr>(
  checker: Checker,
  mark: number,
  node: T,
  branches: readonly Expr[],
  expectation: Expectation,
  types: readonly Type[] = branches.map(({ type }) => type),
): T {
  const { agenda, solver } = checker;
  const adopt = () => branches.forEach((branch) => adoptLiteralType(checker, branch, node.type));
  if (!types.some(isOpen)) {
    const joined = commonSupertype(solver, types.map(resolved));
    node.type = isLiteralType(joined) ? joined : checker.final(joined);
    if (!isLiteralType(joined)) adopt();
    return checker.conclude(mark, node, expectation);
  }
  node.type = agenda.newVariable().type;
  for (const type of types) checker.require(type, node.type);
  agenda.add(() => {
    node.type = checker.final(node.type);
    adopt();
  });
  return checker.conclude(mark, node, expectation);
}

/** The type of branches whose values are not used. */
export function statementType({ builtins }: Checker, branches: readonly Expr[], coversAll: boolean): Type {
  return coversAll && branches.length > 0 && branches.every(({ type }) => neverCompletes(type))
    ? builtins.nothing
    : builtins.unit;
}

/** An `else if` ladder is checked in a loop, so its length costs no stack. */
export function checkIf(checker: Checker, first: syntax.If, expectation: Expectation): Expr {
  const ladder = [first];
  for (let next = first.otherwise; next?.kind === "If"; next = next.otherwise) ladder.push(next);
  const lastBody = ladder.at(-1)!.otherwise, { mark } = checker.agenda;
  const hasValue = lastBody !== undefined && expectation !== Use.Statement;
  const wanted = hasValue ? branchExpectation(expectation) : Use.Statement;
  const exits: Flow[] = [];
  const rungs = ladder.map((rung) => {
    const { node: condition, whenTrue, whenFalse } = checkCondition(checker, rung.condition);
    checker.flow = whenTrue;
    const then = checkControlBody(
      checker,
      rung.then ?? { kind: "Block", start: rung.end, end: rung.end, statements: [] },
      wanted,
    );
    exits.push(checker.flow);
    checker.flow = whenFalse;
    return { condition, then };
  });
  let otherwise = lastBody && checkControlBody(checker, lastBody, wanted);
  checker.flow = checker.merge([...exits, checker.flow]);
  const bodies = [...rungs.map(({ then }) => then), ...otherwise ? [otherwise] : []];
  const type = statementType(checker, bodies, otherwise !== undefined), nodes: If[] = [];
  for (let i = ladder.length - 1; i >= 0; i--) {
    nodes.push(otherwise = { kind: "If", start: ladder[i].start, end: ladder[i].end, type, ...rungs[i], otherwise });
  }
  const outermost = nodes.pop()!;
  if (!hasValue) return outermost;
  joinBranches(checker, mark, outermost, bodies, expectation);
  for (const inner of nodes) {
    inner.type = outermost.type;
    checker.agenda.settle(inner);
  }
  return outermost;
}

export function checkTry(checker: Checker, syntax: syntax.Try, expectation: Expectation): Expr {
  const { start, end } = syntax, { mark } = checker.agenda, before = checker.flow, since = checker.assignments.length;
  const wanted = branchExpectation(expectation),
    body = checkBlock(checker, syntax.body, wanted),
    exits = [checker.flow];
  const catches = syntax.catches.map(({ start, end, parameter, body }) => {
    checker.flow = checker.withoutAssignedSince(since, before);
    return checker.inScope(new BodyScope(checker.scope), () => {
      const type = parameter.type
        ? resolveType(parameter.type, checker.scope)
        : checker.builtins.type("kotlin/Throwable");
      const clause = {
        start,
        end,
        variable: declareVariable(checker, parameter, parameter.name, type),
        body: checkBlock(checker, body, wanted),
      };
      exits.push(checker.flow);
      return clause;
    });
  });
  let after = checker.merge(exits), finalizer;
  if (syntax.finalizer) {
    checker.flow = checker.withoutAssignedSince(since, before);
    const sinceFinally = checker.assignments.length;
    finalizer = checkBlock(checker, syntax.finalizer, Use.Statement);
    after = checker.flow.isDead ? after.dead() : checker.withoutAssignedSince(sinceFinally, after);
  }
  checker.flow = after;
  const bodies = [body, ...catches.map((clause) => clause.body)];
  const node: Try = { kind: "Try", start, end, type: statementType(checker, bodies, true), body, catches, finalizer };
  return expectation === Use.Statement ? node : joinBranches(checker, mark, node, bodies, expectation);
}
