/** Compiles what a query reaches, and finds its recursions. The results hold for every query and database. */
import { QlError } from "../logic/position.ts";
import type { Definition, Predicate } from "../logic/predicate.ts";
import { Recursion } from "./recursion.ts";
import { closureRule, RulePlan } from "./rule_plan.ts";

/** A predicate that is ready to evaluate, as is all that it depends on. */
export interface Compiled {
  readonly definition: Definition;
  /** For a rule or a constructor. */
  readonly rule?: RulePlan;
  readonly recursion?: Recursion;
}

/** A predicate in the search for strongly connected components. */
interface Visit extends Compiled {
  readonly predicate: Predicate;
  readonly callees: readonly Predicate[];
  readonly number: number;
  lowest: number;
  nextCallee: number;
}

const COMPILED = new WeakMap<Predicate, Compiled>();

/** Compiles a predicate and all that it reaches, unless that is done. Throws a `QlError` for an invalid program. */
export function compile(root: Predicate): Compiled {
  const known = COMPILED.get(root);
  if (known !== undefined) return known;
  // Tarjan's algorithm, with its own stack because chains of dependencies can be of any length.
  const visits = new Map<Predicate, Visit>();
  const path: Visit[] = [];
  const left: Visit[] = [];
  const enter = (predicate: Predicate) => {
    const visit = startVisit(predicate, visits.size);
    visits.set(predicate, visit);
    path.push(visit);
  };
  for (enter(root); path.length > 0;) {
    const visit = path.at(-1)!;
    if (visit.nextCallee < visit.callees.length) {
      const callee = visit.callees[visit.nextCallee];
      if (!COMPILED.has(callee) && !visits.has(callee)) enter(callee);
      else {
        if (!COMPILED.has(callee)) visit.lowest = Math.min(visit.lowest, visits.get(callee)!.lowest);
        visit.nextCallee++;
      }
      continue;
    }
    left.push(path.pop()!);
    if (visit.lowest < visit.number) continue;
    finish(left.splice(left.findLastIndex(({ number }) => number < visit.number) + 1));
  }
  return COMPILED.get(root)!;
}

function startVisit(predicate: Predicate, number: number): Visit {
  const definition = predicate.definition();
  const rule = "body" in definition ? new RulePlan(predicate, definition.parameters, definition.body) : undefined;
  const callees = rule !== undefined ? [...rule.callees()] : [
    ..."step" in definition ? [definition.step] : [],
    ..."sources" in definition ? [definition.sources] : [],
  ];
  return { predicate, definition, rule, callees, number, lowest: number, nextCallee: 0 };
}

/** Records a component, whose members come callees first. */
function finish(members: readonly Visit[]): void {
  const isRecursive = members.length > 1 || members[0].callees.includes(members[0].predicate);
  const recursion = isRecursive
    ? new Recursion(new Map(members.map((m) => [m.predicate, recursiveRule(m)])))
    : undefined;
  for (const { predicate, definition, rule } of members) COMPILED.set(predicate, { definition, rule, recursion });
}

function recursiveRule({ predicate, definition, rule }: Visit): RulePlan {
  if (rule !== undefined) return rule;
  if (definition.kind === "closure") return closureRule(predicate, definition.step);
  throw new QlError(predicate.at, `recursion through ${predicate.name}, which needs its arguments to be complete`);
}
