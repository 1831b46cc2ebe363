import type { Predicate } from "../logic/predicate.ts";
import type { Pattern } from "../plan/pattern.ts";
import { within } from "../plan/slots.ts";
import type { Stage, Step } from "../plan/stage.ts";
import type { Algebra } from "./algebra.ts";
import type { Relation, Table } from "./relation.ts";
import { OVER_BUDGET, type Task } from "./tasks.ts";

/** Where the rows of predicates come from. */
export interface Relations {
  /** Up to this many rows are few enough to evaluate a predicate just for them. */
  readonly few: number;
  /** More rows than this are too many for a predicate that could be evaluated in its callers' context. */
  readonly many: number;
  /** All its rows, if they are at hand. Inside its own recursion, those found so far. */
  known(predicate: Predicate): Relation | undefined;
  /** At least the rows that match the table. Unless `insist`, undefined if they are too many. */
  matching(predicate: Predicate, pattern: Pattern, table: Table, insist: boolean): Task<Relation | undefined>;
}

/** A product with an unrelated relation narrows nothing down, so it counts as this much larger. */
const PRODUCT_PENALTY = 16;
/** The guess for a call that has not been evaluated, given some of its arguments. */
const UNKNOWN_FAN_OUT = 3;
/** A step that grows a table no more than this is taken without evaluating unrelated predicates to compare with. */
const MODEST_FAN_OUT = 8;
/** A step that gives fewer rows than this is not worth avoiding by splitting a disjunction. */
const SPLIT_ROWS = 2000;

/** Chooses each next goal by how many rows it would make of the rows at hand. */
export class JoinOrder {
  readonly #estimates = new Map<Step, { fanOut: number; uses: number }>();

  constructor(private readonly algebra: Algebra, private readonly relations: Relations) {}

  /** Whether the stage calls a predicate that is known to be empty. */
  isHopeless({ required }: Stage): boolean {
    for (const predicate of required) if (this.relations.known(predicate)?.count === 0) return true;
    return false;
  }

  /** The binder to run, or undefined to go on with the stage's `branches`. */
  *choose(stage: Stage, table: Table, budget: number): Task<Step | undefined> {
    const { relations, algebra } = this;
    const { binders } = stage;
    if (binders.length === 0 || stage.rest.length === 1 || isFunction(binders[0])) return binders[0];
    let best = binders[0];
    let [bestCost, bestFanOut] = [Infinity, Infinity];
    const consider = (step: Step, fanOut: number) => {
      const cost = step.isConnected || table.count === 1 || fanOut <= 1 ? fanOut : fanOut * PRODUCT_PENALTY;
      if (cost < bestCost) [best, bestCost, bestFanOut] = [step, cost, fanOut];
    };

    const unknown: Step[] = [];
    for (const step of binders) {
      const relation = step.atom && relations.known(step.atom.predicate);
      if (relation !== undefined) consider(step, algebra.fanOut(table, relation, step.pattern));
      else if (step.atom !== undefined) unknown.push(step);
      else if (bestCost > 1) consider(step, this.#fanOutOf(step, table));
      if (bestCost <= (table.count < MODEST_FAN_OUT ? 1 : 0)) return best;
    }
    // Predicates are evaluated only until one is good enough, starting with those that are given an argument.
    for (const isKeyed of [true, false]) {
      const enough = isKeyed ? 1 : table.count === 1 ? relations.few : MODEST_FAN_OUT;
      for (const step of unknown) {
        if (bestCost <= enough) break;
        if ((step.pattern.keyColumns.length > 0) !== isKeyed) continue;
        const relation = yield* relations.matching(step.atom!.predicate, step.pattern, table, false);
        const tooMany = relations.many * (step.isConnected ? 4 / table.count : 4);
        consider(step, relation ? algebra.fanOut(table, relation, step.pattern) : Math.max(tooMany, MODEST_FAN_OUT));
      }
    }

    const rows = bestFanOut * table.count;
    const isWasteful = !best.isConnected || best.goal.kind === "or" || rows > relations.many;
    const isExplosive = table.count > 1 && bestFanOut > MODEST_FAN_OUT && rows > SPLIT_ROWS;
    if (isWasteful && isExplosive && stage.branches.length > 0) return undefined;
    if (rows > 4 * budget && best.atom !== undefined) throw OVER_BUDGET;
    return best;
  }

  #fanOutOf(step: Step, table: Table): number {
    const { goal, mode } = step;
    if (goal.kind !== "compute" || mode?.fanOut === undefined) return this.#estimate(step);
    const { algebra } = this;
    const inputsAt = (row: number) =>
      step.inputs.map((source, i) =>
        algebra.pool.decode(goal.operation.types[mode.inputs[i]], algebra.codeAt(table, row, source))
      );
    return (mode.fanOut(inputsAt(0)) + mode.fanOut(inputsAt(table.count - 1))) / 2;
  }

  /** A step's fan-out for a typical row. Recursive relations grow, so it is worked out again at each doubling of uses. */
  #estimate(step: Step): number {
    const { goal, atom } = step;
    if (isFunction(step) || (goal.kind === "fold" && !goal.source.rank && within(goal.group, step.bound))) return 1;
    if (goal.kind === "compute") return MODEST_FAN_OUT;
    if (atom !== undefined) {
      const relation = this.relations.known(atom.predicate);
      const { keyColumns, keyName } = step.pattern;
      if (keyColumns.length === 0) return relation?.count ?? this.relations.few * MODEST_FAN_OUT;
      if (relation === undefined) return UNKNOWN_FAN_OUT;
      return relation.count / Math.max(1, relation.index(keyColumns, keyName).keyCount);
    }
    let estimate = this.#estimates.get(step);
    if (estimate === undefined) this.#estimates.set(step, estimate = { fanOut: 0, uses: 0 });
    if ((estimate.uses & ++estimate.uses) === 0) {
      const growths = (goal.kind === "fold" ? [step.parts[0]] : step.parts).map((part) => this.#growthOf(part));
      // Given an argument, branches mostly apply to different rows.
      estimate.fanOut = growths.reduce((all, one) => step.isConnected ? Math.max(all, one * 1.5) : all + one, 0);
    }
    return estimate.fanOut;
  }

  #growthOf(stage: Stage): number {
    if (this.isHopeless(stage)) return 0;
    let growth = 1;
    while (stage.rest.length > 0) {
      if (stage.binders.length === 0) return growth * MODEST_FAN_OUT;
      let [best, least] = [stage.binders[0], Infinity];
      for (const step of stage.binders) {
        const fanOut = this.#estimate(step);
        if (fanOut < least) [best, least] = [step, fanOut];
        if (least <= 1) break;
      }
      growth *= least;
      stage = best.next;
    }
    return growth;
  }
}

function isFunction({ goal, mode }: Step): boolean {
  return goal.kind === "compare" || (mode !== undefined && mode.fanOut === undefined);
}
