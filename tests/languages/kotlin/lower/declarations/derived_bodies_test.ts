/** Each case beside the bodies that it is given. `deno task test -- --update` rewrites those, which must then be read. */
import { assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { CodeTree } from "../../../../support/code_tree.ts";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { filesUnder } from "../../../../support/files_under.ts";
import { printCode } from "../../../../support/print_code.ts";

const CASES = fromFileUrl(new URL("cases", import.meta.url));
const SOURCE = /\.kts?$/;

Deno.test("what kotlinc derives has the body that CodeQL gives it", async (t) => {
  const sources = Object.entries(filesUnder(CASES)).filter(([name]) => SOURCE.test(name));
  using extracted = await extractedKotlin(Object.fromEntries(sources));
  const tree = new CodeTree(extracted.database);

  for (const [name] of sources) {
    await t.step(name.replace(SOURCE, "").replaceAll("_", " "), () => {
      const printed = printCode(tree, name, { routine: /^(data_members|static_initialisers)\./.test(name) });
      const expected = join(CASES, name.replace(SOURCE, ".tree"));
      if (Deno.args.includes("--update")) Deno.writeTextFileSync(expected, printed);
      assertEquals(printed, Deno.readTextFileSync(expected));
    });
  }

  await t.step("the database is consistent", () => assertEquals(extracted.problems(), []));
});
