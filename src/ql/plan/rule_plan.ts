import type { Formula, Variable } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { findUnbound } from "./binding.ts";
import { atomsIn, type Goal, slotsOf } from "./goals.ts";
import { normalize } from "./normalize.ts";
import { below, only, type Slots } from "./slots.ts";
import { Stage } from "./stage.ts";

/** A rule in normal form, all of whose variables are bound. */
export class RulePlan {
  readonly goals: readonly Goal[];
  /** The slots of its parameters. */
  readonly head: Slots;
  readonly #stages = new Map<string, Stage>();

  /** Throws a `QlError` at a variable that nothing binds. */
  constructor(
    private readonly predicate: Predicate,
    private readonly parameters: readonly Variable[],
    private readonly formula: Formula,
    expanded?: ReadonlySet<Predicate>,
  ) {
    const body = normalize(predicate, parameters, formula, expanded);
    this.goals = body.goals;
    this.head = below(parameters.length);
    const unbound = findUnbound(body.goals, 0n, this.head, [body]);
    if (unbound === undefined) return;
    const variables = unbound.scopes.flatMap(({ declared }) => declared)
      .filter(([slot]) => (unbound.slots & only(slot)) !== 0n).map(([, variable]) => variable);
    const variable = variables.find(({ name }) => /^[a-z]\w*$/.test(name)) ?? variables[0];
    if (variable === undefined) throw new QlError(predicate.at, `a value in ${predicate.name} is not bound`);
    throw new QlError(variable.at, `"${variable.name}" is not bound to a value`);
  }

  /** The predicates that it calls. */
  callees(): Set<Predicate> {
    return new Set(atomsIn(this.goals).map(({ predicate }) => predicate));
  }

  /** The same rule, with the bodies of some predicates in place of their calls. */
  expanding(predicates: ReadonlySet<Predicate>): RulePlan {
    return new RulePlan(this.predicate, this.parameters, this.formula, predicates);
  }

  /** The plan that starts from a table of values for some of the parameters. */
  given(columns: readonly number[]): Stage {
    const name = columns.join();
    let stage = this.#stages.get(name);
    if (stage === undefined) this.#stages.set(name, stage = new Stage(this.goals, slotsOf(columns), this.head));
    return stage;
  }
}

/** A closure as a recursive rule, for when its step depends on it. */
export function closureRule(closure: Predicate, step: Predicate): RulePlan {
  const { at } = closure;
  const variable = (name: string): Variable => ({ kind: "variable", name, type: closure.columns[0], at });
  const [from, middle, to] = ["from", "middle", "to"].map(variable);
  const call = (predicate: Predicate, ...terms: Variable[]): Formula => ({
    kind: "call",
    predicate,
    arguments: terms,
    at,
  });
  const longer: Formula = { kind: "and", operands: [call(closure, from, middle), call(step, middle, to)] };
  return new RulePlan(closure, [from, to], {
    kind: "or",
    operands: [call(step, from, to), { kind: "exists", variables: [middle], body: longer }],
  });
}
