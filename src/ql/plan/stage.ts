/**
 * A plan is a tree of stages that grows as it is used. It says what can run next and how, and holds nothing of a
 * database, so all share it. Which of a stage's steps does run is chosen from the data, each time.
 */
import type { Mode } from "../builtins/operation.ts";
import type { Predicate } from "../logic/predicate.ts";
import { canRun, goalToSplit, modeFor } from "./binding.ts";
import { type Atom, freeIn, type Goal, isNever } from "./goals.ts";
import { columnsOf, type Pattern, patternOf, type Source, sourceOf } from "./pattern.ts";
import { listOf, type Slots, within } from "./slots.ts";

/** A point in a conjunction: a table over `bound` is at hand, `goals` remain, and a table over `wanted` is due. */
export class Stage {
  /** The goals that can only remove rows, cheapest first. They all run, and leave the columns as they are. */
  readonly filters: readonly Step[];
  /** The columns to keep after the filters, unless that is all. */
  readonly projection: readonly number[] | undefined;
  /** The goals that remain after the filters. */
  readonly rest: readonly Goal[];
  readonly #kept: Slots;
  /** The variables that are wanted or that several goals use. */
  readonly #shared: Slots;
  #binders: readonly Step[] | undefined;
  #branches: readonly Stage[] | undefined;
  #required: readonly Predicate[] | undefined;

  constructor(readonly goals: readonly Goal[], bound: Slots, readonly wanted: Slots) {
    let used = 0n;
    let shared = wanted;
    for (const { free } of goals) {
      shared |= used & free;
      used |= free;
    }
    const open = shared & ~bound;
    const filters: Step[] = [];
    const rest: Goal[] = [];
    for (const goal of goals) {
      if ((goal.free & open) !== 0n || !canRun(goal, bound)) rest.push(goal);
      // An equation with a variable that nothing else uses always holds.
      else if (goal.kind !== "compare" || within(goal.free, bound)) filters.push(new Step(goal, bound, bound, this));
    }
    this.filters = filters.sort(byEffort);
    this.rest = rest;
    this.#shared = shared;
    this.#kept = bound & (wanted | freeIn(rest));
    this.projection = this.#kept === bound ? undefined : columnsOf(this.#kept, bound);
  }

  /** The goals of `rest` that can run now, cheapest first. */
  get binders(): readonly Step[] {
    return this.#binders ??= this.rest.filter((goal) => canRun(goal, this.#kept)).map((goal) => {
      let needed = this.wanted;
      for (const other of this.rest) if (other !== goal) needed |= other.free;
      return new Step(goal, this.#kept, (this.#kept | (goal.free & this.#shared)) & needed, this);
    }).sort(byEffort);
  }

  /** Another way on: `rest` once for each branch of one of its disjunctions. Empty if there is none to split. */
  get branches(): readonly Stage[] {
    if (this.#branches !== undefined) return this.#branches;
    const split = goalToSplit(this.rest, this.#kept);
    const others = this.rest.filter((goal) => goal !== split);
    const stages = split?.branches.map(({ goals }) => new Stage([...goals, ...others], this.#kept, this.wanted));
    return this.#branches = stages ?? [];
  }

  /** The predicates that must all have rows for the stage to give any. */
  get required(): readonly Predicate[] {
    return this.#required ??= this.goals.filter((goal) => goal.kind === "atom").map(({ predicate }) => predicate);
  }
}

/** The step that matches `first` before anything is bound, and then goes on to `others`. */
export function openingStep(first: Atom, others: readonly Goal[], wanted: Slots): Step {
  return new Step(first, 0n, first.free & (wanted | freeIn(others)), { rest: others, wanted });
}

/** One goal, applied to a table over `bound` to give a table over `result`. */
export class Step {
  /** The call to match, if the goal is a call or the negation of just one. */
  readonly atom: Atom | undefined;
  /** For a built-in operation, how it runs. */
  readonly mode: Mode | undefined;
  /** Whether it uses a variable that is bound, or else multiplies every row by the same rows. */
  readonly isConnected: boolean;
  readonly #from: Pick<Stage, "rest" | "wanted">;
  #pattern: Pattern | undefined;
  #inputs: readonly Source[] | undefined;
  #parts: readonly Stage[] | undefined;
  #next: Stage | undefined;

  constructor(
    readonly goal: Goal,
    readonly bound: Slots,
    readonly result: Slots,
    from: Pick<Stage, "rest" | "wanted">,
  ) {
    const sole = goal.kind === "not" && goal.body.goals.length === 1 ? goal.body.goals[0] : goal;
    this.atom = sole.kind === "atom" ? sole : undefined;
    this.mode = goal.kind === "compute" ? modeFor(goal, bound) : undefined;
    this.isConnected = (goal.free & bound) !== 0n;
    this.#from = from;
  }

  /** The stage after a binder. */
  get next(): Stage {
    return this.#next ??= new Stage(
      this.#from.rest.filter((goal) => goal !== this.goal),
      this.result,
      this.#from.wanted,
    );
  }

  /** How to match the relation that the goal stands for. */
  get pattern(): Pattern {
    if (this.#pattern !== undefined) return this.#pattern;
    const { goal, bound, result } = this;
    const operands = this.atom?.operands ?? ("operands" in goal ? goal.operands : listOf(this.#answered));
    return this.#pattern = patternOf(operands, bound, bound & goal.free, result);
  }

  /** What the goal is given: an operation's inputs, a comparison's sides (-1 if unbound), or its parts' variables. */
  get inputs(): readonly Source[] {
    if (this.#inputs !== undefined) return this.#inputs;
    const { goal, bound } = this;
    if (goal.kind !== "compare" && goal.kind !== "compute") return this.#inputs = columnsOf(this.#given, bound);
    const columns = listOf(bound);
    const operands = this.mode?.inputs.map((column) => goal.operands[column]) ?? goal.operands;
    return this.#inputs = operands.map((operand) => sourceOf(operand, columns));
  }

  /** Whether the table that its parts give is the step's result as it stands. */
  get isDirect(): boolean {
    return this.#given === this.bound && this.#answered === this.result;
  }

  /** The plans of a disjunction's branches, a negation's body, or an aggregate's range and monotonic values. */
  get parts(): readonly Stage[] {
    if (this.#parts !== undefined) return this.#parts;
    const { goal } = this;
    if (goal.kind === "fold") {
      const tuple = goal.group | goal.range;
      const values = goal.monotonic && new Stage(goal.monotonic.body.goals, tuple, tuple | goal.monotonic.variables);
      return this.#parts = [new Stage(goal.body.goals, this.#given, tuple), ...values ? [values] : []];
    }
    const bodies = goal.kind === "or" ? goal.branches : goal.kind === "not" ? [goal.body] : [];
    return this.#parts = bodies.map(({ goals }) => new Stage(goals, this.#given, this.#answered));
  }

  get #given(): Slots {
    return this.bound & (this.goal.kind === "fold" ? this.goal.group : this.goal.free);
  }

  get #answered(): Slots {
    return this.goal.free & (this.bound | this.result);
  }
}

function byEffort(first: Step, second: Step): number {
  return effortOf(first) - effortOf(second);
}

function effortOf({ goal, atom, mode }: Step): number {
  if (goal.kind === "compare" || isNever(goal)) return 0;
  if (goal.kind === "atom") return goal.predicate.hint === "type" ? 2 : 3;
  if (mode !== undefined) return mode.fanOut === undefined ? 1 : 4;
  return atom !== undefined ? 5 : goal.kind === "fold" ? 7 : 6;
}
