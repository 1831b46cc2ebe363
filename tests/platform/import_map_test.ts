import { assertEquals } from "@std/assert";
import { repositoryPath } from "../support/trapline.ts";

function importsIn(path: string): [string, string][] {
  return Object.entries(JSON.parse(Deno.readTextFileSync(repositoryPath(path))).imports);
}

Deno.test("the JSR import map differs from the default only in where @std comes from", () => {
  const expected = importsIn("deno.json").map((
    [name, target],
  ) => [name, name.startsWith("@std/") ? `jsr:${name}` : target]);
  const actual = importsIn("packaging/import_map.jsr.json").filter(([name]) => !name.endsWith("/"))
    .map(([name, target]) => [name, target.replace(/@\^.*/, "")]);
  assertEquals(actual.sort(), expected.sort());
});
