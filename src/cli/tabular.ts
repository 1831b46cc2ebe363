import type { SqlValue } from "../db/database.ts";
import { terminalSafe } from "./terminal.ts";

/** The values of `--format` for rows. */
export const ROW_FORMATS = ["table", "csv", "json"] as const;

/** SQL has no booleans, but QL does. */
export type CellValue = SqlValue | boolean;

/** Rows, and the names of their columns. */
export interface Grid {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly CellValue[])[];
}

/** Wider cells push their row out of line instead of widening every other row. */
const MAX_PADDED_WIDTH = 100;

/** The lines that show rows. No cell can act on a terminal or be a formula in a spreadsheet. */
export function formatRows(grid: Grid, format: typeof ROW_FORMATS[number]): Iterable<string> {
  return { table: tableLines, csv: csvLines, json: jsonLines }[format](grid);
}

function* tableLines({ columns, rows }: Grid): Generator<string> {
  const show = (value: CellValue) => value === null ? "NULL" : terminalSafe(plainText(value));
  const widths = columns.map((name, column) => {
    const width = rows.reduce((widest, row) => Math.max(widest, show(row[column]).length), show(name).length);
    return Math.min(width, MAX_PADDED_WIDTH);
  });
  const line = (row: readonly CellValue[]) => {
    return row.map((value, column) => {
      if (isNumber(value)) return show(value).padStart(widths[column]);
      return column === row.length - 1 ? show(value) : show(value).padEnd(widths[column]);
    }).join("  ");
  };
  yield line(columns);
  yield line(widths.map((width) => "-".repeat(width)));
  for (const row of rows) yield line(row);
}

function* csvLines({ columns, rows }: Grid): Generator<string> {
  yield columns.map(csvCell).join(",");
  for (const row of rows) yield row.map(csvCell).join(",");
}

function csvCell(value: CellValue): string {
  if (value === null) return "";
  if (isNumber(value)) return String(value);
  // Line ends and tabs are data in a quoted cell; other control characters are spelt out.
  const text = plainText(value).replace(/[^\n\t]+/g, terminalSafe);
  // Spreadsheets evaluate a cell that starts with one of these, quoted or not. An apostrophe marks it as text.
  const inert = /^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
  return inert === "" || /[",;\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function* jsonLines({ columns, rows }: Grid): Generator<string> {
  const keys = distinctNames(columns).map(jsonValue);
  let previous: string | undefined;
  for (const row of rows) {
    yield previous === undefined ? "[" : `${previous},`;
    previous = `  {${row.map((value, column) => `${keys[column]}: ${jsonValue(value)}`).join(", ")}}`;
  }
  yield previous === undefined ? "[]" : `${previous}\n]`;
}

/** A join may select two columns of one name, and an object would keep only the last. */
function distinctNames(columns: readonly string[]): string[] {
  const names = new Set<string>();
  for (const column of columns) {
    let name = column;
    for (let suffix = 2; names.has(name); suffix++) name = `${column}:${suffix}`;
    names.add(name);
  }
  return [...names];
}

function jsonValue(value: CellValue): string {
  if (typeof value === "bigint") return String(value);
  // The escapes of `terminalSafe` are also JSON's.
  return terminalSafe(JSON.stringify(value instanceof Uint8Array ? plainText(value) : value));
}

function plainText(value: NonNullable<CellValue>): string {
  if (!(value instanceof Uint8Array)) return String(value);
  return `x'${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
}

function isNumber(value: CellValue): boolean {
  return typeof value === "number" || typeof value === "bigint";
}
