/** Importing a real extraction: rows a second, and writing pages directly against `INSERT`. */
import { DatabaseSync } from "node:sqlite";
import { listTrap } from "../src/db/folder.ts";
import { Facts } from "../src/db/import/facts.ts";
import { importTrap } from "../src/db/import/import.ts";
import { type SortedTable, sortTable, storeDatabase } from "../src/db/import/store.ts";
import { dbschemeFor } from "../src/db/open.ts";
import { parseDbscheme } from "../src/dbscheme/parser.ts";
import { DBSCHEMES } from "../src/languages/dbschemes.ts";
import { ValueKind } from "../src/trap/reading/row.ts";
import { corpus } from "../tests/conformance/corpus.ts";
import { extractLibrary } from "../tests/conformance/database/extracted_library.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { bestTimes, speedup } from "./timing.ts";

const ROWS_PER_INSERT = 64;

export async function measure(): Promise<Figure[]> {
  const [library] = corpus();
  using folder = await extractLibrary(library, true);
  const source = dbschemeFor(folder.path, "java", DBSCHEMES);
  const start = performance.now();
  const stamp = await importTrap(folder.path, "java", source);
  const seconds = (performance.now() - start) / 1000;

  const facts = new Facts(parseDbscheme(source.text, source.path));
  for (const file of listTrap(folder.path, "java").files) await facts.read(file);
  const tables = [...facts.tables.values()].map(sortTable);
  const times = bestTimes({
    pages: () => storeDatabase(folder.write("pages.sqlite", ""), { facts, tables, views: [], stamp }),
    inserts: () => insertAll(folder.write("inserts.sqlite", ""), facts, tables),
  });
  const detail = `${stamp.rows.toLocaleString("en")} distinct rows from ${stamp.trapFiles} files in ${
    seconds.toFixed(2)
  } s`;
  return [
    { name: `importing ${library.name}, cold`, value: stamp.rows / seconds / 1e6, unit: " M rows/s", detail },
    speedup("writing pages against multi-row INSERT", times.pages, times.inserts),
  ];
}

/** The rival is spared indexes, keys and syncing. */
function insertAll(path: string, { reader }: Facts, tables: readonly SortedTable[]): void {
  const connection = new DatabaseSync(path);
  connection.exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN");
  for (const { table, kinds, cells } of tables) {
    connection.exec(`CREATE TABLE ${table.name}(${table.columns.map((_, i) => `c${i}`)})`);
    const insert = (rows: number) => {
      return connection.prepare(
        `INSERT INTO ${table.name} VALUES ${Array(rows).fill(`(${table.columns.map(() => "?")})`)}`,
      );
    };
    const full = insert(ROWS_PER_INSERT);
    const values: (number | string)[] = [];
    for (let at = 0; at < cells.length; at++) {
      values.push(kinds[at % kinds.length] < ValueKind.string ? cells[at] : reader.strings.text(cells[at]));
      if (values.length === ROWS_PER_INSERT * kinds.length) full.run(...values.splice(0));
    }
    if (values.length > 0) insert(values.length / kinds.length).run(...values);
  }
  connection.exec("COMMIT");
  connection.close();
}
