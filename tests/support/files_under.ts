import { existsSync, walkSync } from "@std/fs";
import { relative } from "@std/path";

/** The text of every file under a folder, by relative path, in order. An absent folder has none. */
export function filesUnder(folder: string): Record<string, string> {
  const paths = existsSync(folder) ? Array.from(walkSync(folder, { includeDirs: false }), ({ path }) => path) : [];
  return Object.fromEntries(paths.sort().map((path) => [relative(folder, path), Deno.readTextFileSync(path)]));
}
