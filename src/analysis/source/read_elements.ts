import type { DatabaseFile } from "../../db/database.ts";
import type { Table } from "../../dbscheme/model.ts";

/** An instance of a final class. `is` names the class, and `id` is the entity. */
export interface AnyElement {
  readonly is: string;
  readonly id: number;
}

interface TableLayout<Element extends AnyElement> {
  readonly cardinality: "single" | "optional" | "predicate" | "list" | "sparse" | "set";
  /** The fields that the table's last columns fill. */
  readonly fields: readonly string[];
  /** For a final class's own table: the class, and its fields that start as empty lists. */
  readonly makes?: Element["is"];
  readonly lists?: readonly string[];
}

/** How the tables of a class schema become objects. It is generated with their types. */
export type Layout<Element extends AnyElement> = Readonly<Record<string, TableLayout<Element>>>;

/** A database as objects that refer to each other. */
export interface Elements<Element extends AnyElement> {
  /** The instances of a final class, in the database's order. */
  all<Name extends Element["is"]>(name: Name): readonly Extract<Element, { is: Name }>[];
}

type Draft = Record<string, unknown>;

const EMPTY: readonly unknown[] = Object.freeze([]);

/** Reads a Swift, Python or Go database whole. */
export function readElements<Element extends AnyElement>(
  database: DatabaseFile,
  layout: Layout<Element>,
): Elements<Element> {
  const byId = new Array<Draft | undefined>(database.stamp.entities + 1).fill(undefined);
  const byClass = new Map<string, readonly unknown[]>();
  const tables = database.dbscheme.tables.filter(({ name }) => Object.hasOwn(layout, name)).map((table) => {
    return { table, ...layout[table.name], ids: database.columns(table.name, "id")[0] };
  });
  for (const { makes, lists = [], ids } of tables) {
    if (makes === undefined) continue;
    const make = (id: number) => {
      const element: Draft = byId[id] = { is: makes, id };
      for (const list of lists) element[list] = EMPTY;
      return element;
    };
    byClass.set(makes, Array.from(ids, make));
  }
  for (const { table, cardinality, fields, ids } of tables) {
    const isIndexed = cardinality === "list" || cardinality === "sparse";
    const indices = isIndexed ? database.columns(table.name, "index")[0] : undefined;
    fields.forEach((field, position) => {
      const valueAt = cardinality === "predicate"
        ? undefined
        : readerOf(database, table, position - fields.length, byId);
      ids.forEach((id, row) => {
        const element = byId[id];
        if (element === undefined) return;
        if (valueAt === undefined) element[field] = true;
        else if (!isIndexed && cardinality !== "set") element[field] = valueAt(row);
        else {
          const list = (element[field] === EMPTY ? element[field] = [] : element[field]) as unknown[];
          list[indices?.[row] ?? list.length] = valueAt(row);
          // A copy has no room to grow, which is most of a short list.
          if (ids[row + 1] !== id) element[field] = list.slice();
        }
      });
    });
  }
  return { all: <Name>(name: Name) => byClass.get(name as string) as Extract<Element, { is: Name }>[] };
}

function readerOf(
  database: DatabaseFile,
  table: Table,
  position: number,
  byId: readonly unknown[],
): (row: number) => unknown {
  const { name, type } = table.columns.at(position)!;
  if (type === "string") {
    const texts = database.texts(table.name, name);
    return (row) => texts[row];
  }
  const [numbers] = database.columns(table.name, name);
  if (type.startsWith("@")) return (row) => byId[numbers[row]];
  return type === "boolean" ? (row) => numbers[row] !== 0 : (row) => numbers[row];
}
