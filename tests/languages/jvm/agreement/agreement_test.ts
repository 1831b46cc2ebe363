import { assert, assertEquals } from "@std/assert";
import { violationLines } from "../../../../src/db/check/report.ts";
import { compareLabels } from "../../../conformance/declarations/agreement.ts";
import { compareDeclarations } from "../../../conformance/declarations/comparison.ts";
import { extractSources } from "../../../conformance/declarations/compiled_library.ts";
import { importedJava } from "../../../support/database.ts";
import { TempFolder } from "../../../support/temp_folder.ts";
import { CASES, casesJar, JVM_DEFAULT_MODES } from "./cases.ts";

for (const mode of JVM_DEFAULT_MODES) {
  Deno.test(`with -jvm-default=${mode}`, async (test) => {
    const library = { name: "cases", sources: CASES, binary: casesJar(mode), dependencies: [] };
    using folder = new TempFolder();
    await extractSources(library, folder.path);

    await test.step("the database has the members that kotlinc compiled, and no others", async () => {
      using db = await importedJava(folder.path);
      const { found, missing, extra } = compareDeclarations(db, library.binary, []);
      assertEquals({ missing, extra }, { missing: [], extra: [] });
      assert(found > 400);
    });

    await test.step("sources and class files give the same keys, and import together without a clash", async () => {
      const { equal, onlyFromSources, onlyFromJar, violations } = await compareLabels(library, folder.path);
      assertEquals({ onlyFromSources, onlyFromJar }, { onlyFromSources: [], onlyFromJar: [] });
      assertEquals(violations.flatMap(violationLines), []);
      assert(equal > 400);
    });
  });
}

Deno.test("the comparison notices a wildcard, static-ness and a member that differ", async () => {
  const source = Deno.readTextFileSync(`${CASES}/Shapes.kt`)
    .replace("@JvmWildcard String", "String").replace("@JvmStatic fun", "fun").replace("fun byId", "fun byName");
  using folder = new TempFolder({ "src/Shapes.kt": source });
  const library = { name: "shapes", sources: folder.join("src"), binary: casesJar("enable"), dependencies: [] };
  await extractSources(library, folder.join("db"));
  using db = await importedJava(folder.join("db"));
  const { missing, extra } = compareDeclarations(db, library.binary, []);
  assertEquals(missing.filter((text) => text.includes("shapes/")).map((text) => text.replace(/-.*\(/, "-…(")), [
    "static shapes/Holder#make(): shapes/Holder",
    "static shapes/ShapesKt#byId-…(long): long",
    "shapes/Variance#forced(java/util/List<? extends java/lang/String>): void",
  ]);
  assertEquals(extra.toSorted(), [
    "shapes/Variance#forced(java/util/List<java/lang/String>): void",
    "static shapes/ShapesKt#byName(shapes/Id): long",
  ]);
});
