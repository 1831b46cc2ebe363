import type { Extracted, ExtractOptions } from "../extract/options.ts";
import { runExtraction } from "../extract/run_extraction.ts";
import { INSTALLATION } from "./installation.ts";

/**
 * Turns source code into TRAP files, as `trapline extract` does, and tells what was extracted of each language.
 * A source with errors gives diagnostics; the promise rejects only when there is nothing to extract or nowhere to write.
 *
 * Needs `--allow-read` and `--allow-write`.
 *
 * ```ts
 * const [{ files, diagnostics }] = await extract({ paths: ["my-project"], database: "my-db" });
 * ```
 */
export function extract(options: ExtractOptions): Promise<Extracted[]> {
  return runExtraction(INSTALLATION, options);
}
