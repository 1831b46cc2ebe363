import type { Value } from "../logic/formula.ts";
import { type Fold, hasDefault, type Operand } from "../plan/goals.ts";
import { sourceOf } from "../plan/pattern.ts";
import { listOf } from "../plan/slots.ts";
import type { Algebra } from "./algebra.ts";
import { Relation, type Table } from "./relation.ts";

/** The tables that an aggregate folds. Each one's columns start with those of the one before. */
interface FoldTables {
  /** The groups asked about. Used only if the aggregate has a result for an empty group. */
  readonly groups: Table;
  readonly tuples: Table;
  /** For a monotonic aggregate, the tuples with each of their values and sort keys. */
  readonly values: Table | undefined;
}

/** The relation of an aggregate: each group, then the rank if there is one, then the result. */
export function fold(algebra: Algebra, goal: Fold, { groups, tuples, values }: FoldTables): Table {
  const groupWidth = listOf(goal.group).length;
  const asked = hasDefault(goal) ? groups : algebra.project(tuples, firstColumns(groupWidth));
  const tuplesOf = rowsByPrefix(tuples, groupWidth);
  const valuesOf = values && rowsByPrefix(values, tuples.width);
  const folder = new Folder(algebra, goal, values ?? tuples);
  const row = algebra.builder.start(goal.operands.length, true, Infinity, asked.count);
  const separator = goal.separator === undefined ? undefined : sourceOf(goal.separator, listOf(goal.group));
  for (let group = 0; group < asked.count; group++) {
    for (let column = 0; column < groupWidth; column++) row[column] = asked.data[group * groupWidth + column];
    const between = separator === undefined
      ? ""
      : algebra.pool.decode("string", algebra.codeAt(asked, group, separator));
    const members = tuplesOf(asked, group);
    const choices = valuesOf ? folder.choices(members.map((tuple) => valuesOf(tuples, tuple))) : [members];
    for (const rows of choices) {
      algebra.meter.spend(10 * (1 + rows.length));
      folder.fold(rows, between as string, (result, rank) => {
        row[groupWidth] = rank ?? result;
        row[goal.operands.length - 1] = result;
        algebra.builder.add();
      });
    }
  }
  return algebra.builder.finish();
}

function firstColumns(width: number): number[] {
  return Array.from({ length: width }, (_, column) => column);
}

/** Finds the rows of `table` that start with a row of another table. */
function rowsByPrefix(table: Table, width: number): (prefixes: Table, prefix: number) => number[] {
  const columns = firstColumns(width);
  const index = new Relation(table.width, table).index(columns, columns.join());
  return ({ data }, prefix) => {
    const rows = [];
    for (let row = index.find(data, prefix * width); row >= 0; row = index.older(row)) rows.push(row);
    return rows;
  };
}

/** Applies one aggregate's operator to sets of a table's rows. */
class Folder {
  readonly #codeOf: (row: number) => number;
  readonly #byValue: (first: number, second: number) => number;
  /** The order of the sort keys, in which the rows that `min` or `max` wants come first. */
  readonly #order: (first: number, second: number) => number;

  constructor(private readonly algebra: Algebra, private readonly goal: Fold, table: Table) {
    const { source, value, keys } = goal;
    const columns = listOf(goal.group | goal.range | (goal.monotonic?.variables ?? 0n));
    const reader = (operand: Operand) => {
      const place = sourceOf(operand, columns);
      return (row: number) => algebra.codeAt(table, row, place);
    };
    const codeOf = this.#codeOf = value === undefined ? () => 0 : reader(value);
    const compareValues = algebra.pool.comparator(source.value?.type ?? "int");
    this.#byValue = (first, second) => compareValues(codeOf(first), codeOf(second));
    const byKeys = source.orderBy.map(({ key, descending }, at) => {
      const [keyOf, compare] = [reader(keys[at]), algebra.pool.comparator(key.type)];
      return (first: number, second: number) => (descending ? -1 : 1) * compare(keyOf(first), keyOf(second));
    });
    const orders = byKeys.length > 0 ? byKeys : [this.#byValue];
    const sign = source.operator === "max" ? -1 : 1;
    this.#order = (first, second) => {
      for (const order of orders) {
        const difference = order(first, second);
        if (difference !== 0) return sign * difference;
      }
      return 0;
    };
  }

  /** Emits the code of each result for a set of rows. */
  fold(rows: number[], separator: string, emit: (result: number, rank?: number) => void): void {
    const { pool } = this.algebra;
    const { operator, value, result } = this.goal.source;
    const valueOf = (row: number) => pool.decode(value!.type, this.#codeOf(row));
    const give = (outcome: Value) => emit(pool.encode(result.type, outcome));
    switch (operator) {
      case "count":
        return emit(rows.length);
      case "sum":
      case "avg": {
        if (result.type === "bigint") return give(rows.reduce((sum, row) => sum + (valueOf(row) as bigint), 0n));
        if (result.type === "int") return give(rows.reduce((sum, row) => (sum + this.#codeOf(row)) | 0, 0));
        // Sorted, so that rounding does not depend on the order in which rows were found.
        const total = rows.sort(this.#byValue).reduce((sum, row) => sum + (valueOf(row) as number), 0);
        return give(operator === "avg" ? total / rows.length : total);
      }
      case "concat":
        rows.sort((first, second) => this.#order(first, second) || this.#byValue(first, second));
        return give(rows.map(valueOf).join(separator));
      case "unique":
        if (rows.every((row) => this.#codeOf(row) === this.#codeOf(rows[0]))) emit(this.#codeOf(rows[0]));
        return;
      case "min":
      case "max": {
        const best = rows.reduce((best, row) => this.#order(row, best) < 0 ? row : best);
        for (const row of rows) if (this.#order(row, best) === 0) emit(this.#codeOf(row));
        return;
      }
      case "rank": {
        let rank = 1;
        rows.sort(this.#order).forEach((row, at) => {
          if (at > 0 && this.#order(rows[at - 1], row) !== 0) rank = at + 1;
          emit(this.#codeOf(row), rank);
        });
      }
    }
  }

  /** Sets of rows that between them give the results of every way to pick one of each list of options. */
  *choices(options: readonly number[][]): Iterable<number[]> {
    if (options.some((rows) => rows.length === 0)) return;
    const { operator } = this.goal.source;
    if (operator === "count") return yield options.map((rows) => rows[0]);
    if (operator === "min" || operator === "max") {
      // A row can win if it is no worse than the worst option of every tuple.
      const worst = options.map((rows) => rows.reduce((worst, row) => this.#order(row, worst) > 0 ? row : worst));
      const bar = worst.reduce((best, row) => this.#order(row, best) < 0 ? row : best);
      for (const row of options.flat()) if (this.#order(row, bar) <= 0) yield [row];
      return;
    }
    for (const picked = options.map(() => 0);;) {
      yield options.map((rows, at) => rows[picked[at]]);
      let at = 0;
      while (at < options.length && ++picked[at] === options[at].length) picked[at++] = 0;
      if (at === options.length) return;
    }
  }
}
