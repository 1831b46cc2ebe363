import { assert, assertEquals } from "@std/assert";
import { parseTree, type TreeNode } from "../../../src/extract/tree/syntax_tree.ts";
import { parseOutline } from "../../../src/languages/go/syntax/outline.ts";
import { stringValue } from "../../../src/languages/go/syntax/strings.ts";
import { loadGrammar } from "../../../src/platform/tree_sitter.ts";
import { extractedSources, unusedNodeTypes } from "../../support/extracted_sources.ts";
import EVERY_CONSTRUCT from "./every_construct.go" with { type: "text" };

Deno.test("every construct of Go's grammar is translated, and its names are bound", async () => {
  assertEquals(await unusedNodeTypes("go", [EVERY_CONSTRUCT]), []);
  using project = await extractedSources("go", { "every.go": EVERY_CONSTRUCT });
  assertEquals(project.rows("SELECT line, message FROM messages"), []);
  assertEquals(project.rows("SELECT * FROM unspecified_elements"), []);
  assertEquals(project.rows("SELECT line, name FROM names WHERE status <> 'bound'"), []);
  assertEquals(project.rows("SELECT text FROM comments"), ["// Every kind of node that the grammar has."]);
});

Deno.test("each of many Go names that share a type is declared", async () => {
  const names = Array.from({ length: 40 }, (_, i) => `n${i}`).join(", ");
  using project = await extractedSources("go", {
    "a.go": `package a\ntype T struct {\n\t${names} int\n}\nvar ${names} int\nfunc f(${names} int) {}\n`,
  });
  assertEquals(project.rows("SELECT kind, count(*) FROM definitions WHERE type = 'int' GROUP BY 1"), [
    "field 40",
    "var 80",
  ]);
});

Deno.test("a Go string literal has the value that the specification gives it", () => {
  for (
    const literal of ["`日本語`", String.raw`"\u65e5本\U00008a9e"`, String.raw`"\xe6\x97\xa5\346\234\254\xe8\xaa\x9e"`]
  ) {
    assertEquals(stringValue(literal), "日本語");
  }
  assertEquals(stringValue(String.raw`"\a\n\\x41\""`), '\x07\n\\x41"');
  assertEquals(stringValue("`\\n`"), "\\n");
  assertEquals(stringValue(String.raw`"\xff\uD800\U00110000"`), "\ufffd\ufffd\ufffd");
});

const grammar = await loadGrammar("go");
const parse = (text: string) => parseTree(grammar, text, { comments: ["comment"] });
const tokensOf = (node: TreeNode): string[] => node.children.length > 0 ? node.children.flatMap(tokensOf) : [node.text];

Deno.test("an outline of a Go file keeps all but the bodies of functions and literals, in place", () => {
  const declarations = [
    "func f(\n\ts struct{ a int },\n) interface{} {\n\t_ = `\n}\n` // }\n\tif x { '}' }\n}",
    "func g()",
    "var t, u = []struct{ b int }{{1}, {2}}, func() { g() }",
    'func h() { "}" }',
  ];
  const outline = parseOutline(`${declarations.join("\n")}\n`, parse);
  assertEquals(outline.named.map(({ text }) => text), declarations);
  assertEquals(outline.named.map((node) => tokensOf(node).join(" ")), [
    "func f ( s struct { a int } , ) interface { } { }",
    "func g ( )",
    "var t , u = [ ] struct { b int } { } , func ( ) { }",
    "func h ( ) { }",
  ]);
});

Deno.test("an outline of a Go file with a syntax error still has no bodies", () => {
  const outline = parseOutline("func f() { g() }\nvar = 1\n", parse);
  assertEquals(tokensOf(outline.named[0]).join(" "), "func f ( ) { }");
});

Deno.test("Go's `new` takes a value as well as a type, and can be hidden like any name", async () => {
  using project = await extractedSources("go", {
    "a.go": `package a
      func f(n int) {
        a, b, c := new(n + 1), new(len("new(1)")), new([]bool)
        make := func(int) string { return "" }
        d := make(2)
      }`,
  });
  assertEquals(project.rows("SELECT line, message FROM messages"), []);
  assertEquals(project.rows("SELECT name, type FROM definitions WHERE name IN ('a', 'b', 'c', 'd') ORDER BY 1"), [
    "a *int",
    "b *int",
    "c *[]bool",
    "d string",
  ]);
  assertEquals(project.rows("SELECT value FROM string_literals WHERE value <> ''"), ["new(1)"]);
});

Deno.test("a syntax error in Go costs only its statement", async () => {
  const broken = [
    "x := := 1",
    "f(1, 2",
    "if {",
    "y = ]",
    'z := "open',
    "switch { case 1: + }",
    "a..b",
    "case 1:",
    "var",
    "}",
  ];
  const files = Object.fromEntries(broken.map((statement, i) => [
    `f${i}.go`,
    `package a\n\nfunc before${i}() {}\n\nfunc broken${i}() {\n\tprint("above")\n\t${statement}\n\tprint("below")\n}\n\n` +
    `func after${i}() {\n\tbefore${i}()\n\tafter${(i + 1) % broken.length}()\n}\n`,
  ]));
  using project = await extractedSources("go", files);
  assertEquals(project.rows("SELECT DISTINCT tag FROM messages"), ["syntax-error"]);
  assertEquals(project.rows("SELECT DISTINCT file FROM messages ORDER BY 1"), Object.keys(files));
  assertEquals(
    project.rows(`SELECT file, count(*) FROM calls WHERE callee = 'print' OR callee LIKE 'project.%' GROUP BY 1`),
    Object.keys(files).map((file) => `${file} 4`),
  );
});

Deno.test("a syntax error in a Go struct, group, clause or signature costs only that part", async () => {
  using project = await extractedSources("go", {
    "go.mod": "module p",
    "a.go": [
      "package a",
      "type T struct {\n\ta int\n\tb int int\n\tc int\n}",
      "const (\n\td = 1\n\te = = 2\n\tf = 3\n)",
      "func g(int,,) {\n}",
      'func h() {\n\tswitch {\n\tcase true:\n\t\ti := 1 +* "\n\t\tj := 2\n\t}\n}',
      "func k() {\n\tl := 1\n",
      "func m() {\n\tn := 1",
    ].join("\n"),
  });
  assertEquals(
    project.rows("SELECT name FROM definitions ORDER BY line").join(),
    "p.T,p.T.a,p.T.c,p.d,p.f,p.h,j,p.k,l,p.m,n",
  );
  assertEquals(project.rows("SELECT line FROM unspecified_elements JOIN places USING (id) ORDER BY 1"), [
    "4",
    "9",
    "12",
    "17",
  ]);
  assertEquals(project.rows("SELECT line FROM messages WHERE message LIKE '%never closed' ORDER BY 1"), ["21", "24"]);
});

Deno.test("mangled Go is extracted without a fault", async () => {
  let seed = 7;
  const random = (bound: number) => (seed = seed * 48271 % 2147483647) % bound;
  const files: Record<string, string | Uint8Array> = {
    "empty.go": "",
    "noise.go": Uint8Array.from({ length: 500 }, () => 1 + random(255)),
  };
  for (let i = 0; i < 24; i++) {
    const tokens = EVERY_CONSTRUCT.match(/\w+|\s+|./g)!;
    for (let edit = 0; edit < 4; edit++) tokens[random(tokens.length)] = edit % 2 ? "" : tokens[random(tokens.length)];
    files[`p${i}/a.go`] = tokens.join("");
  }
  using project = await extractedSources("go", files);
  assertEquals(project.rows("SELECT message FROM messages WHERE tag LIKE '%fault%' OR tag LIKE 'internal%'"), []);
  assert(project.rows("SELECT DISTINCT file FROM messages").length > 12);
});

Deno.test("deep and self-referring Go is extracted whole", async () => {
  const count = 2000;
  const nested = (open: string, inner: string, close = "") => open.repeat(count) + inner + close.repeat(count);
  using project = await extractedSources("go", {
    "a.go": `package a
      type Loop Loop
      type Self struct{ *Self; Loop }
      type Alias = []Alias
      type Deep ${nested("[]", "int")}
      var ping, pong = pong, ping
      var self Self
      var sum = 1.5${" + 1".repeat(count)}
      var negated = ${nested("-(", "1", ")")}
      var pointer ${nested("*", "missing.T")}
      func f() { ${nested("{", "x := self.none; print(x)", "}")} }`,
  });
  assertEquals(project.rows("SELECT message FROM messages"), []);
  assertEquals(project.rows("SELECT type FROM definitions WHERE name = 'project.sum'"), ["float64"]);
  assertEquals(project.rows("SELECT name, status FROM names WHERE name IN ('x', 'none') ORDER BY 1"), [
    "none unresolved",
    "x bound",
  ]);
});
