import type { DatabaseFile } from "../db/database.ts";
import { suggestion } from "./arguments.ts";

/** What to add to SQLite's complaint about a statement: a likely spelling, or where to find the names. */
export function sqlHint(problem: string, sql: string, database: DatabaseFile): string {
  const [, kind, name] = /no such (table|column): (?:\w+\.)?(\w+)$/.exec(problem) ?? [];
  if (kind === undefined) return "";
  const names = (query: string) => database.select(query).rows.map(([cell]) => String(cell));
  const tables = names("SELECT name FROM sqlite_schema WHERE type IN ('table', 'view') ORDER BY type DESC");
  if (kind === "table") return `.${suggestion(name, tables) || ' "SELECT name FROM sqlite_schema" lists them.'}`;

  const words = new Set(sql.toLowerCase().match(/\w+/g));
  const named = tables.filter((table) => words.has(table.toLowerCase()));
  const columns = new Set(named.flatMap((table) => database.select(`SELECT * FROM "${table}" LIMIT 0`).columns));
  columns.delete(name);
  return columns.size === 0 ? "" : `.${suggestion(name, columns) || ` The columns are ${[...columns].join(", ")}.`}`;
}
