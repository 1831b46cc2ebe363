import type { Dbscheme } from "../../dbscheme/model.ts";
import { type Bound, type DatabaseType, PRIMITIVES, type Type } from "./types.ts";

/** A table, as the predicate that it is in QL. */
export interface TablePredicate {
  readonly kind: "table";
  readonly name: string;
  readonly columns: readonly Type[];
}

/** The types and predicates that a dbscheme declares. */
export class DatabaseNames {
  readonly types = new Map<string, DatabaseType>();
  readonly tables = new Map<string, TablePredicate>();

  constructor({ tables, unions, cases }: Dbscheme) {
    const parts = new Map(unions.map(({ name, members }) => [name, members]));
    /** Kinds of a type that another column already splits, which overlap that column's kinds. */
    const overlapping = new Map<string, string>();
    for (const { type, kinds } of cases) {
      if (parts.has(type)) kinds.forEach(({ name }) => overlapping.set(name, type));
      else parts.set(type, kinds.map(({ name }) => name));
    }
    let nextLeaf = 1n;
    const boundOf = (name: string): Bound => {
      if (overlapping.has(name)) return { ...typeNamed(overlapping.get(name)!).bound, isExact: false };
      const bounds = parts.get(name)?.map((part) => typeNamed(part).bound);
      const leaves = bounds?.reduce((all, { leaves }) => all | leaves, 0n) ?? (nextLeaf <<= 1n);
      return { universe: "entity", leaves, isExact: bounds?.every(({ isExact }) => isExact) ?? true };
    };
    const typeNamed = (name: string): DatabaseType => {
      if (!this.types.has(name)) this.types.set(name, { kind: "database", name, bound: boundOf(name) });
      return this.types.get(name)!;
    };

    for (const name of [...parts.keys(), ...overlapping.keys()]) typeNamed(name);
    for (const { name, columns } of tables) {
      const types = columns.map(({ type }) => PRIMITIVES[type as keyof typeof PRIMITIVES] ?? typeNamed(type));
      this.tables.set(`${name}/${columns.length}`, { kind: "table", name, columns: types });
    }
  }
}
