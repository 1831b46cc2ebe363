import type { Dbscheme } from "../../dbscheme/model.ts";
import { kindSource } from "../../dbscheme/parser.ts";
import type { DatabaseFile } from "../database.ts";

/** An entity that two tables define as different types. */
export interface TypeClash {
  readonly entity: number;
  readonly table: string;
  readonly type: string;
  readonly earlier: string;
}

/** A value in the column of a case split that no case names. */
export interface UnknownKind {
  readonly entity: number;
  readonly column: string;
  readonly value: number;
}

/** The type of every entity: that of the column which defines it, narrowed by case splits. */
export class EntityTypes {
  readonly clashes: TypeClash[] = [];
  readonly unknownKinds: UnknownKind[] = [];
  /** Each entity's entry of `#sets`. Few sets occur, and the first is empty. */
  readonly #setOf: Int32Array;
  readonly #sets: (readonly string[])[] = [[]];
  readonly #extensions: Map<string, number>[] = [new Map()];
  readonly #members: ReadonlyMap<string, readonly string[]>;

  constructor(database: DatabaseFile) {
    const { dbscheme } = database;
    this.#setOf = new Int32Array(database.stamp.entities + 1);
    this.#members = directSubtypes(dbscheme);
    for (const table of dbscheme.tables) {
      for (const { name, type, ref } of table.columns) {
        if (!ref && type.startsWith("@")) this.#define(database.columns(table.name, name)[0], table.name, type);
      }
    }
    for (const split of dbscheme.cases) {
      const { table, entity } = kindSource(dbscheme.tables, split)!;
      const [entities, values] = database.columns(table.name, entity.name, split.column);
      const names = new Map(split.kinds.map(({ value, name }) => [value, name]));
      values.forEach((value, row) => {
        const name = names.get(value);
        if (name !== undefined) this.#add(entities[row], name);
        else this.unknownKinds.push({ entity: entities[row], column: `${table.name}.${split.column}`, value });
      });
    }
  }

  /** The most specific type, such as `@methodaccess`; undefined if no row defines the entity. */
  nameOf(entity: number): string | undefined {
    return this.#sets[this.#setOf[entity]].at(-1);
  }

  /** A quick test of whether an entity has one of the types. */
  test(...types: string[]): (entity: number) => boolean {
    const accepted = this.#subtypes(types);
    const answers = Uint8Array.from(this.#sets, (set) => Number(set.some((type) => accepted.has(type))));
    const setOf = this.#setOf;
    return (entity) => answers[setOf[entity]] === 1;
  }

  #define(entities: Int32Array, table: string, type: string): void {
    for (const entity of entities) {
      const earlier = this.nameOf(entity);
      const agrees = earlier === undefined || earlier === type || this.#subtypes([earlier]).has(type) ||
        this.#subtypes([type]).has(earlier);
      if (!agrees) this.clashes.push({ entity, table, type, earlier });
      this.#add(entity, type);
    }
  }

  #add(entity: number, type: string): void {
    const from = this.#setOf[entity];
    let to = this.#extensions[from].get(type);
    if (to === undefined) {
      to = this.#sets[from].includes(type) ? from : this.#sets.push([...this.#sets[from], type]) - 1;
      this.#extensions[to] ??= new Map();
      this.#extensions[from].set(type, to);
    }
    this.#setOf[entity] = to;
  }

  #subtypes(types: readonly string[]): Set<string> {
    const found = new Set(types);
    for (const type of found) for (const member of this.#members.get(type) ?? []) found.add(member);
    return found;
  }
}

function directSubtypes({ unions, cases }: Dbscheme): Map<string, readonly string[]> {
  const subtypes = new Map(unions.map(({ name, members }) => [name, members]));
  for (const { type, kinds } of cases) {
    subtypes.set(type, [
      ...subtypes.get(type) ?? [],
      ...kinds.map(({ name }) => name),
    ]);
  }
  return subtypes;
}
