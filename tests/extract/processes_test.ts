import { assert, assertEquals, assertMatch, assertNotEquals, assertStringIncludes, assertThrows } from "@std/assert";
import type { Extracted } from "../../src/extract/options.ts";
import { tryList } from "../../src/platform/paths.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { finishedExtractionStamp } from "../../src/trap/database_folder.ts";
import { filesUnder } from "../support/files_under.ts";
import { Random } from "../support/random.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { denoArguments, outcomeOf } from "../support/trapline.ts";
import { until } from "../support/until.ts";
import { extractWords, keysOf, spawnExtraction } from "./support/word_database.ts";

const stamp = (folder: TempFolder) => finishedExtractionStamp(folder.join("db"), "words");

async function resultOf(child: Deno.ChildProcess): Promise<Extracted> {
  const { code, stdout, stderr } = await outcomeOf(child);
  assertEquals(code, 0, stderr);
  return JSON.parse(stdout)[0];
}

async function assertSameAsCleanRun(folder: TempFolder): Promise<void> {
  assertNotEquals(stamp(folder), undefined);
  if (tryList(folder.join("clean")).length === 0) await extractWords(folder, { database: folder.join("clean") });
  for (const part of ["trap", "src"]) {
    assertEquals(filesUnder(folder.join("db", part)), filesUnder(folder.join("clean", part)));
  }
}

Deno.test("eight racing extractors write each file once", async () => {
  using folder = new TempFolder();
  // The largest files go first, and these hold every process back until all eight are at work.
  for (let index = 0; index < 8; index++) folder.write(`in/gate${index}.words`, `meet:${folder.join("met")}:8`);
  for (let index = 0; index < 100; index++) folder.write(`in/${index}.words`, `use:L${index % 30}`);
  const results = await Promise.all(Array.from({ length: 8 }, () => resultOf(spawnExtraction(folder))));

  const sum = (figure: (result: Extracted) => number) => results.reduce((total, each) => total + figure(each), 0);
  assert(results.every(({ files }) => files > 0));
  assertEquals(sum(({ files }) => files), 108);
  assertEquals(sum(({ remarks }) => parseInt(remarks.find((each) => each.endsWith("libraries")) ?? "0")), 30);
  await assertSameAsCleanRun(folder);
});

Deno.test("a run killed at any point is not taken for whole, and a rerun gives a clean run's facts", async () => {
  using folder = new TempFolder({ "in/0.words": "of an earlier run" });
  await extractWords(folder);
  for (let index = 0; index < 20; index++) {
    folder.write(`in/${index}.words`, `use:A${index} pause:2 use:B${index % 3}`.padEnd(300));
  }
  // The smallest file goes last. A run that is to be killed gets no further than that.
  const gate = folder.join("gate");
  folder.write("in/last.words", `meet:${gate}:2`);

  const random = new Random(7);
  for (const delay of [0, 1 + random.int(10), 10 + random.int(30), 40 + random.int(60)]) {
    if (tryList(gate).length > 0) Deno.removeSync(gate, { recursive: true });
    // Without its ledger, the run keeps nothing of the last.
    Deno.removeSync(folder.join("db/extraction/words/ledger.json"));
    const child = spawnExtraction(folder);
    await until(() => tryList(folder.join("db/extraction/words")).some((name) => name.endsWith(".running")));
    await new Promise((resolve) => setTimeout(resolve, delay));
    child.kill("SIGKILL");
    await child.output();
    assertThrows(() => stamp(folder), UserError, "was interrupted");

    folder.write("gate/open", "");
    await extractWords(folder);
    await assertSameAsCleanRun(folder);
  }
});

Deno.test("a run of other sources waits for the one at work, then replaces its facts", async () => {
  using folder = new TempFolder({ "in/a.words": "", "other/b.words": "second" });
  folder.write("in/a.words", `meet:${folder.join("met")}:2`);
  const first = spawnExtraction(folder);
  await until(() => tryList(folder.join("met")).length > 0);
  await extractWords(folder, {
    paths: [folder.join("other")],
    onProgress: ({ isWaiting }) => isWaiting && folder.write("met/go", ""),
  });
  assertEquals((await resultOf(first)).files, 1);
  assertEquals(Object.values(filesUnder(folder.join("db/trap"))).map((text) => text.trim()), ['#1=@"second"']);
});

Deno.test("a failed write stops the run with the path and cause, and leaves no partial file", async () => {
  // The keys make this source's TRAP outgrow the limit on file size below, though the source itself fits.
  using folder = new TempFolder({ "in/big.words": Array.from({ length: 60_000 }, (_, index) => index).join(" ") });
  const options = { paths: [folder.join("in")], database: folder.join("db"), compression: "none" };
  const deno = [Deno.execPath(), ...denoArguments("tests/extract/support/extract_process.ts"), JSON.stringify(options)];
  const limited = new Deno.Command("bash", {
    args: ["-c", 'trap "" XFSZ; ulimit -f 512; exec "$@"', "bash", ...deno],
    stdout: "piped",
    stderr: "piped",
  });
  const { code, stderr } = await outcomeOf(limited.spawn());
  assertNotEquals(code, 0);
  assertStringIncludes(stderr.toLowerCase(), "big.words.trap: file too large");
  assertEquals(filesUnder(folder.join("db/trap")), {});
  assertThrows(() => stamp(folder), UserError, "was interrupted");
});

Deno.test("every thread has stack for far deeper nesting than V8 allows by default", async () => {
  using folder = new TempFolder();
  for (const name of "ab") folder.write(`in/${name}.words`, `meet:${folder.join("met")}:2 nest:30000`);
  assertEquals((await resultOf(spawnExtraction(folder, { threads: 2 }))).diagnostics, []);
  assertEquals(Object.keys(keysOf(folder)), ["a.words", "b.words"]);
});

Deno.test("a worker that runs out of memory ends the run", async () => {
  using folder = new TempFolder();
  for (const name of "ab") folder.write(`in/${name}.words`, `meet:${folder.join("met")}:2 hog`);
  const child = spawnExtraction(folder, { threads: 2 }, { DENO_V8_FLAGS: "--max-old-space-size=100" });
  assertMatch((await outcomeOf(child)).stderr, /a worker crashed while extracting \S+words: .*memory/);
});
