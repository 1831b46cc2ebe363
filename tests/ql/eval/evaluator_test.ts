import { assertEquals, assertThrows } from "@std/assert";
import { UserError } from "../../../src/platform/user_error.ts";
import { openEvaluator } from "../../../src/ql/eval/open_evaluator.ts";
import type { Formula } from "../../../src/ql/logic/formula.ts";
import { QlError } from "../../../src/ql/logic/position.ts";
import type { Predicate } from "../../../src/ql/logic/predicate.ts";
import {
  aggregate,
  and,
  builtin,
  call,
  compare,
  exists,
  not,
  or,
  predicate,
  range,
  rowsOf,
  rule,
  select,
  sorted,
  table,
  term,
  variable,
} from "./logic.ts";

const [x, y, z] = [variable("x", "int", 1), variable("y", "int", 2), variable("z", "int", 3)];
const diamond = table([1, 2], [1, 3], [2, 4], [3, 4], [4, 5], [8, 9]);

Deno.test("a variable that nothing binds is reported where it is declared, even if no row would reach it", () => {
  const empty = rule("empty", [x], () => and(range(x, 1, 2), compare(x, ">", 5)));
  const bodies: Formula[] = [
    and(call(empty, x), compare(y, ">", x)),
    and(call(empty, x), not(compare(y, "=", x))),
    or(and(compare(x, "=", 1), compare(y, "=", 1)), compare(x, "=", 2)),
    and(call(empty, x), aggregate({ operator: "count", variables: [z], body: call(diamond, y, z), result: x })),
  ];
  for (const body of bodies) assertThrows(() => select([x, y], body), QlError, 'test.ql:2:1: "y" is not bound');
  assertThrows(() => select([x], call(empty, x), not(exists([z], compare(z, "<", x)))), QlError, 'test.ql:3:1: "z"');
});

Deno.test("a disjunction binds with the help of the goals around it", () => {
  assertEquals(select([x, y], or(compare(x, "=", 1), compare(y, "=", 5)), builtin("int.+", x, 1, y)), [[1, 2], [4, 5]]);
});

Deno.test("a strict aggregate finds its own groups", () => {
  const count = aggregate({ operator: "count", strict: true, variables: [z], body: call(diamond, z, x), result: y });
  assertEquals(select([x, y], count), [[2, 1], [3, 1], [4, 2], [5, 1], [9, 1]]);
});

Deno.test("concat sorts by its keys and then by value, and avg weighs repeated values", () => {
  const [word, joined, mean] = [variable("word", "string"), variable("joined", "string"), variable("mean", "float")];
  const body = call(table([1, "b"], [1, "a"], [4, "c"]), x, word);
  const concat = {
    operator: "concat",
    variables: [x, word],
    value: word,
    separator: term("-"),
    result: joined,
  } as const;
  assertEquals(select([joined], aggregate({ ...concat, body, orderBy: [{ key: x, descending: true }] })), [["c-a-b"]]);
  assertEquals(select([joined], aggregate({ ...concat, body: or() })), [[""]]);
  assertEquals(select([joined], aggregate({ ...concat, body: or(), strict: true })), []);
  assertEquals(select([mean], aggregate({ operator: "avg", variables: [x, word], body, value: x, result: mean })), [[
    2,
  ]]);
});

Deno.test("recursion through negation, a condition or an aggregate is an error", () => {
  const cases: [string, (self: Predicate) => Formula][] = [
    ["negation", (self) => not(call(self, x))],
    ["negation", (self) => ({ kind: "if", condition: call(self, 1), then: and(), otherwise: and() })],
    ["an aggregate", (self) => aggregate({ operator: "count", variables: [y], body: call(self, y), result: x })],
  ];
  for (const [through, body] of cases) {
    const odd: Predicate = rule("odd", [x], () => and(range(x, 1, 2), body(odd)));
    assertThrows(() => rowsOf(odd), QlError, `recursion through ${through}: odd calls itself`);
  }
});

Deno.test("a predicate with a binding set is evaluated in its caller's context", () => {
  const double = { ...rule("double", [x, y], () => builtin("int.*", x, 2, y)), bindingSets: [[0]] };
  assertEquals(select([z], exists([x], range(x, 1, 3), call(double, x, z))), [[2], [4], [6]]);
  assertThrows(() => select([z], call(double, z, 4)), QlError, '"z" is not bound');
  const endless: Predicate = { ...rule("endless", [x], () => call(endless, x)), bindingSets: [[0]] };
  assertThrows(() => select([], call(endless, 1)), QlError, "endless has a binding set and calls itself");
});

Deno.test("a huge predicate is evaluated only for the values asked about", () => {
  const ordered = rule("ordered", [x, y], () => and(range(x, 1, 1e6), range(y, 1, 1e6), compare(x, "<", y)));
  const query = rule(
    "query",
    [x],
    () => exists([y], range(x, 1, 1000), builtin("int.-", 1001, x, y), call(ordered, x, y)),
  );
  using evaluator = openEvaluator(undefined);
  assertEquals(evaluator.rows(query, { megabytes: 64 }).length, 500);
  assertEquals(evaluator.profile().find(({ predicate }) => predicate === ordered)?.rows, 500);
});

Deno.test("a recursion is evaluated only for the values asked about in a column that it passes on", () => {
  const after: Predicate = rule("after", [x, y], () =>
    or(
      and(range(x, 1, 1e9), compare(y, "=", x)),
      exists([z], call(after, x, z), call(diamond, z, y)),
    ));
  assertEquals(rowsOf(rule("query", [y], () => call(after, 2, y)), { megabytes: 16 }), [[2], [4], [5]]);
});

Deno.test("a huge predicate inside a recursion is evaluated in its caller's context", () => {
  const differs: Predicate = rule(
    "differs",
    [x, y],
    () => and(range(x, 1, 1e6), range(y, 1, 1e6), compare(x, "!=", y), call(reached, 1)),
  );
  const reached: Predicate = rule(
    "reached",
    [y],
    () => or(compare(y, "=", 1), exists([x], call(reached, x), call(diamond, x, y), call(differs, x, y))),
  );
  using evaluator = openEvaluator(undefined);
  const query = rule("query", [y], () => and(call(reached, y), call(differs, 4, y)));
  assertEquals(sorted(evaluator.rows(query, { megabytes: 64 })), [[1], [2], [3], [5]]);
});

Deno.test("a call is not evaluated once another has left no rows", () => {
  const costly = rule("costly", [x], () => range(x, 1, 9));
  const nothing = rule("nothing", [x], () => call(diamond, x, x));
  using evaluator = openEvaluator(undefined);
  assertEquals(evaluator.rows(rule("query", [x], () => and(call(nothing, x), call(costly, x)))), []);
  assertEquals(evaluator.profile().map(({ predicate }) => predicate.name).sort(), ["nothing", "query", "table"]);
});

Deno.test("a recursive newtype has one value for each tuple", () => {
  const tail = variable("tail", "newtype");
  const nil = predicate("Nil", ["newtype"], () => ({ kind: "constructor", parameters: [], body: and() }));
  const cons: Predicate = predicate("Cons", ["int", "newtype", "newtype"], () => ({
    kind: "constructor",
    parameters: [x, tail],
    body: and(range(x, 1, 3), or(call(nil, tail), exists([y], call(cons, y, null, tail), compare(y, ">", x)))),
  }));
  // The ascending lists of 1, 2 and 3 are the subsets.
  assertEquals(select([tail], or(call(nil, tail), call(cons, null, null, tail))).length, 8);
});

Deno.test("distances, components and dominators are those of the graph", () => {
  const graph = { sources: table([1]), step: diamond };
  const ofKind = (kind: "distances" | "dominators") =>
    rowsOf(predicate(kind, ["int", "int", "int"], () => ({ kind, ...graph })));
  assertEquals(ofKind("distances"), [[1, 1, 0], [1, 2, 1], [1, 3, 1], [1, 4, 2], [1, 5, 3]]);
  assertEquals(ofKind("dominators"), [[1, 1, 2], [1, 1, 3], [1, 1, 4], [1, 4, 5]]);
  const components = predicate("components", ["int", "int"], () => ({ kind: "components", step: diamond }));
  assertEquals(select([x], exists([y], call(components, 3, y), call(components, x, y))), [[1], [2], [3], [4], [5]]);
});

Deno.test("a chain of thousands of predicates does not overflow the stack", () => {
  for (const bindingSets of [[], [[0]]]) {
    let last = table([7]);
    for (let length = 0; length < 5000; length++) {
      const previous = last;
      last = { ...rule("link", [x], () => call(previous, x)), bindingSets };
    }
    assertEquals(select([y], range(y, 1, 9), call(last, y)), [[7]]);
  }
});

Deno.test("expansion that would overflow the stack or never end is refused", () => {
  const layered = (count: number, body: (previous: Predicate) => Formula) => {
    let last = table([7]);
    for (let length = 0; length < count; length++) {
      const previous = last;
      last = { ...rule("layer", [x], () => body(previous)), bindingSets: [[0]] };
    }
    return select([y], range(y, 1, 9), call(last, y));
  };
  assertEquals(layered(298, (previous) => not(call(previous, x))), [[7]]);
  assertThrows(() => layered(5000, (previous) => not(call(previous, x))), QlError, "nested over 300 deep");
  assertThrows(() => layered(40, (previous) => and(call(previous, x), call(previous, x))), QlError, "a million");
});

Deno.test("the time limit stops a regular expression that backtracks", () => {
  const query = rule("query", [], () => builtin("string.regexpMatch", `${"a".repeat(60)}!`, "(a+)+"));
  assertThrows(() => rowsOf(query, { seconds: 0.05 }), UserError, "out of time (0.05 s) in query");
});

Deno.test("a runaway query stops at its limit, and the evaluator goes on", () => {
  const naturals: Predicate = rule(
    "naturals",
    [x],
    () => or(compare(x, "=", 0), exists([y], call(naturals, y), builtin("int.+", y, 1, x))),
  );
  using evaluator = openEvaluator(undefined);
  for (const _ of [1, 2]) {
    assertThrows(() => evaluator.rows(naturals, { seconds: 0.02 }), UserError, "out of time (0.02 s) in naturals");
  }
  const pairs = rule("pairs", [x, y], () => and(range(x, 1, 50_000), range(y, 1, 50_000)));
  assertThrows(() => evaluator.rows(pairs, { megabytes: 8 }), UserError, "out of memory (8 MB) in pairs");
  assertEquals(sorted(evaluator.rows(rule("small", [x], () => range(x, 1, 2)), { megabytes: 8 })), [[1], [2]]);
});
