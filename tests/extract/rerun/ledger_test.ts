import { assertEquals, assertNotEquals, assertRejects, assertThrows } from "@std/assert";
import { tryList } from "../../../src/platform/paths.ts";
import { UserError } from "../../../src/platform/user_error.ts";
import { finishedExtractionStamp } from "../../../src/trap/database_folder.ts";
import { filesUnder } from "../../support/files_under.ts";
import { Random } from "../../support/random.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { until } from "../../support/until.ts";
import { extractWords, keysOf, spawnExtraction } from "../support/word_database.ts";

const LEDGER = "db/extraction/words/ledger.json";
const FILES = { "in/a.words": "a use:A warn:old", "in/b.words": "b use:B" };

const stamp = (folder: TempFolder) => finishedExtractionStamp(folder.join("db"), "words");

async function keptByRerun(folder: TempFolder): Promise<number> {
  using clean = new TempFolder();
  const [result, expected] = [await extractWords(folder), await extractWords(folder, { database: clean.path })];
  for (const part of ["trap", "src"]) assertEquals(filesUnder(folder.join("db", part)), filesUnder(clean.join(part)));
  assertEquals([result.files, result.diagnostics], [expected.files, expected.diagnostics]);
  return result.unchanged;
}

Deno.test("through random edits, a shared file stays exactly as long as a source needs it", async () => {
  using folder = new TempFolder();
  const random = new Random(3);
  const words = ["use:A", "use:B>A", "use:C>B>A", "use:D>A", "use:E", "warn:w", "plain"];
  const edit = (name: string) => folder.write(`in/${name}.words`, `${random.pick(words)} ${random.next()}`);
  [..."abc"].forEach(edit);
  await extractWords(folder);
  for (let round = 0; round < 25; round++) {
    edit(random.pick("abc"));
    assertEquals(await keptByRerun(folder), 2);
  }
});

Deno.test("with nothing changed, what was imported stays fresh", async () => {
  using folder = new TempFolder(FILES);
  await extractWords(folder);
  const first = stamp(folder);
  assertEquals([await keptByRerun(folder), stamp(folder)], [2, first]);
  folder.write("in/a.words", "edited");
  assertEquals(await keptByRerun(folder), 1);
  assertNotEquals(stamp(folder), first);
});

Deno.test("nothing is kept when the ledger or the files that it describes are in doubt", async () => {
  const spoilers: ((folder: TempFolder) => unknown)[] = [
    (folder) => folder.write(LEDGER, folder.read(LEDGER).slice(0, 100)),
    (folder) => folder.write(LEDGER, folder.read(LEDGER).replace('"format":', '"format":9')),
    // Another version or build of the program shows as another setting.
    (folder) => folder.write(LEDGER, folder.read(LEDGER).replace('"setting":"', '"setting":"0')),
    (folder) => Deno.removeSync(folder.join("db/trap/words/shared"), { recursive: true }),
    (folder) => folder.write(`db/trap/words/sources/${folder.join("in/b.words.trap")}`, ""),
    (folder) => folder.write("db/trap/words/stray.trap", ""),
    (folder) => Deno.removeSync(folder.join("db/src", folder.join("in/b.words"))),
    (folder) => folder.write("db/extraction/words/dead.running", ""),
    (folder) => folder.write("in/a.words", "a export:new"),
    (folder) => folder.write("in/a.words", "a infer:new"),
    (folder) => folder.write("in/a.words", "a crash"),
    (folder) => extractWords(folder, { shard: { index: 1, count: 2 } }),
  ];
  for (const spoil of spoilers) {
    using folder = new TempFolder(FILES);
    await extractWords(folder);
    await spoil(folder);
    assertEquals(await keptByRerun(folder), 0, String(spoil));
  }
});

Deno.test("a fault that belongs to no source goes when its cause does", async () => {
  using folder = new TempFolder({ ...FILES, "in/c.words": "jar:/x.jar" });
  await extractWords(folder);
  folder.write("in/c.words", "mended");
  assertEquals(await keptByRerun(folder), 0);
});

Deno.test("a source that is edited during a run, and then put back, is extracted again", async () => {
  using folder = new TempFolder(FILES);
  await extractWords(folder, {
    onProgress: ({ done }) => folder.write("in/b.words", done === 0 ? "x use:B" : "b use:B"),
  });
  assertEquals(keysOf(folder)["b.words"][0], "x");
  assertEquals(await keptByRerun(folder), 0);
});

Deno.test("a shard that is run again with other sources does not keep its old files", async () => {
  using folder = new TempFolder(FILES);
  await extractWords(folder, { shard: { index: 1, count: 2 } });
  folder.write("in/a.words", "z use:A warn:old");
  await extractWords(folder, { shard: { index: 1, count: 2 } });
  assertEquals(keysOf(folder)["a.words"][0], "z");
});

Deno.test("a rerun that is killed is not taken for whole, and one that races with it waits", async () => {
  using folder = new TempFolder(FILES);
  await extractWords(folder);
  folder.write("in/a.words", `use:New meet:${folder.join("met")}:2`);
  const child = spawnExtraction(folder);
  await until(() => tryList(folder.join("met")).length > 0);
  assertThrows(() => stamp(folder), UserError, "still running");
  const racer = await extractWords(folder, { onProgress: ({ isWaiting }) => isWaiting && child.kill("SIGKILL") });
  assertEquals([(await child.output()).signal, racer.unchanged, await keptByRerun(folder)], ["SIGKILL", 0, 2]);
  assertEquals(tryList(folder.join("db/extraction/words")), ["ledger.json", "setup.lock", "shard-1-of-1.json"]);
});

Deno.test("a link in the database folder is refused, and what it leads to is left alone", async () => {
  for (const link of ["src", "trap/words", "extraction/words/setup.lock", "src/deep/down", "trapline-database.txt"]) {
    using folder = new TempFolder({ ...FILES, "elsewhere/mine.words": "precious", "db/trapline-database.txt": "" });
    Deno.removeSync(folder.write(`db/${link}`, ""));
    Deno.symlinkSync(folder.join("elsewhere"), folder.join("db", link));
    await assertRejects(() => extractWords(folder), UserError, `${link} is a link`);
    assertEquals(filesUnder(folder.join("elsewhere")), { "mine.words": "precious" });
  }
});
