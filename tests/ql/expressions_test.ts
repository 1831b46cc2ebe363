import { assertEquals } from "@std/assert";
import { rowsOf } from "./run_ql.ts";

const valuesOf = (expression: string) => rowsOf(`select ${expression}`);
const holdsFor = (formula: string) => rowsOf(`from int i where i in [1 .. 6] and (${formula}) select i`).join("");

Deno.test("operators bind as the specification says", () => {
  assertEquals(valuesOf("1 + 2 * 3 - -4 % 3, 7 - 2 - 1, -(1 + 2), -2147483648"), ["8 4 -3 -2147483648"]);
  assertEquals(holdsFor("i = 1 or i > 2 and i < 4"), "13");
  assertEquals(holdsFor("not i = 1 and i < 3"), "2");
  assertEquals(holdsFor("i > 2 implies i = 4 or i = 6"), "1246");
  assertEquals(holdsFor("if i < 3 then i = 1 else i > 3 and i != 1 and i != 6"), "45");
});

Deno.test("an int meets a float as a float", () => {
  assertEquals(valuesOf("7 / 2, 7 / 2.0, 2.pow(3), 2.maximum(2.5), 2.maximum(3)"), ["3 3.5 8.0 2.5 3"]);
  assertEquals(valuesOf("[1, 2.5]"), ["1.0", "2.5"]);
  assertEquals(valuesOf("(int) [1.0, 1.5]"), ["1"]);
  assertEquals(rowsOf("float half(float f) { f = [1.0, 3.0] and result = f / 2 } select half(3)"), ["1.5"]);
});

Deno.test("adding to a string shows the other operand", () => {
  assertEquals(valuesOf('1 + 2 + "a" + 1 + 2.5 + true'), ["3a12.5true"]);
  const named = 'newtype T = A() class C extends T { string toString() { result = "c" } }';
  assertEquals(rowsOf(`${named} select "<" + any(C c) + ">"`), ["<c>"]);
});

Deno.test("string literals have escapes, and comments hide anything", () => {
  assertEquals(valuesOf('/* " */ "a\\"b\\\\".length() // "\n, "//".toString()'), ["4 //"]);
});

Deno.test("an expression has any number of values, and a comparison holds if some pair does", () => {
  assertEquals(valuesOf("[1, 2] * [10 .. 11]"), ["10", "11", "20", "22"]);
  assertEquals(valuesOf('["e", "d", "c", "b", "a", "a",]'), ["a", "b", "c", "d", "e"]);
  assertEquals(holdsFor("i != [1, 2] and not i = [2, 3]"), "1456");
  assertEquals(holdsFor('exists("abc".charAt(i))'), "12");
  assertEquals(valuesOf("1 / 0"), []);
});

Deno.test("a boolean needs nothing to bind it", () => {
  assertEquals(rowsOf("from boolean b select b, b.booleanNot()"), ["false true", "true false"]);
});

Deno.test("forall holds of nothing, and forex does not", () => {
  assertEquals(holdsFor("forall(int d | d in [2 .. i - 1] | i % d != 0)"), "1235");
  assertEquals(holdsFor("forex(int d | d in [2 .. i - 1] | i % d != 0)"), "35");
  assertEquals(holdsFor("exists(int d | d in [2 .. 3] | d * d = i) or none()"), "4");
});

Deno.test("an aggregate counts each tuple of its variables, not each value", () => {
  assertEquals(valuesOf("sum(int i | i in [1 .. 4] | i % 2), sum([1 .. 4] % 2), count([1 .. 4] % 2)"), ["2 1 2"]);
  assertEquals(valuesOf("count(int a, int b | a in [1 .. 2] and b in [1 .. 3]), avg([1, 2])"), ["6 1.5"]);
});

Deno.test("of nothing, only the plain aggregates have a value", () => {
  const nothing = "int i | i in [1 .. 0]";
  assertEquals(valuesOf(`count(${nothing}), sum(${nothing}), "<" + concat(${nothing} | "x") + ">"`), ["0 0 <>"]);
  for (const name of ["strictcount", "strictsum", "min", "max", "avg", "unique"]) {
    assertEquals(valuesOf(`${name}(${nothing})`), [], name);
  }
});

Deno.test("aggregates follow their order by", () => {
  const words = 'string s | s = ["bb", "a", "ccc"]';
  assertEquals(valuesOf(`concat(${words} | s, "-" order by s.length() desc), concat(${words} | s)`), [
    "ccc-bb-a abbccc",
  ]);
  assertEquals(valuesOf(`max(${words} | s order by -s.length()), min(${words} | s.length() as n order by n desc)`), [
    "a 3",
  ]);
  assertEquals(rowsOf(`from int n select n, rank[n](${words})`), ["1 a", "2 bb", "3 ccc"]);
});

Deno.test("unique has a value only if there is one", () => {
  assertEquals(holdsFor("i = unique(int j | j in [1 .. i] | j)"), "1");
  assertEquals(valuesOf("unique(int j | j in [1, 3] | j % 2)"), ["1"]);
});

Deno.test("a monotonic aggregate may recurse, and chooses one value for each tuple", () => {
  assertEquals(
    rowsOf(`
      int child(int n) { n = 1 and result = [2, 3] or n = 3 and result = 4 }
      language[monotonicAggregates]
      int size(int n) { n in [1 .. 4] and result = 1 + sum(int c | c = child(n) | size(c)) }
      language[monotonicAggregates]
      int choices() { result = sum(int i | i in [1, 2] | [i, 10 * i]) }
      select size(1), choices()`),
    ["4 3", "4 12", "4 21", "4 30"],
  );
});

const STEP = "int next(int n) { n in [1 .. 3] and result = n + 1 }\n";

Deno.test("a closure takes one or more steps, or with * none too", () => {
  assertEquals(rowsOf(`${STEP} select next+(2)`), ["3", "4"]);
  assertEquals(rowsOf(`${STEP} select next*(2)`), ["2", "3", "4"]);
  assertEquals(rowsOf(`${STEP} from int n where n = 2 select n * (n + 1)`), ["6"]);
});

Deno.test("the step of none keeps to the predicate's types", () => {
  const small = "class Small extends int { Small() { this in [1 .. 3] } } predicate p(Small a, Small b) { none() }";
  assertEquals(rowsOf(`${small} from int i where i in [2 .. 5] and p*(i, i) select i`), ["2", "3"]);
});

Deno.test("higher-order predicates walk a graph", () => {
  const graph = `
    predicate edge(int a, int b) { a = 1 and b = [2, 3] or a = [2, 3] and b = 4 or a = 7 and b = 8 }
    predicate start(int a) { a = 1 }`;
  const rows = (declaration: string) => rowsOf(`${graph} query predicate ${declaration}`);
  assertEquals(rows("p(int b) = fastTC(edge/2)(1, b)"), ["2", "3", "4"]);
  assertEquals(rows("p(int a, int b) = boundedFastTC(edge/2, start/1)(a, b)"), ["1 2", "1 3", "1 4"]);
  assertEquals(rows("p(int b, int n) = shortestDistances(start/1, edge/2)(_, b, n)"), ["1 0", "2 1", "3 1", "4 2"]);
  assertEquals(rows("p(int d, int b) = idominance(start/1, edge/2)(_, d, b)"), ["1 2", "1 3", "1 4"]);
});

Deno.test("a predicate with a binding set runs in its caller's context", () => {
  assertEquals(
    rowsOf(
      "bindingset[n] bindingset[result] int up(int n) { result = n + 1 } from int n where up(n) = 5 select n, up(1)",
    ),
    ["4 2"],
  );
});

Deno.test("select sorts as it is told, and its labels can be used", () => {
  assertEquals(rowsOf("from int i where i in [1 .. 3] select i % 2 as odd, odd + i as n order by odd desc, n desc"), [
    "1 4",
    "1 2",
    "0 2",
  ]);
});

Deno.test("big integers and URLs are built in", () => {
  assertEquals(rowsOf("from QlBuiltins::BigInt b where b = 2.toBigInt().pow(70) select (b + b).toString()"), [
    `${2n ** 71n}`,
  ]);
  assertEquals(rowsOf('from string url where toUrl("/a", 1, 2, 3, 4, url) select url'), ["file:///a:1:2:3:4"]);
});
