import type { Dbscheme } from "../../dbscheme/model.ts";
import type { Inspection } from "../check/inspection.ts";
import type { DatabaseFile } from "../database.ts";

const SHARED_TABLES = ["files(id,name)", "locatables(id,location)", "diagnostics(id,severity,tag,message)"]
  .concat("locations(id,file,start_line,start_column,end_line,end_column)");

/** The columns `file`, `line` and `col`, for a query that joins `located(…)`. */
export const PLACE = "file.name AS file, place.start_line AS line, place.start_column AS col";

/** Joins the `place` and `file` of an element. */
export function located(element: string): string {
  return `LEFT JOIN locatables ON locatables.id = ${element} LEFT JOIN locations place ON place.id = locatables.location
    LEFT JOIN files file ON file.id = place.file`;
}

/** Whether a dbscheme has the tables that Swift's, Python's and Go's share. */
export function isSourceDbscheme({ tables }: Dbscheme): boolean {
  const shapes = new Set(tables.map(({ name, columns }) => `${name}(${columns.map((column) => column.name)})`));
  return SHARED_TABLES.every((shape) => shapes.has(shape));
}

/** Where an element stands, as `path:line:column`. */
export function describePlace(database: DatabaseFile, element: number): string | undefined {
  const [{ file, line, col }] = database.query(`SELECT ${PLACE} FROM (SELECT ? AS id) e ${located("e.id")}`, element);
  return file === null ? undefined : `${file}:${line}:${col}`;
}

/** Finds the locations that end before they start. */
export function checkRanges({ database, violations, describe }: Inspection): void {
  const sql = "SELECT id FROM locations WHERE (end_line, end_column) < (start_line, start_column)";
  for (const { id } of database.query<{ id: number }>(sql)) {
    violations.add("reversed range", "locations", () => describe(id));
  }
}
