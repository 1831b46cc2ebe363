import { assertEquals, assertThrows } from "@std/assert";
import { loadGrammar, ParseLimitError } from "../../src/platform/tree_sitter.ts";
import { extractedSources } from "../support/extracted_sources.ts";
import { Random } from "../support/random.ts";

const random = new Random(1);
const BINARY = Uint8Array.from({ length: 50_000 }, () => random.int(128));
const ERRORS = "SELECT file, message FROM messages WHERE severity = 'error' ORDER BY file";

for (
  const [language, extension, neighbour] of [
    ["go", "go", "package main\nfunc g() { f() }"],
    ["python", "py", "from a import *\nf()"],
    ["swift", "swift", "f()"],
  ]
) {
  Deno.test(`binary data that is named as ${language} is refused, and its neighbour is kept`, async () => {
    using project = await extractedSources(language, { [`a.${extension}`]: BINARY, [`b.${extension}`]: neighbour });
    assertEquals(project.rows(ERRORS), [`a.${extension} the file was not extracted: it is binary data, not text`]);
    assertEquals(project.rows("SELECT file FROM calls"), [`b.${extension}`]);
  });
}

Deno.test("nesting past the limit is refused, and a file that imports it is kept", async () => {
  const deep = `f = ${"(".repeat(100_000)}1${")".repeat(100_000)}`;
  using project = await extractedSources("python", { "a.py": deep, "b.py": "from a import f\nf()" });
  assertEquals(project.rows(ERRORS), ["a.py the file was not extracted: it is nested more than 100,000 levels deep"]);
  assertEquals(project.rows("SELECT file FROM calls"), ["b.py"]);
});

Deno.test("a parser stops at its limit of steps, and then reads the next text from its start", async () => {
  const grammar = await loadGrammar("go");
  assertThrows(() => grammar.parse(`var x = f(${"1,".repeat(1_000_000)})`, () => 0), ParseLimitError, "8,000,000");
  assertEquals(grammar.parse("package a\n", (root) => [root.hasError, root.endIndex]), [false, 10]);
});
