import type { DatabaseFile } from "../../db/database.ts";
import type { Place } from "../flow/rule.ts";

/** Where an element of a Swift, Python or Go database stands; nothing for an entity without a location. */
export function placeFinder(database: DatabaseFile): (element: number) => Place | undefined {
  // Paths ask for the same few places again and again, and most elements are never asked for.
  const known = new Map<number, Place | undefined>();
  const sql = `SELECT file, line, col AS "column", end_line AS endLine, end_col AS endColumn FROM places WHERE id = ?`;
  return (element) => {
    if (!known.has(element)) known.set(element, database.query<Place>(sql, element)[0]);
    return known.get(element);
  };
}
