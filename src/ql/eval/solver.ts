import { messageOf } from "../../platform/user_error.ts";
import { BadArgument } from "../builtins/operation.ts";
import { QlError } from "../logic/position.ts";
import type { Compute } from "../plan/goals.ts";
import type { Stage, Step } from "../plan/stage.ts";
import { fold } from "./aggregates.ts";
import type { Algebra } from "./algebra.ts";
import { JoinOrder, type Relations } from "./join_order.ts";
import { EMPTY, Relation, type Table, UNIT } from "./relation.ts";
import { OVER_BUDGET, type Task } from "./tasks.ts";

/** Setting a stage up takes about as long as matching this many rows. */
const WORK_PER_STAGE = 100;

/**
 * Runs plans a whole table of bindings at a time. With a finite `budget` a run is an attempt, which throws
 * `OVER_BUDGET` rather than make a table of more rows.
 */
export class Solver {
  readonly #order: JoinOrder;

  constructor(private readonly algebra: Algebra, private readonly relations: Relations) {
    this.#order = new JoinOrder(algebra, relations);
  }

  /** The solutions that extend the rows of `table`. */
  *solve(stage: Stage, table: Table, budget: number): Task<Table> {
    if (this.#order.isHopeless(stage)) return EMPTY;
    while (table.count > 0) {
      this.algebra.meter.spend(WORK_PER_STAGE);
      // Filters that are at hand go first: if they leave no rows, the others are never evaluated.
      let postponed: Step[] | undefined;
      for (const step of stage.filters) {
        const relation = step.atom && this.relations.known(step.atom.predicate);
        if (relation !== undefined) {
          table = this.algebra.filter(table, relation, step.pattern, step.goal.kind !== "not");
        } else if (step.goal.kind === "compare") table = this.algebra.compare(table, step.goal, step.inputs);
        else (postponed ??= []).push(step);
        if (table.count === 0) return EMPTY;
      }
      for (const step of postponed ?? []) {
        table = yield* this.#apply(step, table, budget);
        if (table.count === 0) return EMPTY;
      }
      if (stage.projection !== undefined) table = this.algebra.project(table, stage.projection);
      if (stage.rest.length === 0) return table;

      const step = yield* this.#order.choose(stage, table, budget);
      if (step === undefined) return yield* this.#solveAll(stage.branches, table, budget);
      table = yield* this.#apply(step, table, budget);
      stage = step.next;
    }
    return EMPTY;
  }

  /** The solutions that start with one of `rows` at an opening step, unless there are plainly none. */
  solveFrom(step: Step, rows: Relation, budget: number): Task<Table> | undefined {
    if (this.#order.isHopeless(step.next)) return undefined;
    const table = this.algebra.join(UNIT, rows, step.pattern, Infinity);
    return table.count === 0 ? undefined : this.solve(step.next, table, budget);
  }

  *#solveAll(stages: readonly Stage[], table: Table, budget: number): Task<Table> {
    const tables = [];
    for (const stage of stages) {
      const solutions = yield* this.solve(stage, table, budget);
      if (solutions.count > 0) tables.push(solutions);
    }
    return this.algebra.union(tables, budget);
  }

  *#apply(step: Step, table: Table, budget: number): Task<Table> {
    const { algebra } = this;
    const { goal, atom } = step;
    if (goal.kind === "compare") {
      const known = step.inputs[step.inputs[0] === -1 ? 1 : 0];
      return algebra.project(table, step.pattern.outputs.map((from) => from >= 0 ? from : known));
    }
    let relation: Relation | undefined;
    if (atom !== undefined) {
      relation = this.relations.known(atom.predicate) ??
        (yield* this.relations.matching(atom.predicate, step.pattern, table, budget === Infinity));
      if (relation === undefined) throw OVER_BUDGET;
    } else {
      const inputs = algebra.project(table, step.inputs);
      const rows = goal.kind === "compute"
        ? this.#compute(goal, step, inputs, budget)
        : yield* this.#solveParts(step, inputs, budget);
      if (goal.kind === "or" && step.isDirect) return rows;
      relation = new Relation(rows.width, rows);
    }
    if (step.result === step.bound) return algebra.filter(table, relation, step.pattern, goal.kind !== "not");
    return algebra.join(table, relation, step.pattern, budget);
  }

  *#solveParts({ goal, parts }: Step, inputs: Table, budget: number): Task<Table> {
    if (goal.kind !== "fold") return yield* this.#solveAll(parts, inputs, budget);
    const tuples = yield* this.solve(parts[0], inputs, budget);
    const values = goal.monotonic && (yield* this.solve(parts[1], tuples, budget));
    return fold(this.algebra, goal, { groups: inputs, tuples, values });
  }

  #compute({ operation, at }: Compute, { mode }: Step, inputs: Table, budget: number): Table {
    const compute = () => this.algebra.compute(inputs, operation, mode!, budget);
    try {
      return operation.canStall ? this.algebra.meter.interruptibly(compute) : compute();
    } catch (thrown) {
      // A RangeError is a string or a big integer that is too long.
      const isUsers = thrown instanceof BadArgument || thrown instanceof RangeError;
      throw isUsers && at !== undefined ? new QlError(at, messageOf(thrown)) : thrown;
    }
  }
}
