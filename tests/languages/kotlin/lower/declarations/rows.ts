import type { Database } from "../../../../../src/db/database.ts";

/** Every declaration that has a name, as `id`, `kind` and `name`. */
export const NAMED = `(SELECT id, 'class' AS kind, nodeName AS name FROM classes_or_interfaces
  UNION ALL SELECT id, 'method', nodeName FROM methods UNION ALL SELECT id, 'constructor', nodeName FROM constrs
  UNION ALL SELECT id, 'field', nodeName FROM fields UNION ALL SELECT id, 'property', nodeName FROM ktProperties
  UNION ALL SELECT id, 'alias', name FROM kt_type_alias UNION ALL SELECT id, 'file', '' FROM files)`;

/** The rows of a query, sorted, each with spaces between its cells. */
export function rows(database: Database, sql: string): string[] {
  return database.query(sql).map((row) => Object.values(row).join(" ").trim()).sort();
}
