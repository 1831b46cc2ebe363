import { DatabaseSync } from "node:sqlite";
import type { BytePool } from "../../trap/reading/byte_pool.ts";
import { ValueKind } from "../../trap/reading/row.ts";
import { APPLICATION_ID, FORMAT_VERSION, OWN_TABLES, quoteName, type Stamp } from "../format.ts";
import { TableTree, writeIndex } from "../sqlite/btree.ts";
import { PAGE_SIZE, PageFile } from "../sqlite/page_file.ts";
import type { Facts, TableFacts } from "./facts.ts";

/**
 * A table ready for writing, in the order of its first column. A first column of entities can be searched: it is the
 * row id if no entity occurs twice, and has an index otherwise.
 */
export interface SortedTable extends TableFacts {
  readonly cells: Int32Array;
  readonly lookup: "row id" | "index" | "none";
}

/** Sorts a table, drops its duplicate rows and decides how it is stored. */
export function sortTable(facts: TableFacts): SortedTable {
  const cells = facts.relation.distinctRows();
  const arity = facts.kinds.length;
  if (facts.kinds[0] !== ValueKind.entity) return { ...facts, cells, lookup: "none" };
  let at = arity;
  while (at < cells.length && cells[at] !== cells[at - arity]) at += arity;
  return { ...facts, cells, lookup: at >= cells.length ? "row id" : "index" };
}

/** All that goes into a database. `views` are `CREATE VIEW` statements. */
export interface Contents {
  readonly facts: Facts;
  readonly tables: readonly SortedTable[];
  readonly views: readonly string[];
  readonly stamp: Stamp;
}

/** Writes a database into a file that is empty or absent. */
export function storeDatabase(path: string, contents: Contents): void {
  const roots = createSchema(path, contents);
  using file = Deno.openSync(path, { read: true, write: true });
  const pages = new PageFile(file);
  const fill = (name: string, addRows: (tree: TableTree) => void) => {
    const tree = new TableTree(pages, roots.get(name)!);
    addRows(tree);
    tree.finish();
  };

  const { facts, tables, stamp } = contents;
  for (const sorted of tables) {
    if (sorted.cells.length === 0) continue;
    fill(sorted.table.name, (tree) => addRows(tree, sorted, facts.reader.strings));
    if (sorted.lookup === "index") writeIndex(pages, roots.get(indexName(sorted))!, firstColumn(sorted));
  }
  fill("trapline_keys", (tree) => addKeys(tree, facts));
  fill("trapline_trap_files", (tree) => {
    for (const { name, firstEntity } of facts.files) {
      tree.record.text(name);
      tree.record.int(firstEntity);
      tree.add();
    }
  });
  fill("trapline_stamp", (tree) => {
    tree.record.text(JSON.stringify(stamp));
    tree.add();
  });
  pages.finish();
}

/** Lets SQLite create everything empty, and gives the root page of each table and index. */
function createSchema(path: string, { tables, views }: Contents): Map<string, number> {
  const connection = new DatabaseSync(path);
  try {
    connection.exec([
      `PRAGMA page_size = ${PAGE_SIZE}; PRAGMA auto_vacuum = NONE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF`,
      `BEGIN; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`,
      ...Object.entries(OWN_TABLES).map(([name, columns]) => `CREATE TABLE ${name}(${columns})`),
      ...tables.flatMap(definitions),
      ...views,
      "COMMIT",
    ].join(";\n"));
    const roots = connection.prepare("SELECT name, rootpage FROM sqlite_schema").all();
    return new Map(roots.map(({ name, rootpage }) => [String(name), Number(rootpage)]));
  } finally {
    connection.close();
  }
}

function definitions(sorted: SortedTable): string[] {
  const { table, kinds, lookup } = sorted;
  const columns = table.columns.map(({ name }, index) => {
    return `${quoteName(name)} ${sqlType(kinds[index])}${index === 0 && lookup === "row id" ? " PRIMARY KEY" : ""}`;
  });
  const create = `CREATE TABLE ${quoteName(table.name)}(${columns.join(", ")})`;
  if (lookup !== "index") return [create];
  const indexed = `${quoteName(table.name)}(${quoteName(table.columns[0].name)})`;
  return [create, `CREATE INDEX ${quoteName(indexName(sorted))} ON ${indexed}`];
}

/** No table of a dbscheme has a dot in its name. */
function indexName({ table }: SortedTable): string {
  return `${table.name}.${table.columns[0].name}`;
}

function sqlType(kind: number): string {
  if (kind === ValueKind.float) return "REAL";
  return kind === ValueKind.string || kind === ValueKind.date ? "TEXT" : "INTEGER";
}

function addRows(tree: TableTree, { cells, kinds, lookup }: SortedTable, strings: BytePool): void {
  const { record } = tree;
  const hasRowId = lookup === "row id";
  for (let start = 0, row = 1; start < cells.length; start += kinds.length, row++) {
    if (hasRowId) record.null();
    for (let column = hasRowId ? 1 : 0; column < kinds.length; column++) {
      const value = cells[start + column];
      if (kinds[column] < ValueKind.string) record.int(value);
      else if (kinds[column] === ValueKind.float) record.float(Number(strings.text(value)));
      else record.utf8(strings.bytes, strings.start(value), strings.end(value));
    }
    tree.add(hasRowId ? cells[start] : row);
  }
}

function firstColumn({ cells, kinds }: SortedTable): Int32Array {
  const values = new Int32Array(cells.length / kinds.length);
  for (let row = 0; row < values.length; row++) values[row] = cells[row * kinds.length];
  return values;
}

function addKeys(tree: TableTree, facts: Facts): void {
  const { keys, entityOfKey } = facts.reader.entities;
  for (let key = 0; key < entityOfKey.length; key++) {
    tree.record.null();
    tree.record.utf8(keys.bytes, keys.start(key), keys.end(key));
    tree.add(entityOfKey[key]);
  }
}
