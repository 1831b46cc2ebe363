/** The files in `version_1/` are what the first release wrote. They are never to be made again. */
import { assertEquals } from "@std/assert";
import { gunzipSync } from "node:zlib";
import { checkDatabase } from "../../src/db/check/check.ts";
import { openDatabaseFile } from "../../src/db/open.ts";
import { extract } from "../../src/languages/extract.ts";
import { importedJava } from "../support/database.ts";
import { TempFolder } from "../support/temp_folder.ts";

const kept = (name: string) => Deno.readFileSync(new URL(`version_1/${name}`, import.meta.url));

const DATABASE = { "db/java.sqlite": gunzipSync(kept("java.sqlite.gz")) };
const EXTRACTION = {
  "db/trapline-database.txt": "",
  "db/trap/java/sources/tmp/project/Hello.kt.trap.gz": kept("Hello.kt.trap.gz"),
  "db/extraction/java/shard-1-of-1.json": kept("shard-1-of-1.json"),
  "db/extraction/java/ledger.json": kept("ledger.json"),
};

async function callsIn(folder: TempFolder): Promise<string[]> {
  using database = await importedJava(folder.join("db"));
  assertEquals(checkDatabase(database).violations, []);
  return database.query("SELECT * FROM calls").map((call) => `${call.line}: ${call.class}.${call.signature}`);
}

Deno.test("a database of format version 1 still opens, without its TRAP", async () => {
  using folder = new TempFolder({ "toy.sqlite": gunzipSync(kept("toy.sqlite.gz")) });
  using database = await openDatabaseFile(folder.path, { dbschemes: new Map() });
  assertEquals(database.query("SELECT entity_key(call) AS key, name FROM targets JOIN files ON id = target"), [
    { key: "{a};call", name: "a.txt" },
  ]);
  assertEquals(checkDatabase(database).violations, []);
});

Deno.test("version 1's Kotlin database, and its TRAP, give the same answer", async () => {
  for (const files of [DATABASE, EXTRACTION, { ...DATABASE, ...EXTRACTION }]) {
    using folder = new TempFolder(files);
    assertEquals(await callsIn(folder), ["3: hello.HelloKt.twice(int)"]);
  }
});

Deno.test("extracting into a folder of version 1 replaces its facts", async () => {
  using folder = new TempFolder({ ...DATABASE, ...EXTRACTION, "in/New.kt": "fun again(): Int = again()" });
  await extract({ paths: [folder.join("in")], database: folder.join("db") });
  assertEquals(await callsIn(folder), ["1: NewKt.again()"]);
});
