import type { Extracted, ExtractOptions } from "../../../src/extract/options.ts";
import { runExtraction } from "../../../src/extract/run_extraction.ts";
import { filesUnder } from "../../support/files_under.ts";
import type { TempFolder } from "../../support/temp_folder.ts";
import { spawnScript } from "../../support/trapline.ts";
import { WORDS } from "./word_language.ts";

function withDefaults(folder: TempFolder, options: Partial<ExtractOptions>): ExtractOptions {
  return { paths: [folder.join("in")], database: folder.join("db"), compression: "none", ...options };
}

/** Extracts the folder's `in` to its `db`, and gives the first language's result. */
export async function extractWords(folder: TempFolder, options: Partial<ExtractOptions> = {}): Promise<Extracted> {
  return (await runExtraction(WORDS, withDefaults(folder, options)))[0];
}

/** The same, in a process of its own. */
export function spawnExtraction(
  folder: TempFolder,
  options: Partial<ExtractOptions> = {},
  env = {},
): Deno.ChildProcess {
  return spawnScript("tests/extract/support/extract_process.ts", [JSON.stringify(withDefaults(folder, options))], {
    env,
  });
}

/** The keys in each TRAP file of one kind, by the file's name. Sources are named relative to `in`. */
export function keysOf(folder: TempFolder, kind = "sources", database = "db"): Record<string, string[]> {
  const root = folder.join(database, "trap/words", kind, kind === "sources" ? folder.join("in") : "");
  return Object.fromEntries(
    Object.entries(filesUnder(root)).map((
      [name, text],
    ) => [name.replace(/\.trap$/, ""), Array.from(text.matchAll(/@"(.*)"/g), (match) => match[1])]),
  );
}
