import { assertEquals, assertThrows } from "@std/assert";
import { type BuiltinName, BUILTINS } from "../../../src/ql/logic/builtins.ts";
import type { Term, Value } from "../../../src/ql/logic/formula.ts";
import { QlError } from "../../../src/ql/logic/position.ts";
import { builtin, compare, exists, or, select, variable } from "./logic.ts";

const _ = undefined;
const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];

/** The values of the columns that are not given. */
function ask(name: BuiltinName, ...given: (Value | undefined)[]): Value[][] {
  const terms = BUILTINS[name].map((type, column): Term => {
    const value = given[column];
    return value === undefined ? variable(`v${column}`, type) : { kind: "constant", type, value };
  });
  return select(terms.filter((term) => term.kind === "variable"), builtin(name, ...terms));
}

function assertResults(cases: [BuiltinName, (Value | undefined)[], Value[]][]): void {
  for (const [name, given, expected] of cases) assertEquals(ask(name, ...given).flat(), expected, `${name}(${given})`);
}

Deno.test("integers have 32 bits", () =>
  assertResults([
    ["int.+", [MAX, 1], [MIN]],
    ["int.*", [MAX, MAX], [1]],
    ["int./", [-7, 2], [-3]],
    ["int./", [MIN, -1], [MIN]],
    ["int./", [1, 0], []],
    ["int.%", [-7, 2], [-1]],
    ["int.%", [1, 0], []],
    ["int.abs", [MIN], [MIN]],
    ["int.gcd", [-12, 18], [6]],
    ["int.bitShiftLeft", [1, 33], [2]],
    ["int.bitShiftRight", [-1, 1], [MAX]],
    ["int.bitShiftRightSigned", [-2, 1], [-1]],
    ["int.toUnicode", [0x1f600], ["😀"]],
    ["int.toUnicode", [-1], []],
    ["string.toInt", ["+12"], [12]],
    ["string.toInt", ["2147483648"], []],
    ["string.toInt", ["1.0"], []],
    ["bigint.pow", [2n, 70], [1180591620717411303424n]],
    ["bigint.bitLength", [-256n], [8]],
    ["bigint.toInt", [2n ** 31n], []],
  ]));

Deno.test("sums, differences and concatenations can be solved for an operand", () =>
  assertResults([
    ["int.+", [_, 1, MIN], [MAX]],
    ["int.-", [10, _, 3], [7]],
    ["int.-", [_, 10, 3], [13]],
    ["int.negate", [_, 3], [-3]],
    ["int.toUnicode", [_, "😀"], [0x1f600]],
    ["int.toUnicode", [_, "ab"], []],
    ["string.+", ["get", _, "getName"], ["Name"]],
    ["string.+", [_, ".kt", "A.java"], []],
  ]));

Deno.test("floats follow IEEE 754", () =>
  assertResults([
    ["float./", [1, 0], [Infinity]],
    ["float.nextUp", [1], [1 + 2 ** -52]],
    ["float.nextDown", [0], [-Number.MIN_VALUE]],
    ["float.ulp", [-1], [2 ** -52]],
    ["float.copySign", [2, -0], [-2]],
    ["float.floor", [-0.5], [-1]],
    ["float.ceil", [-0.5], [0]],
    ["float.floor", [1e10], []],
    ["float.toString", [2 ** 64], ["18446744073709551616"]],
    ["float.toString", [2.5], ["2.5"]],
    ["string.toFloat", ["1.5e3f"], [1500]],
    ["string.toFloat", [""], []],
  ]));

Deno.test("NaN equals itself and comes last, -0 comes before 0, and an int meets a float as a float", () => {
  const float = (value: number): Term => ({ kind: "constant", type: "float", value });
  const [f, i] = [variable("f", "float"), variable("i")];
  const among = or(...[NaN, Infinity, -0, 0, 1.5].map((value) => compare(f, "=", float(value))));
  assertEquals(select([f], among, compare(f, ">", float(Infinity))), [[NaN]]);
  assertEquals(select([f], among, compare(f, "<", 0)), [[-0]]);
  assertEquals(select([i], exists([f], among, compare(i, "=", f))), [[0]]);
  assertEquals(select([f], exists([i], compare(i, "=", 2), compare(f, "=", i))), [[2]]);
});

Deno.test("an index that is not given takes every value", () =>
  assertResults([
    ["string.charAt", ["ab"], [0, "a", 1, "b"]],
    ["string.charAt", ["aba", _, "a"], [0, 2]],
    ["string.prefix", ["ab"], [0, "", 1, "a", 2, "ab"]],
    ["string.suffix", ["ab", 3], []],
    ["string.substring", ["abab", _, _, "ab"], [0, 2, 2, 4]],
    ["string.substring", ["ab", 1, 0], []],
    ["string.indexOf", ["aaa", "aa"], [0, 1]],
    ["string.indexOf/3", ["a.b.c.d", ".", 1, 2], [5]],
    ["string.splitAt/2", ["a,,b,", ","], [0, "a", 1, "", 2, "b", 3, ""]],
    ["string.regexpCapture", ["ab", "(a)(x)?(b)"], [0, "ab", 1, "a", 3, "b"]],
    ["string.regexpFind", ["a1b22", "\\d+"], [0, 1, "1", 1, 3, "22"]],
  ]));

Deno.test("strings and dates behave as specified", () => {
  const leapDay = Date.UTC(2024, 1, 29, 13, 5, 9);
  assertResults([
    ["string.replaceAll", ["a.b", ".", "$&"], ["a$&b"]],
    ["string.trim", ["\x01 a\u00a0\n"], ["a\u00a0"]],
    ["string.codePointCount", ["a😀", 0, 3], [2]],
    ["string.toDate", ["2024-02-29 13:05:09"], [leapDay]],
    ["string.toDate", ["2023-02-29"], []],
    ["date.toString", [leapDay], ["2024-02-29 13:05:09"]],
    ["date.getMonth", [leapDay], ["February"]],
  ]);
  const patterns = ["a%", "%b_c", "a\\_b\\%c", "a_b_c", "%%", "a", "a\\_c%", "%c_", "A%"];
  assertEquals(patterns.map((pattern) => ask("string.matches", "a_b%c", pattern).length), [1, 1, 1, 1, 1, 0, 0, 0, 0]);
});

Deno.test("a regular expression that is malformed or not supported is named", () => {
  for (
    const [regex, cause] of [["(a", "a ( is not closed"], ["\\G", "\\G is not supported"], ["\\p{InGreek}", "InGreek"]]
  ) {
    assertThrows(() => ask("string.regexpMatch", "a", regex), QlError, cause);
  }
  assertThrows(() => ask("string.regexpReplaceAll", "a", "a", "$1"), QlError, "names no group");
});
