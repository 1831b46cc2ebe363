import type { Formula, Term, Variable } from "../../../src/ql/logic/formula.ts";
import type { Predicate } from "../../../src/ql/logic/predicate.ts";
import type { Random } from "../../support/random.ts";
import {
  aggregate,
  and,
  builtin,
  call,
  compare,
  exists,
  not,
  or,
  predicate,
  range,
  rule,
  table,
  term,
  variable,
} from "./logic.ts";
import { DOMAIN } from "./naive_evaluator.ts";

/** Where a formula stands: its variables, how deep it may go, and its polarity. */
interface Place {
  readonly variables: readonly Variable[];
  readonly depth: number;
  readonly polarity: number;
}

/** Layers of predicates over `DOMAIN`, the first being tables. A few programs leave a variable unbound. */
export function randomProgram(random: Random): Predicate[][] {
  const some = <T>(least: number, most: number, make: () => T) =>
    Array.from({ length: least + random.int(most - least + 1) }, make);
  const layers = [
    [1, 2, 2, 3].map((arity) => table(...some(1, 3 * arity, () => some(arity, arity, () => random.pick(DOMAIN))))),
  ];
  let earlier: Predicate[] = [];
  let layer: Predicate[] = [];
  while (layers.length < 4) {
    earlier = layers.flat();
    layer = some(1, 3, () => {
      const parameters = some(random.chance(0.1) ? 0 : 1, 2, () => variable("p"));
      const branch = () => and(...some(1, 2, () => formula({ variables: parameters, depth: 2, polarity: 1 })));
      return rule("rule", parameters, () => and(...bound(parameters), or(...some(1, 3, branch))));
    });
    layer = layer.map((one) => random.chance(0.2) ? { ...one, hint: "inline" } : one);
    const step = random.pick([...earlier, ...layer].filter(({ columns }) => columns.length === 2));
    if (random.chance(0.5)) layer.push(predicate("closure", ["int", "int"], () => ({ kind: "closure", step })));
    for (const member of layer) member.definition();
    layers.push(layer);
  }
  return layers;

  function inDomain(term: Term): Formula {
    return random.chance(0.7) ? range(term, 0, DOMAIN.length - 1) : or(...DOMAIN.map((n) => compare(term, "=", n)));
  }

  function bound(variables: readonly Variable[]): Formula[] {
    return variables.filter(() => random.chance(0.97)).map(inDomain);
  }

  function formula(place: Place): Formula {
    const { variables, polarity } = place;
    const anyTerm = () =>
      variables.length > 0 && random.chance(0.85) ? random.pick(variables) : term(random.pick(DOMAIN));
    const inner = (polarity: number, ...added: Variable[]) =>
      formula({ variables: [...variables, ...added, ...added], depth: place.depth - 1, polarity });
    const fresh = variable("v");
    switch (random.int(place.depth === 0 ? 6 : 15)) {
      case 0:
        return compare(anyTerm(), random.pick(["=", "=", "=", "!=", "<", "<=", ">", ">="] as const), anyTerm());
      case 1: {
        const terms = [anyTerm(), anyTerm(), anyTerm()];
        return and(builtin(random.pick(["int.+", "int.-", "int.*"] as const), ...terms), ...terms.map(inDomain));
      }
      case 6:
        return and(inner(polarity), inner(polarity));
      case 7:
        return or(inner(polarity), inner(polarity));
      case 8:
        return not(inner(-polarity));
      case 9:
      case 10:
        return exists([fresh], ...bound([fresh]), inner(polarity, fresh), inner(polarity, fresh));
      case 11:
        return not(exists([fresh], ...bound([fresh]), inner(-polarity, fresh), not(inner(polarity, fresh))));
      case 12:
        return { kind: "if", condition: inner(0), then: inner(polarity), otherwise: inner(polarity) };
      case 13:
      case 14: {
        const operator = random.pick(["count", "sum", "min", "max", "rank", "unique"] as const);
        const isMonotonic = operator !== "unique" && random.chance(0.3);
        const [value, result] = [variable("value"), anyTerm()];
        const valueBody = and(inDomain(value), inner(isMonotonic ? polarity : 0, fresh, value));
        const rangeBody = and(inDomain(fresh), inner(0, fresh));
        const rank = operator === "rank" ? anyTerm() : undefined;
        const keys = ["min", "max", "rank"].includes(operator) ? some(0, 2, () => random.pick([fresh, value])) : [];
        const folded = aggregate({
          operator,
          strict: (operator === "count" || operator === "sum") && random.chance(0.5),
          variables: isMonotonic ? [fresh] : [fresh, value],
          body: isMonotonic ? rangeBody : and(rangeBody, valueBody),
          monotonic: isMonotonic ? { variables: [value], body: valueBody } : undefined,
          value: operator === "count" ? undefined : value,
          orderBy: keys.map((key) => ({ key, descending: random.chance(0.5) })),
          rank,
          result,
        });
        return and(folded, inDomain(result), ...rank ? [inDomain(rank)] : []);
      }
      default: {
        const callee = random.pick(polarity > 0 && random.chance(0.5) ? layer : earlier);
        return call(callee, ...callee.columns.map(() => random.chance(0.1) ? null : anyTerm()));
      }
    }
  }
}
