/** Each case beside the bodies it lowers to. `deno task test -- --update` rewrites those, which must then be read. */
import { assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { CodeTree } from "../../../../support/code_tree.ts";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { filesUnder } from "../../../../support/files_under.ts";
import { printCode } from "../../../../support/print_code.ts";

const CASES = fromFileUrl(new URL("cases", import.meta.url));

const MANY_PARAMETERS = `
fun many(${Array.from({ length: 34 }, (_, i) => `p${i}: Int = 0`).join(", ")}) {}
fun few() = many(p0 = 7, p31 = 8, p33 = 9)
`;

Deno.test("bodies are lowered to CodeQL's shapes", async (t) => {
  const sources = Object.entries(filesUnder(CASES)).filter(([name]) => name.endsWith(".kt"));
  using extracted = await extractedKotlin({ ...Object.fromEntries(sources), "Many.kt": MANY_PARAMETERS });
  const tree = new CodeTree(extracted.database);

  for (const [name] of sources) {
    await t.step(name.replace(".kt", "").replaceAll("_", " "), () => {
      const printed = printCode(tree, name, { locations: name === "locations.kt" });
      const expected = join(CASES, name.replace(".kt", ".tree"));
      if (Deno.args.includes("--update")) Deno.writeTextFileSync(expected, printed);
      assertEquals(printed, Deno.readTextFileSync(expected));
    });
  }

  await t.step("each 32 parameters have a mask of their own", () => {
    const call = [...tree.nodes.values()].find(({ name }) => name === "many$default");
    const trailing = call?.children.slice(-4).map(({ kind, name }) => name ?? kind);
    assertEquals(trailing, ["9", String(1 | 1 << 31), "2", "nullliteral"]);
  });

  await t.step("the database is consistent", () => assertEquals(extracted.problems(), []));

  await t.step("each call or name that is not bound has a diagnostic that says why", () => {
    const reported = extracted.database.query(
      `SELECT beginLine AS line, error_tag AS tag FROM diagnostics JOIN locations_default AS l ON l.id = location
       WHERE error_tag GLOB 'un*-call*' OR error_tag GLOB 'unresolved-name*' ORDER BY line, tag`,
    );
    assertEquals(reported, [
      { line: 6, tag: "unconfirmed-call" },
      { line: 6, tag: "unresolved-call/unknown-receiver" },
      { line: 7, tag: "unresolved-call/not-found" },
      { line: 7, tag: "unresolved-name/unknown-receiver" },
      { line: 8, tag: "unconfirmed-call" },
    ]);
  });
});
