import { DatabaseFile } from "../../db/database.ts";
import type { Evaluator, Limits, PredicateCost } from "../logic/evaluator.ts";
import type { Value } from "../logic/formula.ts";
import type { Predicate } from "../logic/predicate.ts";
import { compile } from "../plan/program.ts";
import { Algebra } from "./algebra.ts";
import { Facts } from "./facts.ts";
import { Meter, OutOfMemory } from "./meter.ts";
import { Store, type Thresholds } from "./store.ts";
import { Scheduler } from "./tasks.ts";

/** About what a row of the result takes as JavaScript values on its way to being shown, and each of its cells. */
const BYTES_PER_ROW = 200;
const BYTES_PER_CELL = 50;

/** An evaluator over a database file, or over no tables. */
export function openEvaluator(sqlitePath: string | undefined, thresholds?: Thresholds): Evaluator {
  return new DatabaseEvaluator(sqlitePath === undefined ? undefined : new DatabaseFile(sqlitePath), thresholds);
}

class DatabaseEvaluator implements Evaluator {
  readonly #scheduler = new Scheduler();
  readonly #meter: Meter = new Meter(
    () => this.#store.bytes + this.#algebra.pool.bytes + this.#algebra.builder.bytes,
    () => this.#scheduler.current?.name ?? "its result",
  );
  readonly #facts: Facts;
  #algebra = new Algebra(this.#meter);
  #store: Store;

  constructor(private readonly database: DatabaseFile | undefined, private readonly thresholds?: Thresholds) {
    this.#facts = new Facts(database);
    this.#store = new Store(this.#algebra, this.#facts, thresholds);
  }

  rows(predicate: Predicate, limits: Limits = {}): Value[][] {
    this.#meter.start(limits);
    compile(predicate);
    try {
      const { data, width, count } = this.#scheduler.run(predicate, this.#store.all(predicate));
      this.#meter.reserveHeap(count * (BYTES_PER_ROW + BYTES_PER_CELL * width));
      const { pool } = this.#algebra;
      const decode = (row: number) => predicate.columns.map((type, at) => pool.decode(type, data[row * width + at]));
      return Array.from({ length: count }, (_, row) => decode(row));
    } catch (thrown) {
      if (thrown instanceof OutOfMemory) {
        // What is held would leave no room for the next query.
        this.#algebra = new Algebra(this.#meter);
        this.#store = new Store(this.#algebra, this.#facts, this.thresholds);
      }
      throw thrown;
    }
  }

  profile(): PredicateCost[] {
    return this.#scheduler.costs((predicate) => this.#store.rowCount(predicate));
  }

  [Symbol.dispose](): void {
    this.database?.close();
  }
}
