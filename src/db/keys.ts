import type { DatabaseSync, StatementSync } from "node:sqlite";

/** Keys embed keys, so their length can double at each level. Past these bounds `{#n}` is left as it is. */
const MAX_EXPANDED_LENGTH = 1 << 20;
const MAX_DEPTH = 200;

/** Spells out stored keys, in which `{#n}` stands for entity n. */
export class EntityKeys {
  readonly #lookUp: StatementSync;
  readonly #stored = new Map<number, string | undefined>();
  #budget = 0;

  constructor(connection: DatabaseSync) {
    this.#lookUp = connection.prepare("SELECT json_quote(key) AS json FROM trapline_keys WHERE id = ?");
  }

  /** An entity's key, with `{KEY}` for each embedded entity that has a key, and `{#n}` for one that has none. */
  expanded(entity: number): string | undefined {
    this.#budget = MAX_EXPANDED_LENGTH;
    return this.#expand(this.#read(entity), 0);
  }

  #expand(key: string | undefined, depth: number): string | undefined {
    this.#budget -= key?.length ?? 0;
    return key?.replace(/\{#(\d+)\}/g, (reference, digits) => {
      if (this.#budget < 0 || depth === MAX_DEPTH) return reference;
      const entity = Number(digits);
      if (!this.#stored.has(entity)) this.#stored.set(entity, this.#read(entity));
      const inner = this.#expand(this.#stored.get(entity), depth + 1);
      return inner === undefined ? reference : `{${inner}}`;
    });
  }

  #read(entity: number): string | undefined {
    const row = this.#lookUp.get(entity);
    return row && JSON.parse(String(row.json));
  }
}
