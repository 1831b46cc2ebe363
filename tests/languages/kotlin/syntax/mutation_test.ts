import { assert, assertEquals } from "@std/assert";
import { parseKotlin } from "../../../../src/languages/kotlin/syntax/parse.ts";
import { Random } from "../../../support/random.ts";
import { nodesUnder } from "../../../support/syntax_nodes.ts";
import { CASES } from "./cases.ts";
import { parseInTwoSteps } from "./deferred.ts";

// deno-fmt-ignore
const FRAGMENTS = [
  ..."{}()[]<>\"'`$@\\.,:;?=*&\n", '"""', "${", "$$", "/*", "*/", "//", "->", "::", "\0", "😀", "\ud800", " fun ",
  " val ", " class ", " object ", " else ", " if ", " when ", " do ", " get", " by ", " where ", " context(", " enum ",
  " in ",
];

function mutated(text: string, random: Random): string {
  const at = random.int(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  switch (random.int(5)) {
    case 0:
      return before + after.slice(1 + random.int(random.chance(0.8) ? 2 : 40));
    case 1:
      return before + random.pick(FRAGMENTS) + after;
    case 2:
      return before + random.pick(FRAGMENTS) + after.slice(1);
    case 3:
      return before + text.slice(random.int(text.length)).slice(0, random.int(40)) + after;
    default:
      return random.chance(0.2) ? before : before + after.replace(/\w+\s*/, "");
  }
}

Deno.test("any mutation of a file parses, with sound spans, and deferring bodies changes nothing", () => {
  const random = new Random(1);
  for (let round = 0; round < 4000; round++) {
    const { script, text: original } = random.pick(CASES);
    let text = original;
    for (let count = 1 + random.int(4); count > 0; count--) text = mutated(text, random);
    const file = parseKotlin(text, { script });
    for (const { node, parent } of nodesUnder(file)) {
      // A type's annotations lie before it, and a `where` clause's bounds after their parameter.
      const isLoose = !parent || parent.kind?.endsWith("Type") && "target" in node || "bounds" in parent;
      const outer = isLoose || file.problems.length > 0 ? { start: 0, end: text.length } : parent;
      if (outer.start <= node.start && node.start <= node.end && node.end <= outer.end) continue;
      assert(false, `${JSON.stringify(node)} is not inside ${outer.start}-${outer.end} of:\n${text}`);
    }
    assertEquals(JSON.stringify(parseInTwoSteps(text, script)), JSON.stringify(file), text);
  }
});

Deno.test("only the bodies of declarations that are not local are deferred", () => {
  const text = `fun a() { fun b() {} }
    class C { init {}; constructor() {}; var d: Int get() {} set(v) {}; enum class E { F { fun g() {} } } }
    val h = object { fun i() {} }
    val j = fun() {}`;
  const nodes = [...nodesUnder(parseKotlin(text, { deferBodies: true }))];
  const owners = nodes.filter(({ node }) => node.kind === "DeferredBlock").map(({ node, parent }) => {
    return text.slice(parent!.start, node.start).trim();
  });
  assertEquals(owners.sort(), ["constructor()", "fun a()", "fun g()", "get()", "init", "set(v)"]);
});
