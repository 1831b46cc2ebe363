import type { DatabaseFile } from "../database.ts";

/** How many names are unbound for one reason, and where one of them is. */
interface Reason {
  readonly tag: string;
  readonly count: number;
  readonly file: string;
  readonly line: number;
}

/** How many of the names in the source are bound to a declaration. */
export interface NameResolution {
  readonly total: number;
  readonly bound: number;
  /** The commonest first. */
  readonly reasons: readonly Reason[];
}

/** Counts the rows of the view `names` by their status. */
export function measureNames(database: DatabaseFile): NameResolution | undefined {
  if (database.query("SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = 'names'").length === 0) {
    return undefined;
  }
  // SQLite takes the bare columns from the row that holds the minimum.
  const groups = database.query<Reason>(
    "SELECT status AS tag, count(*) AS count, file, line, min(id) FROM names GROUP BY 1 ORDER BY 2 DESC, 1",
  );
  return {
    total: groups.reduce((sum, { count }) => sum + count, 0),
    bound: groups.find(({ tag }) => tag === "bound")?.count ?? 0,
    reasons: groups.filter(({ tag }) => tag !== "bound"),
  };
}
