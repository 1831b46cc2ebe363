import { isClass, type Type } from "../../../jvm/model/types.ts";
import type * as syntax from "../../syntax/ast.ts";
import { isUnit, nullable } from "../builtins.ts";
import { readVariable } from "../calls/receivers.ts";
import { type Branches, type Checker, type Expectation, Use } from "../checker.ts";
import type { Flow } from "../flow/flow.ts";
import { withoutSmartCast } from "../flow/implications.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import type { Expr, Placeholder, When, WhenBranch } from "../tree.ts";
import { branchExpectation, joinBranches, statementType } from "./branches.ts";
import { branchOn, checkCondition } from "./conditions.ts";
import { checkExpression } from "./expression.ts";
import { checkMembership } from "./operators.ts";
import { checkControlBody } from "./statements.ts";
import { typeTest } from "./type_operations.ts";
import { checkLocalProperty } from "./variables.ts";

export function checkWhen(checker: Checker, when: syntax.When, expectation: Expectation): Expr {
  return checker.inScope(new BodyScope(checker.scope), () => {
    const subject = when.subject && checkSubject(checker, when.subject),
      { start, end } = when,
      { mark } = checker.agenda;
    const hasElse = when.branches.some(({ conditions, guard }) => conditions.length === 0 && !guard);
    // The compiler insists that a `when` covers every case if its cases can be listed or its value is needed.
    const needsValue = expectation === Use.Value || typeof expectation === "object" && !isUnit(expectation);
    const exhaustive = !hasElse && subject !== undefined && (needsValue || hasListedCases(subject.value.type));
    const hasValue = (hasElse || exhaustive) && expectation !== Use.Statement, exits: Flow[] = [];
    const wanted = hasValue ? branchExpectation(expectation) : Use.Statement;
    const branches = when.branches.map((branch) => checkBranch(checker, branch, subject?.placeholder, wanted, exits));
    checker.flow = checker.merge((hasElse || exhaustive) && exits.length > 0 ? exits : [...exits, checker.flow]);
    const bodies = branches.map(({ body }) => body), type = statementType(checker, bodies, hasElse || exhaustive);
    const node: When = { kind: "When", start, end, type, subject, branches, exhaustive };
    return hasValue ? joinBranches(checker, mark, node, bodies, expectation) : node;
  });
}

function hasListedCases(type: Type): boolean {
  return classTypesOf(type).some((part) =>
    part.symbol.classKind === "enum" || part.symbol.modality === "sealed" || isClass(part, "kotlin/Boolean")
  );
}

function checkSubject(checker: Checker, written: syntax.Expression | syntax.PropertyDecl): When["subject"] {
  const declaration = written.kind === "Property" ? checkLocalProperty(checker, written) : undefined;
  const read = declaration
    ? readVariable(checker, declaration.variable, written)
    : checkExpression(checker, written as syntax.Expression, Use.Value);
  const placeholder = checker.placeholder("subject", read, withoutSmartCast(read).type);
  checker.subjects.alias(placeholder, read);
  return { value: declaration?.initializer ?? read, placeholder, variable: declaration?.variable };
}

/** Leaves the flow at the point where the branch was not taken. */
function checkBranch(
  checker: Checker,
  branch: syntax.WhenBranch,
  subject: Placeholder | undefined,
  wanted: Expectation,
  exits: Flow[],
): WhenBranch {
  const entries: Flow[] = [];
  const conditions = branch.conditions.map((condition) => {
    const { node, whenTrue, whenFalse } = checkCase(checker, condition, subject);
    entries.push(whenTrue);
    checker.flow = whenFalse;
    return node;
  });
  let missed = checker.flow;
  if (entries.length > 0) checker.flow = checker.merge(entries);
  const guard = branch.guard && checkCondition(checker, branch.guard);
  if (guard) {
    missed = checker.merge([missed, guard.whenFalse]);
    checker.flow = guard.whenTrue;
  }
  const body = checkControlBody(checker, branch.body, wanted);
  exits.push(checker.flow);
  checker.flow = missed;
  return { start: branch.start, end: branch.end, conditions, guard: guard?.node, body };
}

function checkCase(checker: Checker, condition: syntax.WhenCondition, subject: Placeholder | undefined): Branches {
  const { start, end } = condition;
  if (!subject) {
    const isTest = condition.kind === "IsCondition" || condition.kind === "InCondition";
    return checkCondition(checker, isTest ? { kind: "Error", start, end } : condition);
  }
  const left = checker.smartCast(subject);
  if (condition.kind === "IsCondition") {
    return branchOn(checker, typeTest(checker, condition, left, condition.type, condition.negated));
  }
  if (condition.kind === "InCondition") {
    return branchOn(
      checker,
      checkMembership(checker, condition, left, condition.range, condition.negated, checker.agenda.mark),
    );
  }
  const right = checkExpression(checker, condition, nullable(left.type));
  return branchOn(checker, {
    kind: "Equality",
    start,
    end,
    type: checker.builtins.boolean,
    operator: "==",
    left,
    right,
  });
}
