import type { DatabaseFile } from "../../src/db/database.ts";
import { openDatabaseFile } from "../../src/db/open.ts";
import { DBSCHEMES } from "../../src/languages/dbschemes.ts";
import { TrapReader } from "../../src/trap/reading/reader.ts";
import { type Row, ValueKind } from "../../src/trap/reading/row.ts";

/** A row of TRAP: the table's name, then values. A label is `{ entity }`, a date `{ date }`. */
export type TrapRow = [string, ...(string | number | boolean | { entity: number } | { date: string })[]];

/** Opens the Kotlin and Java database of a folder, importing if need be. */
export function importedJava(folder: string): Promise<DatabaseFile> {
  return openDatabaseFile(folder, { dbschemes: DBSCHEMES, language: "java" });
}

/** The rows of a TRAP file that arrives in chunks of `chunkSize` bytes. A bad label is a row `["undefined", "#1"]`. */
export function readTrap(trap: string | Uint8Array, chunkSize = Infinity): TrapRow[] {
  const rows: TrapRow[] = [];
  const reader: TrapReader = new TrapReader({
    row: (row) => rows.push([row.table, ...Array.from({ length: row.arity }, (_, i) => valueOf(reader, row, i))]),
    badLabel: (fault, label) => rows.push([fault, label]),
  });
  const bytes = typeof trap === "string" ? new TextEncoder().encode(trap) : trap;
  reader.begin("test.trap");
  let at = 0;
  for (; at + chunkSize < bytes.length; at += chunkSize) reader.read(bytes.subarray(at, at + chunkSize), false);
  reader.read(bytes.subarray(at), true);
  return rows;
}

function valueOf({ strings }: TrapReader, { kinds, values }: Row, column: number): TrapRow[1] {
  const [kind, value] = [kinds[column], values[column]];
  if (kind === ValueKind.entity) return { entity: value };
  if (kind === ValueKind.int) return value;
  if (kind === ValueKind.boolean) return value === 1;
  const text = strings.text(value);
  return kind === ValueKind.float ? Number(text) : kind === ValueKind.date ? { date: text } : text;
}
