import { CONSTANT_GUARD, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { Kind, STATEMENTS } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "./body.ts";
import { branchOn } from "./conditions.ts";
import { bindPattern, evaluate } from "./expressions.ts";
import { execute, withTarget } from "./statements.ts";

/** The indexes of a `case`'s body after `->`, and of its `when` condition. */
const RULE = -1, GUARD = -3;

/** Java's `switch`, as a statement or an expression. Its cases stand among its statements. */
export function lowerSwitch(body: Body, node: Node, names: readonly string[]): Value {
  const { code, syntax } = body;
  const subject = evaluate(body, syntax.child(node, -1));
  const statements = syntax.children(node);
  const result = syntax.kind[node] === Kind.SwitchExpression ? code.temporary() : undefined;
  const after = code.label();
  const entries = new Map(
    statements.filter((child) => syntax.kind[child] === Kind.Case).map((clause) => [clause, code.label()]),
  );
  const fallback = entries.keys().find((clause) => syntax.children(clause).length === 0);

  for (const [clause, entry] of entries) {
    if (clause === fallback) continue;
    const [matched, unmatched] = [code.label(), code.label()];
    const labels = syntax.children(clause);
    const isLiteral = labels.every((label) => body.project.constants.isConstant(label));
    code.branch(isLiteral ? code.guard(NO_VALUE, subject, true, CONSTANT_GUARD, clause) : NO_VALUE, matched, unmatched);
    code.place(matched);
    for (const label of labels) bindPattern(body, label, subject);
    branchOn(body, syntax.child(clause, GUARD), entry, unmatched);
    code.place(unmatched);
  }
  code.jump(entries.get(fallback ?? 0) ?? after);

  withTarget(body, { names, after, result }, () => {
    for (const statement of statements) {
      if (!entries.has(statement)) {
        execute(body, statement);
        continue;
      }
      code.place(entries.get(statement)!);
      const rule = syntax.child(statement, RULE);
      if (rule === 0) continue;
      const value = syntax.kind[rule] >= STATEMENTS ? execute(body, rule) : evaluate(body, rule);
      if (result !== undefined) code.write(result, value, rule);
      code.jump(after);
    }
  });
  return result === undefined ? NO_VALUE : code.read(result, node);
}
