import type { Dbscheme } from "../../dbscheme/model.ts";
import { type Bound, type DatabaseType, PRIMITIVES, type Type } from "./types.ts";

/** A table, as the predicate that it is in QL. */
export interface TablePredicate {
  readonly kind: "table";
  readonly name: string;
  readonly columns: readonly Type[];
  /** Whether the database may hold values in it that are not of these types. */
  readonly isStoredWider: boolean;
}

/** The entity types of a dbscheme. */
class Hierarchy {
  /** The direct subtypes of each type that has any. */
  readonly parts: Map<string, readonly string[]>;
  /** The kinds of a type that another column already splits, which overlap that column's kinds, and that type. */
  readonly overlapping = new Map<string, string>();
  readonly names: ReadonlySet<string>;

  constructor({ tables, unions, cases }: Dbscheme) {
    this.parts = new Map(unions.map(({ name, members }) => [name, members]));
    for (const { type, kinds } of cases) {
      if (this.parts.has(type)) kinds.forEach(({ name }) => this.overlapping.set(name, type));
      else this.parts.set(type, kinds.map(({ name }) => name));
    }
    const inTables = tables.flatMap(({ columns }) => columns.map(({ type }) => type).filter(isEntityType));
    this.names = new Set([...inTables, ...[...this.parts].flat(2), ...this.overlapping.keys()]);
  }

  leavesOf(name: string): Set<string> {
    return new Set(this.parts.get(name)?.flatMap((part) => [...this.leavesOf(part)]) ?? [name]);
  }
}

/** The types and predicates that a library's dbscheme declares. The database's own may be of another version. */
export class DatabaseNames {
  readonly types = new Map<string, DatabaseType>();
  /** By `name/arity`. */
  readonly tables = new Map<string, TablePredicate>();
  readonly #declared: Hierarchy;
  readonly #stored: Hierarchy;
  #lastLeaf = 1n;

  constructor(declared: Dbscheme, stored: Dbscheme) {
    this.#declared = new Hierarchy(declared);
    this.#stored = new Hierarchy(stored);
    for (const name of this.#declared.names) this.#typeNamed(name);
    for (const { name, columns } of declared.tables) {
      const types = columns.map(({ type }) => this.types.get(type) ?? PRIMITIVES[type as keyof typeof PRIMITIVES]);
      const storedColumns = stored.tables.find((table) => table.name === name)?.columns ?? [];
      const isStoredWider = storedColumns.some(({ type }, at) => {
        return isEntityType(type) && (type !== columns[at]?.type || this.types.get(type)!.parts !== undefined);
      });
      this.tables.set(`${name}/${columns.length}`, { kind: "table", name, columns: types, isStoredWider });
    }
  }

  #typeNamed(name: string): DatabaseType {
    if (!this.types.has(name)) {
      const members = this.#declared.parts.get(name)?.map((part) => this.#typeNamed(part));
      const parts = members && this.#isStoredAlike(name) ? undefined : members;
      this.types.set(name, { kind: "database", name, bound: this.#boundOf(name, members), parts });
    }
    return this.types.get(name)!;
  }

  #boundOf(name: string, members: readonly DatabaseType[] | undefined): Bound {
    const split = this.#declared.overlapping.get(name);
    if (split !== undefined) return { ...this.#typeNamed(split).bound, isExact: false };
    const leaves = members?.reduce((all, { bound }) => all | bound.leaves, 0n) ?? (this.#lastLeaf <<= 1n);
    return { universe: "entity", leaves, isExact: members?.every(({ bound }) => bound.isExact) ?? true };
  }

  /** A type that the database lacks is empty, and so makes no difference. */
  #isStoredAlike(name: string): boolean {
    const storedLeaves = (names: Iterable<string>) => {
      const known = [...names].filter((one) => this.#stored.names.has(one));
      return new Set(known.flatMap((one) => [...this.#stored.leavesOf(one)]));
    };
    return storedLeaves(this.#declared.leavesOf(name)).symmetricDifference(storedLeaves([name])).size === 0;
  }
}

function isEntityType(type: string): boolean {
  return type.startsWith("@");
}
