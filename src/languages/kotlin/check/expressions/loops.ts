import { someNode } from "../../symbols/syntax_search.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type * as syntax from "../../syntax/ast.ts";
import { readVariable } from "../calls/receivers.ts";
import { resolveOperator } from "../calls/resolve.ts";
import { type Checker, Use } from "../checker.ts";
import { Flow } from "../flow/flow.ts";
import { BodyScope, findVariable } from "../lookup/body_scope.ts";
import type { Expr, For, While } from "../tree.ts";
import { checkCondition } from "./conditions.ts";
import { checkExpression } from "./expression.ts";
import { checkControlBody, checkStatements } from "./statements.ts";
import { checkDestructuring, declareVariable } from "./variables.ts";

/** The second time round, a variable may hold whatever the loop assigned to it. */
function forgetAssignedIn(checker: Checker, loop: syntax.For | syntax.While): void {
  if (checker.flow === Flow.START) return;
  someNode(loop, (node) => {
    const target = node.kind === "Assignment" && node.operator === "=" ? node.target : undefined;
    const variable = target?.kind === "Name" ? findVariable(checker.scope, target.name) : undefined;
    const subject = variable && checker.subjects.existing(variable);
    if (subject) checker.flow = checker.flow.assigned(subject);
    return false;
  });
}

/** `work` gives the loop's node, and leaves the flow at the point where the loop ends by itself. */
function inLoop<T>(checker: Checker, loop: syntax.For | syntax.While, work: () => T): T {
  const parent = checker.loop, breaks: Flow[] = [];
  forgetAssignedIn(checker, loop);
  checker.loop = { parent, label: loop.label, breaks };
  const node = checker.inScope(new BodyScope(checker.scope), work);
  checker.loop = parent;
  checker.flow = checker.merge([checker.flow, ...breaks]);
  return node;
}

export function checkWhile(checker: Checker, loop: syntax.While): While {
  const { start, end, label, doWhile } = loop;
  return inLoop(checker, loop, () => {
    let body: Expr | undefined;
    if (doWhile && loop.body) {
      const entry = checker.flow;
      // The condition sees the body's variables, and a `continue` reaches it even if the body's end does not.
      body = loop.body.kind === "Block"
        ? checkStatements(checker, loop.body, Use.Statement)
        : checkControlBody(checker, loop.body, Use.Statement);
      if (checker.flow.isDead) checker.flow = entry;
    }
    const { node: condition, whenTrue, whenFalse } = checkCondition(checker, loop.condition);
    checker.flow = whenTrue;
    if (!doWhile && loop.body) body = checkControlBody(checker, loop.body, Use.Statement);
    checker.flow = whenFalse;
    return { kind: "While", start, end, label, doWhile, condition, body };
  });
}

export function checkFor(checker: Checker, loop: syntax.For): For {
  const { start, end, label, binding } = loop, iterable = checkExpression(checker, loop.iterable, Use.Value);
  const call = (receiver: Expr, name: string) =>
    resolveOperator(checker, iterable, receiver, name, [], { form: "implicit" });
  const iterator = call(iterable, "iterator"), cursor = checker.placeholder("iterator", iterable, iterator.type);
  const hasNext = call(cursor, "hasNext"), next = call(cursor, "next");
  return inLoop(checker, loop, () => {
    const entry = checker.flow, isPattern = binding.kind === "PatternBinding";
    const type = binding.type ? resolveType(binding.type, checker.scope) : next.type;
    const variable = declareVariable(checker, binding, isPattern ? "<destruct>" : binding.name, type);
    const destructuring = isPattern
      ? checkDestructuring(checker, binding, binding, readVariable(checker, variable, binding))
      : undefined;
    const body = loop.body && checkControlBody(checker, loop.body, Use.Statement);
    checker.flow = entry;
    return { kind: "For", start, end, label, iterable, iterator, hasNext, next, variable, destructuring, body };
  });
}
