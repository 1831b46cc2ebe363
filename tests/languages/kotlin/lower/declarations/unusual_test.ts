import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { Random } from "../../../../support/random.ts";
import { rows } from "./rows.ts";

const UNUSUAL = Deno.readTextFileSync(new URL("unusual.kt", import.meta.url));

Deno.test("features that are seldom combined are bound and consistent", async () => {
  using extracted = await extractedKotlin({ "Unusual.kt": UNUSUAL });
  assertEquals(extracted.problems(), []);
  assertEquals(rows(extracted.database, "SELECT line, message FROM messages"), []);
});

Deno.test("each mask of a $default holds 32 parameters", async () => {
  const parameters = Array.from({ length: 34 }, (_, i) => `a${i}: Int${i < 31 ? "" : " = 7"}`);
  using extracted = await extractedKotlin({ "Wide.kt": `fun wide(${parameters.join()}) {}` });
  const sql = `SELECT p.pos, bit.value FROM exprs mask JOIN variableBinding ON expr = mask.id
    JOIN params p ON p.id = variable JOIN exprs literal ON literal.parent = mask.parent AND literal.idx = 0
    JOIN namestrings bit ON bit.parent = literal.id`;
  assertEquals(rows(extracted.database, sql), ["34 -2147483648", "35 1", "35 2"]);
});

Deno.test("code that does not compile causes no internal fault and no inconsistency", async () => {
  const random = new Random(1);
  const tokens = UNUSUAL.match(/\w+|\s+|./g)!;
  const words = tokens.filter((token) => /^\w/.test(token));
  const mutated = (token: string) =>
    token.trim() && random.chance(0.02) ? random.pick([" ", random.pick(words)]) : token;
  const mutants = Array.from({ length: 12 }, (_, i) => [`M${i}.kt`, `package m${i}\n${tokens.map(mutated).join("")}`]);
  using extracted = await extractedKotlin({
    ...Object.fromEntries(mutants),
    "NoProperty.kt": "data class Partial(val kept: Int, lost: Int)",
    "Repeated.kt": "class Same<A> { class In; class In { val x = 1 } }\nclass Same<B> {\n  class In\n}",
  });
  assertEquals(extracted.problems().filter((problem) => !problem.includes(": syntax-error: ")), []);
});
