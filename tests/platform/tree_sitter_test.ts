import { assertEquals, assertStrictEquals } from "@std/assert";
import { loadGrammar } from "../../src/platform/tree_sitter.ts";

Deno.test("each embedded grammar parses its language, and is loaded once", async () => {
  const [java, python] = await Promise.all([loadGrammar("java"), loadGrammar("python")]);
  assertEquals(java.parse("record P(int x) {}", (root) => root.firstChild?.type), "record_declaration");
  assertEquals(python.parse("def f(): pass", (root) => root.firstChild?.type), "function_definition");
  assertStrictEquals(await loadGrammar("java"), java);
});

Deno.test("tree offsets are string offsets", async () => {
  const text = "/* é😀 */ class A {}";
  const start = (await loadGrammar("java")).parse(text, (root) => root.lastChild?.startIndex);
  assertEquals(start, text.indexOf("class"));
});
