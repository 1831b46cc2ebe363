/**
 * The meaning of a program, taken straight from the language's definition: try every value for every variable, and
 * repeat each layer until nothing changes. It shares no code with the evaluator. All values are among `DOMAIN`.
 */
import type { Aggregate, Formula, Term, Variable } from "../../../src/ql/logic/formula.ts";
import type { Predicate } from "../../../src/ql/logic/predicate.ts";

export const DOMAIN = [0, 1, 2, 3];

type Bindings = ReadonlyMap<Variable, number>;

/** The rows of each predicate. A layer may depend on itself only positively. */
export function evaluateNaively(layers: readonly (readonly Predicate[])[]): Map<Predicate, number[][]> {
  const store = new Map<Predicate, number[][]>(layers.flat().map((predicate) => [predicate, []]));
  for (const layer of layers) {
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const predicate of layer) {
        const rows = [...new Map(populate(predicate).map((row) => [row.join(), row])).values()];
        hasChanged ||= rows.length !== store.get(predicate)!.length;
        store.set(predicate, rows);
      }
    }
  }
  return store;

  function populate(predicate: Predicate): number[][] {
    const definition = predicate.definition();
    if (definition.kind === "rows") return definition.rows as number[][];
    if (definition.kind === "closure") {
      const steps = store.get(definition.step)!;
      const longer = store.get(predicate)!.flatMap(([a, b]) => steps.filter(([c]) => b === c).map(([, d]) => [a, d]));
      return [...steps, ...longer];
    }
    if (definition.kind !== "rule") throw new Error(`no meaning is given to ${definition.kind}`);
    const { parameters, body } = definition;
    return solutions(parameters, body, new Map()).map((found) => parameters.map((parameter) => found.get(parameter)!));
  }

  function solutions(variables: readonly Variable[], body: Formula, outer: Bindings): Bindings[] {
    let all = [outer];
    for (const variable of variables) all = all.flatMap((some) => DOMAIN.map((n) => new Map(some).set(variable, n)));
    return all.filter((bindings) => holds(body, bindings));
  }

  function holds(formula: Formula, bindings: Bindings): boolean {
    const of = (term: Term) => valueOf(term, bindings);
    switch (formula.kind) {
      case "and":
        return formula.operands.every((operand) => holds(operand, bindings));
      case "or":
        return formula.operands.some((operand) => holds(operand, bindings));
      case "not":
        return !holds(formula.operand, bindings);
      case "if":
        return holds(holds(formula.condition, bindings) ? formula.then : formula.otherwise, bindings);
      case "exists":
        return solutions(formula.variables, formula.body, bindings).length > 0;
      case "call":
        return store.get(formula.predicate)!.some((row) =>
          formula.arguments.every((term, column) => term === null || of(term) === row[column])
        );
      case "compare": {
        const [a, b] = [of(formula.left), of(formula.right)];
        return { "=": a === b, "!=": a !== b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[formula.operator];
      }
      case "range":
        return of(formula.low) <= of(formula.value) && of(formula.value) <= of(formula.high);
      case "builtin": {
        const [a, b, result] = formula.arguments.map(of);
        return result === { "+": a + b, "-": a - b, "*": a * b }[formula.name.slice("int.".length)];
      }
      case "aggregate": {
        const { variables, body, monotonic } = formula;
        let sets: Bindings[][] = [[]];
        for (const tuple of solutions(variables, body, bindings)) {
          const options = monotonic ? solutions(monotonic.variables, monotonic.body, tuple) : [tuple];
          sets = sets.flatMap((set) => options.map((option) => [...set, option]));
        }
        return sets.some((set) => resultsOf(formula, set, bindings).includes(of(formula.result)));
      }
    }
  }
}

function resultsOf({ operator, strict, value, orderBy, rank }: Aggregate, set: Bindings[], outer: Bindings): number[] {
  if (strict && set.length === 0) return [];
  if (operator === "count") return [set.length];
  const values = set.map((tuple) => valueOf(value!, tuple));
  if (operator === "sum") return [values.reduce((a, b) => a + b, 0)];
  if (operator === "unique") return new Set(values).size === 1 ? values : [];
  const keys = set.map((tuple, at) =>
    orderBy.length === 0
      ? values[at]
      : orderBy.reduce((sum, { key, descending }) => 10 * sum + (descending ? -1 : 1) * valueOf(key, tuple), 0)
  );
  if (operator === "max") return values.filter((_, at) => keys[at] === Math.max(...keys));
  const before = operator === "min" ? 0 : valueOf(rank!, outer) - 1;
  return values.filter((_, at) => keys.filter((key) => key < keys[at]).length === before);
}

function valueOf(term: Term, bindings: Bindings): number {
  return term.kind === "constant" ? term.value as number : bindings.get(term)!;
}
