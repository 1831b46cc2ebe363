import { assert, assertEquals } from "@std/assert";
import { scan } from "../../../mod.ts";
import { RULE_IDS } from "../../../src/analysis/rules/catalog.ts";
import { CASES, disagreements, marksIn } from "./marks.ts";

// `deno task conformance rules` compiles the cases, and scans them with the frameworks' jars.
Deno.test("with no jar, each rule reports the unsafe lines and none of the safe ones", async (t) => {
  const { findings } = await scan({ paths: [CASES] });
  const marks = marksIn(CASES);
  const wrong = disagreements(marks, findings);
  for (const rule of RULE_IDS) {
    await t.step(rule, () => {
      assert(marks.some(({ word }) => word === rule));
      assertEquals(wrong.filter((line) => line.includes(` ${rule}:`)), []);
    });
  }
  assertEquals(wrong, []);
});
