import { assertEquals, assertStringIncludes } from "@std/assert";
import { errorOf, rowsOf } from "./run_ql.ts";

/** Each query has `‸` where its error must point. */
function assertErrors(cases: Record<string, string>): void {
  for (const [marked, cause] of Object.entries(cases)) {
    const lines = marked.split("‸")[0].split("\n");
    const error = errorOf(marked.replace("‸", ""));
    assertEquals(error.split(": ")[0], `q.ql:${lines.length}:${lines.at(-1)!.length + 1}`, `${marked} gave ${error}`);
    assertStringIncludes(error, cause);
  }
}

const A =
  "class A extends int { A() { this = 1 } int f() { result = 1 } private int p() { none() } final int z() { none() } }\n";

Deno.test("syntax errors say what was expected", () => {
  assertErrors({
    "from int i\n/* two\nlines */ where i = ‸select i": 'expected a formula or an expression, but found "select"',
    "predicate p() { any() ‸": 'expected "}", but found the end of the file',
    "class ‸a extends int { }": "a class name that starts with a capital",
    'select ‸"abc\n"': "this string is not closed",
    'select ‸"a\\d"': "cannot hold the escape \\d",
    "select 1 ‸/* open": "this comment is never closed",
    "select 1 ‸# 2": 'unexpected character "#"',
    "select 1 ‸select 2": "at most one select clause",
    "select ‸2147483648": "does not fit an int",
    [`select ${"(".repeat(250)}‸${"(".repeat(50_000)}`]: "nested or chained too deeply",
    [`select ${"1+".repeat(997)}‸1${"+1".repeat(50_000)}`]: "nested or chained too deeply",
  });
});

Deno.test("unknown names are named, with a guess", () => {
  assertErrors({
    "import ‸no.such select 1": "cannot find module no.such",
    "class Thing extends int { Thing() { this = 1 } } from ‸Thnig t select t":
      "unknown type Thnig. Did you mean Thing?",
    "int first() { result = 1 } select ‸first(2)": "unknown predicate first/1. Did you mean first/0?",
    "select ‸x": "unknown variable x",
    "from ‸@expr e select 1": "unknown type @expr",
    "module M { } select M::‸f()": "unknown predicate f/0 in module M",
    "module M { private int f() { result = 1 } } select M::‸f()": "is private to q::M",
    [`${A}select any(A a).‸g(1)`]: "type A has no predicate g/1",
    [`${A}select any(A a).‸p()`]: "is private to class A",
    "predicate unused() { ‸result = 1 } select 1": "without a result type",
    "module M { int f() { none() } } module N { int f() { none() } } import M import N select ‸f()": "is ambiguous",
    "int f() { none() }\nint ‸f() { none() } select 1": "already declared on line 1",
    "from int i where exists(int ‸i | i = 1) select 1": "the variable i is already declared",
    "class ‸B = C; class C = B; select 1": "defined in terms of itself",
  });
});

Deno.test("type errors name the types", () => {
  assertErrors({
    'where 1 ‸= "a" select 1': "the types int and string are incompatible",
    'predicate p(int i) { i = 1 } where p(‸"a") select 1': "argument 1 of p must be of type int",
    'select "a" ‸- 1': "- cannot be applied to string and int",
    "int f() { result = 1 } where ‸f() select 1": "has a result, so it cannot be a formula",
    "predicate p() { any() } select ‸p()": "has no result, so it cannot be an expression",
    "where ‸1 select 1": "expected a formula",
    "newtype T = X() where X() ‸< X() select 1": "have no order",
    "newtype T = X() select ‸X()": "has no predicate toString/0",
    'select ‸sum("a")': "sum cannot be applied to values of type string",
    'select [1, ‸"a"]': "incompatible",
    "class ‸B extends int, string { } select 1": "no value can be both",
    "class ‸B extends C { } class C extends B { } select 1": "extends itself",
    "predicate p(int a) { a = 1 } where ‸p+(1) select 1": "a closure needs",
  });
});

Deno.test("overriding must be meant, and must fit", () => {
  assertErrors({
    [`${A}class B extends A { int ‸f() { none() } } select 1`]: "must be marked override",
    [`${A}class B extends A { override int ‸g() { none() } } select 1`]: "overrides nothing",
    [`${A}class B extends A { override int ‸z() { none() } } select 1`]: "is final",
    [`${A}class B extends A { override string ‸f() { none() } } select 1`]: "the result must fit",
    [`${A}class B extends A { int ‸g(); } select 1`]: "needs a body",
    [`${A}abstract class B extends A { abstract int g(); } class ‸C extends B { } select 1`]:
      "must override the abstract",
    "override predicate ‸p() { any() } select 1": "only a member predicate can be annotated override",
  });
});

Deno.test("a module's arguments must fit its signatures", () => {
  const modules = "signature module S { int f(); } signature int g(); signature class T extends string;\n" +
    "module M<S P> { } module N<g/0 h> { } module O<T U> { }\n";
  assertErrors({
    [`${modules}module ‸X implements S { } select 1`]: "lacks predicate f/0",
    [`${modules}string s() { none() } import N<‸s/0> select 1`]: "does not have the types",
    [`${modules}import O<‸int> select 1`]: "must extend string",
    "signature class S; module M<S T> { newtype U = X() import ‸M<U> } import M<int> select 1": "without end",
    [`${modules}import ‸M select 1`]: "takes 1 in <…>, and is given 0",
  });
});

Deno.test("a variable that nothing binds is named", () => {
  assertErrors({
    "from int ‸i where i > 0 select i": '"i" is not bound',
    'predicate p(string ‸s) { not s = "a" } where p("b") select 1': '"s" is not bound',
  });
});

Deno.test("recursion through negation or an aggregate is refused", () => {
  assertErrors({
    "predicate p(int i) { i = 1 and not ‸p(i) } where p(1) select 1": "recursion through negation",
    "int f() { result = count(‸f()) } select f()": "recursion through an aggregate",
  });
});

Deno.test("a construct that is lacking is named", () => {
  assertErrors({
    "external predicate ‸e(int i); where e(1) select 1": "external predicates are not supported",
    "predicate p(int a) = ‸mystery(p/1)(a) select 1": "the higher-order predicate mystery is not supported",
  });
});

Deno.test("faults of files and packs name the file", () => {
  assertEquals(errorOf("int f() { result = 1 }"), "q.ql: a query needs a select clause or a query predicate");
  assertStringIncludes(
    errorOf("import A select 1", { "A.qll": "\nint f() { g() }" }),
    "A.qll:2:11: unknown predicate g/0",
  );
  assertStringIncludes(errorOf("select 1", { "qlpack.yml": "name: [" }), "qlpack.yml: ");
  assertStringIncludes(errorOf("import a select 1", { "qlpack.yml": "dependencies: { x/y: '*' }" }), "not found: x/y");
  const extended = (row: string) =>
    errorOf("extensible predicate e(int i); where e(1) select 1", {
      "qlpack.yml": "name: a/b\ndataExtensions: [m.yml]",
      "m.yml": `extensions:\n  - addsTo: { pack: a/b, extensible: e }\n    data:\n      - ${row}`,
    });
  assertEquals(extended('["x"]'), "m.yml:4: row 1 of e: value 1 must be of type int");
  assertStringIncludes(extended("[1, 2]"), "row 1 of e: expected a list of 1 value");
});

Deno.test("a legacy code page is refused in a string, and is harmless in a comment", () => {
  const library = (text: string) => ({ "lib.qll": Uint8Array.from(text, (character) => character.charCodeAt(0)) });
  const query = "import lib select f()";
  assertEquals(rowsOf(query, library('// é\nstring f() { result = "e" }')), ["e"]);
  assertEquals(
    errorOf(query, library('string f() { result = "é" }')),
    "lib.qll:1:23: this string is not valid text; save the file as UTF-8",
  );
});
