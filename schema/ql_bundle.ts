import { walkSync } from "@std/fs";
import { relative, SEPARATOR } from "@std/path";

/** The modules of a QL pack, less its tests, as the JSON in which the program embeds them: a line for each file. */
export function qlBundleOf(pack: string): string {
  const entries = Array.from(walkSync(pack, { includeDirs: false }), ({ path }) => {
    return { path, name: relative(pack, path).replaceAll(SEPARATOR, "/") };
  }).filter(({ name }) => name.endsWith(".qll") && !name.startsWith("test/"));
  const files = entries.sort((a, b) => a.name < b.name ? -1 : 1).map(({ path, name }) => {
    return [name, Deno.readTextFileSync(path).replaceAll("\r\n", "\n")];
  });
  return `${JSON.stringify(Object.fromEntries(files), undefined, 2)}\n`;
}
