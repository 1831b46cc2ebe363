import { assertEquals, assertStrictEquals } from "@std/assert";
import { Compiler } from "../../src/ql/compiler.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { errorOf, rowsOf, rowsOfFile } from "./run_ql.ts";

Deno.test("imports pass on what is public, also around a cycle", () => {
  const files = {
    "A.qll": "import sub.B private import C int a() { result = b() + c() }",
    "sub/B.qll": "import A int b() { result = 1 }",
    "C.qll": "int c() { result = 10 }",
  };
  assertEquals(rowsOf("import sub.B select a(), b()", files), ["11 1"]);
  assertEquals(rowsOf("import C as Other select Other::c()", files), ["10"]);
  assertEquals(errorOf("import A select c()", files).split(". Did")[0], "q.ql:1:17: unknown predicate c/0");
});

Deno.test("a declaration hides what is imported, and an alias is no second meaning", () => {
  const files = { "A.qll": "int f() { result = 1 }", "B.qll": "private import A as A predicate f = A::f/0;" };
  assertEquals(rowsOf("import A int f() { result = 2 } select f()", files), ["2"]);
  assertEquals(rowsOf("import A import B select f()", files), ["1"]);
});

Deno.test("an import may name a module that a later import brings", () => {
  const query = "import Inner import Outer module Outer { module Inner { int f() { result = 3 } } } select f()";
  assertEquals(rowsOf(query), ["3"]);
});

Deno.test("an import may instantiate a module of a file, and an alias may name a file", () => {
  const files = {
    "sub/A.qll": "signature int g(); module M<g/0 h> { int f() { result = h() } }",
    "B.qll": "int b() { result = 2 }",
  };
  assertEquals(rowsOf("module Other = B; import sub.A::M<Other::b/0> select f()", files), ["2"]);
});

Deno.test("an underscore in an import also stands for a space", () => {
  assertEquals(rowsOf("import Two_Words.A select f()", { "Two Words/A.qll": "int f() { result = 1 }" }), ["1"]);
});

const BOXES = `
  signature int source();
  module Boxes<source/0 f> {
    newtype TBox = Box(int i) { i = f() }
    abstract class Tagged extends TBox { string toString() { result = "box" } }
  }
  int small() { result = [1, 2] }
  int same() { result = [1, 2] }
  predicate alias = small/0;`;

Deno.test("instantiations with the same arguments are one module, and others are not", () => {
  const query = `${BOXES} class Mine extends Boxes<alias/0>::Tagged { }`;
  assertEquals(rowsOf(`${query} select count(Boxes<small/0>::Tagged t), count(Boxes<same/0>::Tagged t)`), ["2 0"]);
  assertEquals(rowsOf(`${BOXES} where Boxes<small/0>::Box(1) = Boxes<alias/0>::Box(1) select 1`), ["1"]);
});

const CONFIGS = `
  signature module Config { int start(); default int end() { result = start() + 1 } }
  module Range<Config C> { import C int extra() { result = 0 } int all() { result = [start() .. C::end()] + extra() } }
  module Short implements Config { int start() { result = 1 } }
  module Long implements Config { int start() { result = 5 } int end() { result = 7 } }`;

Deno.test("a signature's default uses the module that implements it", () => {
  assertEquals(rowsOf(`${CONFIGS} select Range<Short>::all(), Short::end()`), ["1 2", "2 2"]);
  assertEquals(rowsOf(`${CONFIGS} select Range<Long>::all()`), ["5", "6", "7"]);
});

Deno.test("a module may import an instance that was given the module itself", () => {
  assertEquals(
    rowsOf(
      `${CONFIGS} module Own implements Config { import Range<Own> int start() { result = 1 } } select Own::end()`,
    ),
    ["2"],
  );
});

Deno.test("a module parameter shows only the members of its signature", () => {
  const query = `
    signature module S { int f(); }
    int g() { result = 1 }
    module M<S P> { import P int get() { result = f() + g() } }
    module A implements S { int f() { result = 10 } int g() { result = 2 } }
    select M<A>::get()`;
  assertEquals(rowsOf(query), ["11"]);
});

Deno.test("signatures have parameters and types, and modules nest", () => {
  const query = `
    signature class Sized { int size(); }
    signature module Pick<Sized T> { class Chosen extends T; }
    module Total<Sized T> {
      module Of<Pick<T> P> { int get() { result = sum(P::Chosen c | | c.size()) } }
    }
    class Word extends string { Word() { this = ["a", "bb", "ccc"] } int size() { result = this.length() } }
    module NotA implements Pick<Word> { class Chosen extends Word { Chosen() { this != "a" } } }
    select Total<Word>::Of<NotA>::get()`;
  assertEquals(rowsOf(query), ["5"]);
});

Deno.test("QlBuiltins has equivalence classes and interned sets", () => {
  const classes = `
    predicate near(int a, int b) { a = 1 and b = 2 or a = 3 and b = 2 or a = 8 and b = 9 }
    module E = QlBuiltins::EquivalenceRelation<int, near/2>;
    from int i where E::getEquivalenceClass(i) = E::getEquivalenceClass(1) select i, count(E::EquivalenceClass c)`;
  assertEquals(rowsOf(classes), ["1 2", "2 2", "3 2"]);
  const sets = `
    string letter(string word) { word = ["ab", "bba", "abc"] and result = word.charAt(_) }
    module S = QlBuiltins::InternSets<string, string, letter/1>;
    from string word, string l where S::getSet(word) = S::getSet("ab") and S::getSet(word).contains(l) select word, l`;
  assertEquals(rowsOf(sets), ["ab a", "ab b", "bba a", "bba b"]);
});

Deno.test("query predicates come from the query and from what it imports", () => {
  const files = { "A.qll": 'query string a() { result = "a" } module M { query string hidden() { result = "h" } }' };
  assertEquals(rowsOf('import A query string b() { result = "b" } select "s"', files), ["a", "b", "s"]);
});

const PACKS = {
  "packs/base/qlpack.yml": "name: x/base\nlibrary: true\ndataExtensions: ['ext/**/*.yml']",
  "packs/base/base.qll": `
    extensible predicate listed(string name, boolean on, QlBuiltins::ExtensionId id);
    abstract class Thing extends int { bindingset[this] Thing() { any() } }
    class One extends Thing { One() { this = 1 } }
    int things() { result = count(Thing t) }`,
  "packs/base/ext/deep/a.yml":
    'extensions:\n  - addsTo: { pack: x/base, extensible: listed }\n    data:\n      - ["a", True]\n      - [b, false]\n' +
    '  - addsTo: { pack: x/other, extensible: listed }\n    data:\n      - ["elsewhere", True]\n',
  "packs/group/middle/qlpack.yml": "name: x/middle\nlibrary: true\ndependencies: { x/base: '*' }",
  "packs/group/middle/middle.qll": "import base",
  "mine/qlpack.yml": "name: x/mine\ndependencies: { x/middle: '*' }",
};

Deno.test("dependencies are found on the search path, and bring their data extensions", () => {
  using folder = new TempFolder(PACKS);
  const query = folder.write(
    "mine/sub/q.ql",
    "import middle from string s, boolean b where listed(s, b, _) select s, b",
  );
  assertEquals(rowsOfFile(new Compiler([folder.join("packs")], new Map()), query), ["a true", "b false"]);
  folder.write("codeql-workspace.yml", "");
  assertEquals(rowsOfFile(new Compiler([], new Map()), query), ["a true", "b false"]);
});

Deno.test("queries share the compiled library, unless one changes what it means", () => {
  using folder = new TempFolder(PACKS);
  const compiler = new Compiler([folder.join("packs")], new Map());
  const plain = "import middle query predicate n = things/0;";
  const [first, second] = ["a", "b"].map((name) => folder.write(`mine/${name}.ql`, plain));
  const adding = folder.write("mine/c.ql", `${plain} class Two extends Thing { Two() { this = 2 } }`);
  assertEquals([first, adding, second].map((query) => rowsOfFile(compiler, query)), [["1"], ["2"], ["1"]]);
  const [a, b] = [first, second].map((query) => compiler.compile(query, {}).outputs[0].rows);
  assertStrictEquals(a, b);
});

Deno.test("only what a query reaches in a library is compiled", () => {
  using folder = new TempFolder({
    ...PACKS,
    "packs/base/base.qll": "int good() { result = 1 } int bad() { nothing() }",
  });
  const query = folder.write("mine/q.ql", "import middle select good()");
  assertEquals(rowsOfFile(new Compiler([folder.join("packs")], new Map()), query), ["1"]);
});

Deno.test("an embedded library is found by its language, or as a dependency", () => {
  const embedded = new Map([[
    "toy",
    JSON.stringify({ "toy.qll": "import a.B", "a/B.qll": "import C", "a/C.qll": "int c() { result = 3 }" }),
  ]]);
  using folder = new TempFolder({ "pack/qlpack.yml": "dependencies: { codeql/toy-all: '*' }" });
  assertEquals(rowsOfFile(new Compiler([], embedded), folder.write("q.ql", "import toy select c()")), ["3"]);
  assertEquals(rowsOfFile(new Compiler([], embedded), folder.write("pack/q.ql", "import a.C select c()")), ["3"]);
});
