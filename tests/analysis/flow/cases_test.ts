import { assert, assertEquals } from "@std/assert";
import { extractedKotlin } from "../../support/extracted_kotlin.ts";
import { caseSources, flowsIn, marksOf, sinkLine, wrongLines } from "./marks.ts";

// `deno task conformance flow` confirms the marks by running the programs.
Deno.test("data reaches the sinks that it reaches when the programs run, and no others", async (t) => {
  const sources = caseSources();
  using kotlin = await extractedKotlin(sources);
  const reached = flowsIn(kotlin.database).map(sinkLine);
  for (const [name, text] of Object.entries(sources).filter(([name]) => name !== "Probe.kt")) {
    await t.step(name, () => {
      assert(marksOf({ [name]: text }).size > 0);
      assertEquals(wrongLines({ [name]: text }, reached.filter((place) => place.startsWith(`${name}:`))), []);
    });
  }
});
