import { assertEquals } from "@std/assert";
import { gunzipSync } from "node:zlib";
import { checkDatabase } from "../../src/db/check/check.ts";
import { openDatabase } from "../../src/languages/open_database.ts";
import { TempFolder } from "../support/temp_folder.ts";

Deno.test("a database of format version 1 still opens, without its TRAP", async () => {
  const bytes = gunzipSync(Deno.readFileSync(new URL("version_1.sqlite.gz", import.meta.url)));
  using folder = new TempFolder({ "toy.sqlite": bytes });
  using database = await openDatabase(folder.path);
  assertEquals(database.query("SELECT entity_key(call) AS key, name FROM targets JOIN files ON id = target"), [
    { key: "{a};call", name: "a.txt" },
  ]);
  assertEquals(checkDatabase(database).violations, []);
});
