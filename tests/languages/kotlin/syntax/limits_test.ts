/** Inputs so large that quadratic time or a frame for each step would hang or overflow. */
import { assert, assertEquals } from "@std/assert";
import { MAX_NESTING } from "../../../../src/languages/kotlin/syntax/grammar/cursor.ts";
import { parseKotlin } from "../../../../src/languages/kotlin/syntax/parse.ts";
import { nodesUnder } from "../../../support/syntax_nodes.ts";
import { parseInTwoSteps } from "./deferred.ts";

const LONG = 20_000;

for (
  const [what, kind, body] of [
    ["calls", "Call", "a" + ".b()".repeat(LONG)],
    ["trailing lambdas", "Lambda", "a" + ".b { it }".repeat(LONG)],
    ["additions", "Binary", "a" + " + b".repeat(LONG)],
    ["elvis operators", "Binary", "a" + " ?: b".repeat(LONG)],
    ["comparisons that look like type arguments", "Binary", "a" + " < b".repeat(LONG)],
    ["comparisons as arguments", "Binary", `f(${"a < b, ".repeat(LONG)})`],
    ["when branches", "Literal", `when (a) {\n${"1 -> b\n".repeat(LONG)}}`],
    ["else-if rungs", "If", "if (a) { b } else ".repeat(LONG) + "c"],
    ["templates", "Name", `"${"${a} ".repeat(LONG)}"`],
    ["lines of one soft keyword", "Name", "data\n".repeat(LONG)],
  ]
) {
  Deno.test(`a chain of ${LONG} ${what} parses`, () => {
    const file = parseKotlin(`fun f() { ${body} }`);
    assertEquals(file.problems, []);
    assertEquals(nodesUnder(file).filter(({ node }) => node.kind === kind).toArray().length, LONG);
  });
}

for (
  const [what, prefix, open, core, close] of [
    ["parentheses", "", "(", "a", ")"],
    ["calls", "", "f(", "a", ")"],
    ["lambdas", "", "f { ", "a", " }"],
    ["prefix operators", "", "- ", "a", ""],
    ["templates", "", '"${', "a", '}"'],
    ["conditions", "", "if (a) ", "b", ""],
    ["when branches", "", "when { a -> ", "b", " }"],
    ["loops", "", "while (a) { ", "b", " }"],
    ["functions", "", "fun g() { ", "b", " }"],
    ["type arguments", "val a: ", "A<", "B", ">"],
    ["type annotations", "val a: ", "A<@", "B", " C>"],
    ["function types", "val a: ", "() -> ", "B", ""],
    ["classes", "class A { ", "class B { ", "", " }"],
    ["annotations", "", "@A(", "a", ") b"],
  ]
) {
  const nested = (depth: number) => {
    const statement = prefix + open.repeat(depth) + core + close.repeat(depth) + (prefix.includes("{") ? " }" : "");
    return `fun f() {\n${statement}\n}\nfun after() {}`;
  };
  Deno.test(`${what} nest deeply, and past the limit are a problem that costs only their body`, () => {
    assertEquals(parseKotlin(nested(MAX_NESTING - 20)).problems, []);
    const file = parseKotlin(nested(LONG));
    const messages = new Set(file.problems.map(({ message }) => message));
    assertEquals([...messages], [`The code is nested more than ${MAX_NESTING} levels deep`]);
    assertEquals(file.members.length, 2);
    assertEquals(parseInTwoSteps(nested(LONG)).problems, file.problems);
  });
}

Deno.test("nested guesses at type arguments do not multiply", () => {
  const text = `val x = ${"a<@A(".repeat(60)}b${") c d>(e)".repeat(60)}`;
  assertEquals(parseKotlin(text).members.length, 1);
});

Deno.test("a long run of any one broken piece parses", () => {
  for (
    const piece of ["{", "}", "(", ")", "[", '"\n', '"${', "/*\n", "'", "`", "@", "@A\n", "a@", "<", "fun ", "a(\n"]
  ) {
    assert(parseKotlin(`val a = ${piece.repeat(LONG + 1)}`).problems.length > 0, piece);
  }
});
