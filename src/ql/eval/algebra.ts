import type { Mode, Operation } from "../builtins/operation.ts";
import type { Value, ValueType } from "../logic/formula.ts";
import type { Predicate } from "../logic/predicate.ts";
import type { Compare } from "../plan/goals.ts";
import { type Pattern, prefixPattern, type Source } from "../plan/pattern.ts";
import type { Meter } from "./meter.ts";
import { EMPTY, type Index, type Relation, type Table } from "./relation.ts";
import { TableBuilder } from "./table_builder.ts";
import { ValuePool } from "./value_pool.ts";

const SAMPLE_SIZE = 32;
/** A built-in operation takes about as long as matching this many rows. */
const WORK_PER_OPERATION = 20;

const PREFIXES: Pattern[] = [];

const HOLDS: Record<Compare["operator"], (order: number) => boolean> = {
  "=": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** The operations on whole tables. A `budget` is the most rows that the result may have. */
export class Algebra {
  readonly pool: ValuePool;
  readonly builder: TableBuilder;
  #key = new Int32Array(64);
  /** The numbers of the rows that pass a filter. */
  #kept = new Int32Array(1024);
  #newtypeValues = 0;

  constructor(readonly meter: Meter) {
    this.pool = new ValuePool(meter);
    this.builder = new TableBuilder(meter);
  }

  /** Extends each row of the table with each row of the relation that matches it. */
  join(table: Table, relation: Relation, pattern: Pattern, budget: number): Table {
    if (relation.count === 0) return EMPTY;
    const { builder, meter } = this;
    const { keySources, outputs, repeats } = pattern;
    const { data, width, count } = table;
    if (width === 0 && isWhole(pattern, relation.width)) {
      return { width: relation.width, count: relation.count, data: relation.data };
    }
    const index = keySources.length === 0 ? undefined : relation.index(pattern.keyColumns, pattern.keyName);
    const key = this.#keyWithConstants(keySources);
    const row = builder.start(outputs.length, pattern.mayRepeat, budget, count);
    const [cells, stride] = [relation.data, relation.width];
    for (let at = 0, start = 0; at < count; at++, start += width) {
      let match = index === undefined ? relation.count - 1 : find(index, key, keySources, data, start);
      let work = 1;
      for (; match >= 0; match = index === undefined ? match - 1 : index.older(match), work++) {
        const base = match * stride;
        if (repeats.length > 0 && !repeatsAgree(repeats, cells, base)) continue;
        for (let i = 0; i < outputs.length; i++) {
          const from = outputs[i];
          row[i] = from >= 0 ? data[start + from] : cells[base + ~from];
        }
        builder.add();
      }
      meter.spend(work);
    }
    return builder.finish();
  }

  /** The rows of the table that have a match in the relation, or else those that have none. */
  filter(table: Table, relation: Relation, pattern: Pattern, keepMatched: boolean): Table {
    const { keySources, repeats } = pattern;
    if (relation.count === 0 || (keySources.length === 0 && repeats.length === 0)) {
      return (relation.count > 0) === keepMatched ? table : EMPTY;
    }
    const { data, width, count } = table;
    if (count > this.#kept.length) this.#kept = new Int32Array(2 * count);
    const kept = this.#kept;
    let keptCount = 0;
    const [sole] = keySources;
    const members = keySources.length === 1 && repeats.length === 0 && typeof sole === "number"
      ? relation.members(pattern.keyColumns[0])
      : undefined;
    if (members !== undefined) {
      for (let at = 0; at < count; at++) {
        if (members.has(data[at * width + (sole as number)]) === keepMatched) kept[keptCount++] = at;
      }
    } else {
      const index = relation.index(pattern.keyColumns, pattern.keyName);
      const key = this.#keyWithConstants(keySources);
      for (let at = 0; at < count; at++) {
        let match = find(index, key, keySources, data, at * width);
        while (repeats.length > 0 && match >= 0 && !repeatsAgree(repeats, relation.data, match * relation.width)) {
          match = index.older(match);
        }
        if ((match >= 0) === keepMatched) kept[keptCount++] = at;
      }
    }
    this.meter.spend(count);
    return this.builder.subset(table, kept, keptCount);
  }

  /** The rows of the table that no row of the relation starts with. */
  without(table: Table, relation: Relation): Table {
    if (table.count === 0) return table;
    return this.filter(table, relation, PREFIXES[table.width] ??= prefixPattern(table.width), false);
  }

  /** The distinct rows among rows of values. */
  encode(rows: readonly (readonly Value[])[], types: readonly ValueType[]): Table {
    const row = this.builder.start(types.length, true, Infinity, rows.length);
    for (const values of rows) {
      for (let i = 0; i < types.length; i++) row[i] = this.pool.encode(types[i], values[i]);
      this.builder.add();
    }
    return this.builder.finish();
  }

  /** The mean number of matches for a row of the table, from a sample. */
  fanOut({ data, width, count }: Table, relation: Relation, pattern: Pattern): number {
    const { keySources } = pattern;
    if (keySources.length === 0 || relation.count === 0) return relation.count;
    const index = relation.index(pattern.keyColumns, pattern.keyName);
    const key = this.#keyWithConstants(keySources);
    const samples = Math.min(count, SAMPLE_SIZE + (count >> 5));
    let matches = 0;
    for (let sample = 0; sample < samples; sample++) {
      matches += index.chainLength(find(index, key, keySources, data, Math.floor(sample * count / samples) * width));
    }
    return matches / samples;
  }

  /** The distinct rows of some columns and constants. */
  project(table: Table, sources: readonly Source[]): Table {
    const { data, width, count } = table;
    if (sources.length === width && sources.every((source, column) => source === column)) return table;
    const row = this.builder.start(sources.length, count > 1, Infinity, count);
    this.#putConstants(row, sources);
    this.meter.spend(count);
    for (let at = 0; at < count; at++) {
      putColumns(row, sources, data, at * width);
      this.builder.add();
    }
    return this.builder.finish();
  }

  /** The distinct rows of tables of one width. */
  union(tables: readonly Table[], budget: number): Table {
    if (tables.length < 2) return tables[0] ?? EMPTY;
    this.builder.start(tables[0].width, true, budget, tables.reduce((sum, { count }) => sum + count, 0));
    for (const { data, width, count } of tables) {
      this.meter.spend(count);
      for (let at = 0; at < count; at++) this.builder.copy(data, at * width);
    }
    return this.builder.finish();
  }

  /** The rows in which a comparison of two sources holds. */
  compare({ data, width, count }: Table, { operator, type }: Compare, sources: readonly Source[]): Table {
    const order = this.pool.comparator(operator === "=" || operator === "!=" ? "int" : type);
    const holds = HOLDS[operator];
    const sides = this.#keyWithConstants(sources);
    this.builder.start(width, false);
    this.meter.spend(count);
    for (let at = 0; at < count; at++) {
      putColumns(sides, sources, data, at * width);
      if (holds(order(sides[0], sides[1]))) this.builder.copy(data, at * width);
    }
    return this.builder.finish();
  }

  /** All the tuples of an operation that have one of the rows of `inputs` as the mode's inputs. */
  compute(inputs: Table, { types }: Operation, mode: Mode, budget: number): Table {
    const { builder, pool, meter } = this;
    const row = builder.start(types.length, mode.fanOut !== undefined, budget);
    const outputs = types.map((_, column) => column).filter((column) => !mode.inputs.includes(column));
    const emit = (...values: Value[]) => {
      for (let i = 0; i < outputs.length; i++) row[outputs[i]] = pool.encode(types[outputs[i]], values[i]);
      builder.add();
      meter.spend(1);
    };
    const values: Value[] = [];
    for (let at = 0; at < inputs.count; at++) {
      for (let i = 0; i < inputs.width; i++) {
        const column = mode.inputs[i];
        values[i] = pool.decode(types[column], row[column] = inputs.data[at * inputs.width + i]);
      }
      mode.run(values, emit);
      meter.spend(WORK_PER_OPERATION);
    }
    return builder.finish();
  }

  /** A constructor's rule gives all its columns but the last, which gets a new value for each row. */
  constructed({ columns }: Predicate, rows: Table): Table {
    if (rows.count === 0 || rows.width === columns.length) return rows;
    const row = this.builder.start(rows.width + 1, false);
    for (let at = 0; at < rows.count; at++) {
      for (let column = 0; column < rows.width; column++) row[column] = rows.data[at * rows.width + column];
      row[rows.width] = this.#newtypeValues++;
      this.builder.add();
    }
    return this.builder.finish();
  }

  /** The code that a source has in a row. */
  codeAt({ data, width }: Table, row: number, source: Source): number {
    return typeof source === "number" ? data[row * width + source] : this.pool.encode(source.type, source.value);
  }

  #keyWithConstants(sources: readonly Source[]): Int32Array {
    if (sources.length > this.#key.length) this.#key = new Int32Array(sources.length);
    this.#putConstants(this.#key, sources);
    return this.#key;
  }

  #putConstants(into: Int32Array, sources: readonly Source[]): void {
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (typeof source !== "number") into[i] = this.pool.encode(source.type, source.value);
    }
  }
}

function putColumns(into: Int32Array, sources: readonly Source[], data: Int32Array, start: number): void {
  for (let i = 0; i < sources.length; i++) {
    const source = sources[i];
    if (typeof source === "number") into[i] = data[start + source];
  }
}

function find(index: Index, key: Int32Array, sources: readonly Source[], data: Int32Array, start: number): number {
  putColumns(key, sources, data, start);
  return index.find(key, 0);
}

function repeatsAgree(repeats: readonly number[], cells: Int32Array, base: number): boolean {
  for (let i = 0; i < repeats.length; i += 2) {
    if (cells[base + repeats[i]] !== cells[base + repeats[i + 1]]) return false;
  }
  return true;
}

/** Whether a pattern takes a relation's rows just as they are. */
function isWhole({ outputs }: Pattern, width: number): boolean {
  return outputs.length === width && outputs.every((from, column) => from === ~column);
}
