import { join, relative } from "@std/path";
import { walkSync } from "@std/fs";

const FOLDER = join(import.meta.dirname!, "cases");

/** The files under `cases/`. Those in `valid/` are also compared with kotlinc's trees by the conformance suite. */
export const CASES = [...walkSync(FOLDER, { includeDirs: false, exts: [".kt", ".kts"] })]
  .map(({ path }) => ({
    path,
    name: relative(FOLDER, path),
    text: Deno.readTextFileSync(path),
    script: path.endsWith(".kts"),
  }))
  .sort((a, b) => a.name < b.name ? -1 : 1);
