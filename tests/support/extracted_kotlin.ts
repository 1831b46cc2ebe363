import { extract, type ExtractOptions } from "../../mod.ts";
import { checkDatabase } from "../../src/db/check/check.ts";
import { violationLines } from "../../src/db/check/report.ts";
import type { DatabaseFile } from "../../src/db/database.ts";
import { importedJava } from "./database.ts";
import { type Files, TempFolder } from "./temp_folder.ts";

/** The database of some sources, removed with its scope. */
export interface ExtractedKotlin extends Disposable {
  readonly database: DatabaseFile;
  /** What the extraction would print, and what `check` would find. */
  problems(): string[];
}

/** Extracts on this thread and imports. */
export async function extractedKotlin(files: Files, options: Partial<ExtractOptions> = {}): Promise<ExtractedKotlin> {
  const folder = new TempFolder();
  for (const [name, content] of Object.entries(files)) folder.write(`sources/${name}`, content);
  const paths = [folder.join("sources")];
  const [{ diagnostics }] = await extract({
    paths,
    database: folder.join("db"),
    threads: 1,
    compression: "none",
    ...options,
  });
  const database = await importedJava(folder.join("db"));
  return {
    database,
    problems: () => [
      ...diagnostics.map(({ path, code, message }) => `${path}: ${code}: ${message}`),
      ...checkDatabase(database).violations.flatMap(violationLines),
    ],
    [Symbol.dispose]() {
      database.close();
      folder[Symbol.dispose]();
    },
  };
}
