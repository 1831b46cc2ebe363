import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../../../support/extracted_kotlin.ts";
import { rows } from "../../kotlin/lower/declarations/rows.ts";

const read = (name: string) => [name, Deno.readTextFileSync(new URL(`project/${name}`, import.meta.url))];

Deno.test("Kotlin and Java sources resolve each other", async (t) => {
  using extracted = await extractedKotlin(Object.fromEntries(["shop/Store.java", "shop/Prices.kt"].map(read)));
  const { database } = extracted;

  await t.step("nothing is unbound or inconsistent", () => {
    assertEquals(extracted.problems(), []);
    assertEquals(rows(database, "SELECT line, message FROM messages"), []);
  });

  await t.step("Kotlin calls Java's members, and reads record components and narrowed getters as properties", () => {
    const sql = "SELECT class, signature FROM calls WHERE class LIKE 'shop.%' AND line > 27 AND name != ''";
    assertEquals(rows(database, sql), [
      "shop.Basket total()",
      "shop.PricesKt getShout(shop.Store.Item)",
      "shop.Shelf clear()",
      "shop.Store fill(shop.Basket.Companion,shop.Store.Item[])",
      "shop.Store getLatest()",
      "shop.Store listen(shop.Store.Listener)",
      "shop.Store stock(java.util.List)",
      "shop.Store.Aisle Aisle()",
      "shop.Store.Aisle first()",
      "shop.Store.Item label()",
      "shop.Store.Item sizes()",
    ]);
  });

  await t.step("Java's signatures name the classes of Kotlin's source", () => {
    const sql = `SELECT c.name, c.in_source FROM callables f JOIN params p ON p.parentid = f.id
      JOIN classes c ON c.id = p.typeid WHERE f.name = 'fill'`;
    assertEquals(rows(database, sql), ["Companion 1"]);
  });

  await t.step("each language's constants are known in the other's annotations", () => {
    const sql = `SELECT n.value FROM annotValue a JOIN namestrings n ON n.parent = a.value
      JOIN callables element ON element.id = a.id2 WHERE element.in_source`;
    assertEquals(rows(database, sql), ["142", "store 40"]);
  });
});

Deno.test("the members of a compact Java file are reported as not extracted", async () => {
  using extracted = await extractedKotlin({ "Main.java": "int count;\nvoid main() {}" });
  assertEquals(rows(extracted.database, "SELECT line, severity FROM messages"), ["1 error", "2 error"]);
});
