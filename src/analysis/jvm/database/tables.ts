import type { DatabaseFile } from "../../../db/database.ts";

/** Reads whole tables into arrays and maps that are indexed by entity. A table that the dbscheme lacks is empty. */
export class Tables {
  readonly #names: ReadonlySet<string>;

  constructor(readonly database: DatabaseFile) {
    this.#names = new Set(database.dbscheme.tables.map(({ name }) => name));
  }

  /** An array with a 0 for each entity. */
  newArray(): Int32Array {
    return new Int32Array(this.database.stamp.entities + 1);
  }

  columns(table: string, ...names: string[]): number[][] {
    return this.#names.has(table) ? this.database.columns(table, ...names) : names.map(() => []);
  }

  set(table: string, column: string): Set<number> {
    return new Set(this.columns(table, column)[0]);
  }

  map(table: string, key: string, value: string): Map<number, number> {
    const [keys, values] = this.columns(table, key, value);
    return new Map(keys.map((entity, row) => [entity, values[row]]));
  }

  texts(table: string, key: string, value: string): Map<number, string> {
    const [keys] = this.columns(table, key);
    const values = keys.length > 0 ? this.database.texts(table, value) : [];
    return new Map(keys.map((entity, row) => [entity, values[row]]));
  }

  /** The values of each key, in the order of a `position` column if there is one. */
  lists(table: string, key: string, value: string, position?: string): Map<number, number[]> {
    const [keys, values, positions] = this.columns(table, key, value, ...position ? [position] : []);
    const lists = new Map<number, number[]>();
    keys.forEach((entity, row) => {
      let list = lists.get(entity);
      if (!list) lists.set(entity, list = []);
      list[positions ? positions[row] : list.length] = values[row];
    });
    return lists;
  }
}
