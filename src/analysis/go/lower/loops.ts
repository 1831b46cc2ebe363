import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY } from "../../flow/ir/program.ts";
import { CALL } from "../functions.ts";
import type * as go from "../generated/elements.ts";
import { kindOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { loadAt } from "./collections.ts";
import { lower } from "./expressions.ts";
import { assign } from "./places.ts";
import { lowerStatement } from "./statements.ts";

/** A loop with a condition, or with none. */
export function lowerFor(body: Body, stmt: go.ForStmt, label: go.Symbol | undefined): void {
  const { code } = body;
  const [head, inside, next, after] = [code.label(), code.label(), code.label(), code.label()];
  lowerStatement(body, stmt.init);
  code.place(head);
  if (stmt.condition) code.branch(lower(body, stmt.condition), inside, after);
  code.place(inside);
  body.enclosures.push({ label, break: after, continue: next });
  body.conditionally(() => lowerStatement(body, stmt.body));
  body.enclosures.pop();
  code.place(next);
  lowerStatement(body, stmt.update);
  code.jump(head);
  code.place(after);
}

/** A loop over a collection, a channel, a number or an iterator function. */
export function lowerRange(body: Body, stmt: go.RangeStmt, label: go.Symbol | undefined): void {
  const { code } = body;
  const [head, inside, after] = [code.label(), code.label(), code.label()];
  const next = iterate(body, stmt, lower(body, stmt.operand));
  code.place(head);
  code.jump(inside, after);
  code.place(inside);
  const values = next();
  stmt.targets.forEach((target, i) => assign(body, target, values[i] ?? NO_VALUE));
  body.enclosures.push({ label, break: after, continue: head });
  body.conditionally(() => lowerStatement(body, stmt.body));
  body.enclosures.pop();
  code.jump(head);
  code.place(after);
}

/** Gives the function that builds the values of one round. */
function iterate(body: Body, { operand, targets }: go.RangeStmt, range: Value): () => Value[] {
  const { code } = body;
  const [type, site] = [typeOf(operand), operand.id];
  switch (kindOf(type)) {
    case "chan":
      return () => [code.load(range, ELEMENT, site)];
    case "func": {
      const yielded = collectYielded(body, range, targets.length, site);
      // Models keep what a library's iterator gives as its elements.
      return () =>
        yielded.map((variable) => code.merge([code.read(variable, site), code.load(range, ELEMENT, site)], site));
    }
    default:
      return () => [code.load(range, MAP_KEY, site), loadAt(body, range, type, undefined, site)];
  }
}

/** Calls an iterator with a closure that keeps its arguments in variables, and gives those. */
function collectYielded({ code, project, name }: Body, iterator: Value, count: number, site: number): number[] {
  const { program } = code;
  const variables = Array.from({ length: count }, () => code.temporary());
  for (const variable of variables) code.write(variable, NO_VALUE, site);
  const id = program.declareFunction();
  const parameters = variables.map(() => ({ variable: program.newVariable(), name: "", site: 0 }));
  program.define(id, { name, parameters, isHidden: true }, (inner) => {
    inner.maybe(() => parameters.forEach(({ variable }, i) => inner.write(variables[i], inner.read(variable, 0), 0)));
  });
  const args = [code.allocate(project.functions.valueType(id, undefined, true), site)];
  code.call({ name: "", receiver: iterator, args, site, targets: [], selector: CALL });
  return variables;
}
