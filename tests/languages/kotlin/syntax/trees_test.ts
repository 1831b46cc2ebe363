/** Each case beside its tree. `deno task test -- --update` rewrites the trees, which must then be read. */
import { assertEquals } from "@std/assert";
import { parseKotlin } from "../../../../src/languages/kotlin/syntax/parse.ts";
import { CASES } from "./cases.ts";
import { modifierWords, printTree } from "./print_tree.ts";

for (const { path, name, text, script } of CASES) {
  Deno.test(`${name} parses to the tree beside it`, () => {
    const file = parseKotlin(text, { script });
    const expected = path.replace(/\.kts?$/, ".tree");
    if (Deno.args.includes("--update")) Deno.writeTextFileSync(expected, printTree(file, text));
    assertEquals(printTree(file, text), Deno.readTextFileSync(expected));
    assertEquals(file.problems.length === 0, name.startsWith("valid"));
  });
}

Deno.test("each modifier keyword sets its own bit", () => {
  for (const word of modifierWords(-1)) {
    const [declaration] = parseKotlin(`${word} interface A`).members;
    assertEquals(declaration.kind === "Class" && modifierWords(declaration.modifiers), [word]);
  }
});

Deno.test("comments are listed in order with their style, also from deferred bodies but not from strings", () => {
  const text = `/** a */ fun f() { /**/ "/* b */\${ 1 /* c /* d */ */ }" // e\n} /***/ /*/ f */`;
  const { comments } = parseKotlin(text, { deferBodies: true });
  assertEquals(comments.map(({ style, start, end }) => `${style} ${text.slice(start, end)}`), [
    "doc /** a */",
    "block /**/",
    "block /* c /* d */ */",
    "line // e",
    "doc /***/",
    "block /*/ f */",
  ]);
});

Deno.test("names and operators record where they stand", () => {
  const text = "/** doc */ @A private val `a b`: T = c?.d + e";
  const [property] = parseKotlin(text).members;
  if (property.kind !== "Property" || property.initializer?.kind !== "Binary") throw new Error("not a sum");
  const { left, operatorStart } = property.initializer;
  assertEquals(property.start, text.indexOf("@A"));
  assertEquals(text.slice(property.nameSpan.start, property.nameSpan.end), "`a b`");
  assertEquals(operatorStart, text.indexOf("+"));
  assertEquals(left.kind === "Member" && left.nameStart, text.indexOf("d +"));
});
