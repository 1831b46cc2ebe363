/** Which goals can run once some variables have values. None of this depends on data. */
import type { Mode } from "../builtins/operation.ts";
import { type Alternatives, type Compute, type Conjunction, freeIn, type Goal, hasDefault, isNever } from "./goals.ts";
import { only, type Slots, within } from "./slots.ts";

/** Variables that nothing binds, and the conjunctions around the place, outermost first. */
export interface Unbound {
  readonly slots: Slots;
  readonly scopes: readonly Conjunction[];
}

/** The first mode of an operation whose inputs all have values. */
export function modeFor({ operation, operands }: Compute, bound: Slots): Mode | undefined {
  return operation.modes.find(({ inputs }) =>
    inputs.every((column) => {
      const operand = operands[column];
      return typeof operand !== "number" || (bound & only(operand)) !== 0n;
    })
  );
}

/** Whether a goal has finitely many solutions given `bound`. Running it binds all its variables. */
export function canRun(goal: Goal, bound: Slots): boolean {
  if (goal.kind === "atom" || within(goal.free, bound)) return true;
  switch (goal.kind) {
    case "compare":
      return goal.operator === "=" &&
        goal.operands.some((operand) => typeof operand !== "number" || (bound & only(operand)) !== 0n);
    case "compute":
      return modeFor(goal, bound) !== undefined;
    case "not":
      return false;
    case "or":
      return goal.branches.every((branch) => binds(branch, bound & goal.free, goal.free));
    case "fold":
      return within(goal.group, bound) ||
        (!hasDefault(goal) && binds(goal.body, bound & goal.group, goal.group | goal.range));
  }
}

function binds({ goals }: Conjunction, given: Slots, wanted: Slots): boolean {
  const { bound, stuck } = saturate(goals, given);
  return stuck.length === 0 && within(wanted, bound);
}

function saturate(goals: readonly Goal[], bound: Slots): { bound: Slots; stuck: readonly Goal[] } {
  if (goals.some(isNever)) return { bound: -1n, stuck: [] };
  for (const goal of goals) if (goal.kind === "atom") bound |= goal.free;
  for (let stuck = goals;;) {
    const waiting = [];
    for (const goal of stuck) {
      if (canRun(goal, bound)) bound |= goal.free;
      else waiting.push(goal);
    }
    if (waiting.length === 0 || waiting.length === stuck.length) return { bound, stuck: waiting };
    stuck = waiting;
  }
}

/** The disjunction whose branches are best taken one at a time, each with all the other goals. */
export function goalToSplit(goals: readonly Goal[], bound: Slots): Alternatives | undefined {
  const open = goals.filter((goal): goal is Alternatives => goal.kind === "or" && !within(goal.free, bound));
  const advances = ({ goals, free }: Conjunction) => (saturate(goals, bound & free).bound & free & ~bound) !== 0n;
  const merit = (goal: Alternatives) =>
    goal.branches.filter(advances).length / goal.branches.length + Number((goal.free & bound) !== 0n);
  return open.length < 2 ? open[0] : open.reduce((best, goal) => merit(goal) > merit(best) ? goal : best);
}

/** Finds variables that keep the goals from running or from binding `wanted`, at any depth. */
export function findUnbound(
  goals: readonly Goal[],
  given: Slots,
  wanted: Slots,
  scopes: readonly Conjunction[],
): Unbound | undefined {
  const { bound, stuck } = saturate(goals, given);
  for (const goal of goals) {
    const inner = stuck.includes(goal) ? undefined : findUnboundInside(goal, scopes);
    if (inner !== undefined) return inner;
  }
  if (stuck.length === 0 && within(wanted, bound)) return undefined;
  const split = goalToSplit(stuck, bound);
  if (split === undefined) return { slots: (freeIn(stuck) | wanted) & ~bound, scopes };
  const others = stuck.filter((goal) => goal !== split);
  for (const branch of split.branches) {
    const found = findUnbound([...branch.goals, ...others], bound, wanted, [...scopes, branch]);
    if (found !== undefined) return found;
  }
}

function findUnboundInside(goal: Goal, scopes: readonly Conjunction[]): Unbound | undefined {
  const inside = (part: Conjunction, given: Slots, wanted: Slots) =>
    findUnbound(part.goals, given, wanted, [...scopes, part]);
  if (goal.kind === "not") return inside(goal.body, goal.free, 0n);
  if (goal.kind === "fold") {
    const { body, group, range, monotonic } = goal;
    return inside(body, group, range) ?? (monotonic && inside(monotonic.body, group | range, monotonic.variables));
  }
  if (goal.kind !== "or") return undefined;
  for (const branch of goal.branches) {
    const found = inside(branch, goal.free, 0n);
    if (found !== undefined) return found;
  }
}
