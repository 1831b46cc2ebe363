import { assertEquals, assertRejects } from "@std/assert";
import { loadSchema } from "../../src/codegen/load/load_schema.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { TempFolder } from "../support/temp_folder.ts";

Deno.test("a YAML schema takes the classes of those that it includes", async () => {
  using folder = new TempFolder({
    "own.yml": "include: [shared/base.yml]\nclasses: { Leaf: { extends: Element } }",
    "shared/base.yml": "classes: { Element: { properties: { line: int } } }",
  });
  const { classes } = await loadSchema(folder.join("own.yml"));
  assertEquals(classes.map(({ name }) => name), ["Element", "Leaf"]);
});

Deno.test("schemas that include each other are refused", async () => {
  using folder = new TempFolder({ "a.yml": "include: [b.yml]", "b.yml": "include: [a.yml]" });
  await assertRejects(() => loadSchema(folder.join("a.yml")), UserError, "a.yml includes itself");
});
