import type { DatabaseFile } from "../../../db/database.ts";

/** Reads whole tables into arrays and maps that are indexed by entity. A table that the dbscheme lacks is empty. */
export class Tables {
  readonly #names: ReadonlySet<string>;
  /** All 0 between uses. */
  #lengths: Int32Array | undefined;

  constructor(readonly database: DatabaseFile) {
    this.#names = new Set(database.dbscheme.tables.map(({ name }) => name));
  }

  /** An array with a 0 for each entity. */
  newArray(): Int32Array {
    return new Int32Array(this.database.stamp.entities + 1);
  }

  columns(table: string, ...names: string[]): Int32Array[] {
    return this.#names.has(table) ? this.database.columns(table, ...names) : names.map(() => new Int32Array());
  }

  set(table: string, column: string): Set<number> {
    return new Set(this.columns(table, column)[0]);
  }

  map(table: string, key: string, value: string): Map<number, number> {
    const [keys, values] = this.columns(table, key, value);
    return mapOf(keys, values);
  }

  texts(table: string, key: string, value: string): Map<number, string> {
    const [keys] = this.columns(table, key);
    const values = keys.length > 0 ? this.database.texts(table, value) : [];
    return mapOf(keys, values);
  }

  /** The values of each key, in the order of a `position` column if there is one. */
  lists(table: string, key: string, value: string, position?: string): Map<number, number[]> {
    const [keys, values, positions] = this.columns(table, key, value, ...position ? [position] : []);
    // Each list is made at its full length, since one that grows takes several times the room.
    const lengths = this.#lengths ??= this.newArray();
    const places = positions ?? keys.map((entity) => lengths[entity]++);
    positions?.forEach((position, row) => lengths[keys[row]] = Math.max(lengths[keys[row]], position + 1));
    const lists = new Map<number, number[]>();
    keys.forEach((entity, row) => {
      let list = lists.get(entity);
      if (!list) lists.set(entity, list = new Array(lengths[entity]));
      list[places[row]] = values[row];
      lengths[entity] = 0;
    });
    return lists;
  }
}

function mapOf<Value>(keys: Int32Array, values: ArrayLike<Value>): Map<number, Value> {
  const map = new Map<number, Value>();
  for (let row = 0; row < keys.length; row++) map.set(keys[row], values[row]);
  return map;
}
