/** CodeQL's conventions for the files of a test. */
import { dirname, join, resolve } from "@std/path";
import { tryList, tryStat } from "../../platform/paths.ts";
import { readText } from "../../platform/read_file.ts";
import { UserError } from "../../platform/user_error.ts";
import { foldersAbove, readYaml } from "../packs/pack.ts";
import type { PackIndex } from "../packs/pack_index.ts";

const TEST = /\.ql(ref)?$/;
const OPTIONS = /(?:semmle-extractor-options|codeql-extractor-kotlin-options):(.*)/g;

/** The `.ql` and `.qlref` files at or below a path, sorted. Throws a `UserError` if there are none. */
export function findTests(path: string): string[] {
  if (tryStat(path) === undefined) throw new UserError(`${path} does not exist`);
  const below = (path: string): string[] => {
    if (!Deno.lstatSync(path).isDirectory) return TEST.test(path) ? [path] : [];
    const names = tryList(path).filter((name) => !name.startsWith(".") && !name.endsWith(".testproj"));
    return names.flatMap((name) => below(join(path, name)));
  };
  const tests = below(tryStat(path)!.isDirectory ? join(path, ".", "/") : path);
  if (tests.length === 0) throw new UserError(`there are no .ql or .qlref files in ${path}`);
  return tests;
}

/** The file beside a test that has another ending. */
export function companionOf(test: string, ending: "expected" | "actual" | "ext.yml"): string {
  return test.replace(TEST, `.${ending}`);
}

/** What a test runs: itself, or the query and postprocessors that a `.qlref` names in its pack or a dependency. */
export function queriesOf(test: string, packs: PackIndex, language: string | undefined): string[] {
  if (!test.endsWith(".qlref")) return [test];
  const content = readYaml(test);
  const fields: Record<string, unknown> = typeof content === "object" ? { ...content } : { query: content };
  const roots = [packs.packOf(test), ...packs.libraryPath(test, language).packs].map(({ root }) => root);
  return [fields.query, ...[fields.postprocess ?? []].flat()].map((name) => {
    if (typeof name !== "string") throw new UserError(`${test}: expected the path of a query`);
    const path = [...roots, dirname(test)].map((root) => join(root, name)).find((path) => tryStat(path)?.isFile);
    if (path === undefined) throw new UserError(`${test}: cannot find ${name} in its pack or in a dependency`);
    return path;
  });
}

/** The words for the extractor, from the nearest `options` file within the pack and from comments in the sources. */
export function extractorOptionsOf(folder: string, packRoot: string): string[] {
  const folders = foldersAbove(resolve(folder));
  const options = folders.slice(0, folders.indexOf(packRoot) + 1 || 1).map((one) => join(one, "options"))
    .filter((path) => tryStat(path)?.isFile).slice(0, 1);
  const sources = tryList(folder).filter((name) => /\.(kt|java)$/.test(name)).map((name) => join(folder, name));
  const lines = [...options, ...sources].flatMap((path) =>
    Array.from(readText(path).matchAll(OPTIONS), ([, line]) => line)
  );
  return lines.flatMap((line) => line.trim().split(/\s+/)).map((word) =>
    word.replaceAll("${testdir}", () => resolve(folder))
  );
}
