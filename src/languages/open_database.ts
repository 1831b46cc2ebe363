import type { Database } from "../db/database.ts";
import { openDatabaseFile } from "../db/open.ts";
import { DBSCHEMES } from "./dbschemes.ts";

/**
 * Opens the database in a folder that `extract` wrote, importing its TRAP files first if they are newer. Rejects if
 * the extraction is unfinished. `language` is needed only when the folder holds several.
 *
 * Needs `--allow-read` and `--allow-write`.
 *
 * ```ts
 * using database = await openDatabase("my-db");
 * const calls = database.query("SELECT file, line FROM calls WHERE name = ?", "exec");
 * ```
 */
export function openDatabase(folder: string, options: { readonly language?: string } = {}): Promise<Database> {
  return openDatabaseFile(folder, { dbschemes: DBSCHEMES, language: options.language });
}
