import { assertEquals } from "@std/assert";
import { parseTree, TreeNode } from "../../src/extract/tree/syntax_tree.ts";
import { TreeStore } from "../../src/extract/tree/tree_store.ts";
import { loadGrammar } from "../../src/platform/tree_sitter.ts";

const grammar = await loadGrammar("python");
const parse = (text: string) => parseTree(grammar, text, { comments: ["comment"] });
const TEXT = "# one\ndef f(a, b=1):\n  return a[b] # two\nx = (1 +\n";

Deno.test("a stored tree comes back whole, and once", () => {
  const store = new TreeStore();
  store.keep("a.py", TEXT, parse(TEXT));
  assertEquals(store.take("a.py", TEXT), parse(TEXT));
  assertEquals(store.take("a.py", TEXT), undefined);
});

Deno.test("a stored tree is not given for a file that has changed", () => {
  const store = new TreeStore();
  store.keep("a.py", TEXT, parse(TEXT));
  assertEquals(store.take("a.py", `${TEXT}2)`), undefined);
});

Deno.test("a tree whose nodes read from several texts is not stored", () => {
  const store = new TreeStore();
  store.keep("a.py", TEXT, { ...parse(TEXT), comments: [new TreeNode("# other", "comment", true, null, 0, 7)] });
  assertEquals(store.take("a.py", TEXT), undefined);
});

Deno.test("a full store of trees drops the oldest", () => {
  // Each has three nodes of 16 bytes, and one character.
  const store = new TreeStore(100);
  for (const name of "abc") store.keep(name, name, parse(name));
  assertEquals([..."abc"].map((name) => store.take(name, name)?.root.text), [undefined, "b", "c"]);
});
