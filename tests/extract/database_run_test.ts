import { assertEquals, assertNotEquals, assertRejects, assertThrows } from "@std/assert";
import { cpSync } from "node:fs";
import { UserError } from "../../src/platform/user_error.ts";
import { finishedExtractionStamp } from "../../src/trap/database_folder.ts";
import { filesUnder } from "../support/files_under.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { extractWords, keysOf } from "./support/word_database.ts";

const stamp = (folder: TempFolder, database = "db") => finishedExtractionStamp(folder.join(database), "words");

Deno.test("a rerun keeps nothing of changed or deleted sources", async () => {
  using folder = new TempFolder({ "in/a.words": "old use:L", "in/x/b.words": "jar:/x.jar", "in/c.notes": "note" });
  await extractWords(folder);
  const first = stamp(folder);
  folder.write("db/notes.sqlite", "");
  folder.write("in/a.words", "new");
  Deno.removeSync(folder.join("in/x/b.words"));
  Deno.removeSync(folder.join("in/c.notes"));
  await extractWords(folder);
  await extractWords(folder, { database: folder.join("clean") });
  for (const part of ["trap", "src"]) {
    assertEquals(filesUnder(folder.join("db", part)), filesUnder(folder.join("clean", part)));
  }
  assertEquals(filesUnder(folder.join("db"))["notes.sqlite"], undefined);
  assertNotEquals(stamp(folder), first);
});

Deno.test("a run narrowed to one language leaves the others alone", async () => {
  using folder = new TempFolder({ "in/a.words": "word", "in/b.notes": "note" });
  await extractWords(folder);
  await extractWords(folder, { languages: ["notes"] });
  assertEquals(keysOf(folder), { "a.words": ["word"] });
  assertEquals(Object.values(filesUnder(folder.join("db/src"))), ["word", "note"]);
});

Deno.test("the user's own folders are never taken for a database", async () => {
  using folder = new TempFolder({ "in/a.words": "word", "project/src/b.words": "precious" });
  await assertRejects(() => extractWords(folder, { database: folder.join("project") }), UserError, "not a trapline");
  await assertRejects(() => extractWords(folder, { database: folder.join("in") }), UserError, "another folder");
  assertEquals(filesUnder(folder.path), { "in/a.words": "word", "project/src/b.words": "precious" });
  await extractWords(folder);
  await assertRejects(() => extractWords(folder, { paths: [folder.join("db/src")] }), UserError, "another folder");
});

Deno.test("shards, copied together or run into one folder, equal one run, and a missing one is named", async () => {
  using folder = new TempFolder();
  for (const name of "abcde") folder.write(`in/${name}.words`, `${name} use:L jar:/x.jar`);
  await extractWords(folder, { database: folder.join("whole") });
  for (const index of [1, 3, 2]) {
    if (index === 2) assertThrows(() => stamp(folder, "copied"), UserError, "lacks shard 2/3");
    await extractWords(folder, { shard: { index, count: 3 } });
    await extractWords(folder, { shard: { index, count: 3 }, database: folder.join(`shard${index}`) });
    cpSync(folder.join(`shard${index}`), folder.join("copied"), { recursive: true });
  }
  for (const database of ["db", "copied"]) {
    assertNotEquals(stamp(folder, database), undefined);
    assertEquals(filesUnder(folder.join(database, "trap")), filesUnder(folder.join("whole/trap")));
  }
});

Deno.test("shards of different sources are refused", async () => {
  using folder = new TempFolder({ "in/a.words": "a", "in/b.words": "b" });
  await extractWords(folder, { shard: { index: 1, count: 2 } });
  folder.write("in/a.words", "z");
  await extractWords(folder, { shard: { index: 2, count: 2 }, database: folder.join("other") });
  cpSync(folder.join("other"), folder.join("db"), { recursive: true });
  assertThrows(() => stamp(folder), UserError, "mixes shards");
});

Deno.test("a shard with no sources of its own still counts", async () => {
  using folder = new TempFolder({ "in/a.words": "a" });
  for (const index of [1, 2]) await extractWords(folder, { shard: { index, count: 2 } });
  assertNotEquals(stamp(folder), undefined);
});
