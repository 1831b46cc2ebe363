import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { repositoryPath } from "./support/trapline.ts";

const SOURCE = repositoryPath("src");
const EXTRACTORS = ["extract/", "languages/"];
const READERS = ["db/", "analysis/", "ql/"];
const TREE_SITTER_LANGUAGES = ["languages/swift/", "languages/python/", "languages/go/"];
const TRAP = ["trap/", "languages/jvm/generated/", "languages/jvm/emit/"];

/** What each folder never imports, apart from its own files. The empty prefix is everything. */
const FORBIDDEN: Record<string, readonly string[]> = {
  "platform/": [""],
  "trap/": ["languages/"],
  "dbscheme/": ["languages/"],
  "codegen/": [...EXTRACTORS, "db/"],
  "extract/": [...READERS, "languages/"],
  "languages/jvm/": [...READERS, "languages/kotlin/"],
  "languages/kotlin/": READERS,
  "languages/kotlin/syntax/": [...TRAP, "languages/kotlin/", "languages/jvm/"],
  "languages/kotlin/symbols/": [...TRAP, "languages/kotlin/lower/"],
  "languages/kotlin/check/": [...TRAP, "languages/kotlin/lower/"],
  ...Object.fromEntries(TREE_SITTER_LANGUAGES.map((folder) => [folder, [...READERS, ...TREE_SITTER_LANGUAGES]])),
  "db/": EXTRACTORS,
  "analysis/": EXTRACTORS,
  "ql/": EXTRACTORS,
};

const FILES = Array.from(walkSync(SOURCE, { exts: [".ts"] }), ({ path }) => ({
  name: relative(SOURCE, path),
  code: Deno.readTextFileSync(path).replace(/^\s*(\/\/|\/?\*).*$/gm, ""),
}));

function importsOf({ name, code }: typeof FILES[number]): string[] {
  const specifiers = code.matchAll(/\b(?:from |import ?\(?)\s*"(\.\.?\/[^"]+)"/g);
  return Array.from(specifiers, ([, specifier]) => join(dirname(name), specifier));
}

function isForbidden(from: string, to: string): boolean {
  if (to.startsWith("cli/")) return !from.startsWith("cli/");
  if (/^\.\.\/(tests|bench|packaging)\//.test(to)) return true;
  return Object.entries(FORBIDDEN).some(([folder, prefixes]) =>
    from.startsWith(folder) && !to.startsWith(folder) && prefixes.some((prefix) => to.startsWith(prefix))
  );
}

Deno.test("imports go one way through the layout", () => {
  const imports = FILES.flatMap((file) => importsOf(file).map((to) => [file.name, to]));
  assertEquals(imports.filter(([from]) => from === "cli/main.ts").some(([, to]) => to === "cli/help.ts"), true);
  assertEquals(imports.filter(([from, to]) => isForbidden(from, to)), []);
});

Deno.test("only the command line prints, reads the environment or exits", () => {
  const effects = /\bconsole\.\w+\(|\b(Deno|process)\.(env|exit|stdout|stderr|args|argv)\b/;
  const offenders = FILES.filter(({ name, code }) => !name.startsWith("cli/") && effects.test(code));
  assertEquals(offenders.map(({ name }) => name), []);
});
