import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { UserError } from "../../src/platform/user_error.ts";
import { filesUnder } from "../support/files_under.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { extractWords, keysOf } from "./support/word_database.ts";

Deno.test("each source gets a TRAP file and an archived copy, in UTF-8", async () => {
  using folder = new TempFolder({ "in/a.words": "one\r\ntwo", "in/x/b.words": Buffer.from("\ufeffé\n", "utf16le") });
  const { files, lines, remarks } = await extractWords(folder);
  assertEquals([files, lines, remarks], [2, 3, ["1 sessions", "3 words"]]);
  assertEquals(keysOf(folder), { "a.words": ["one", "two"], "x/b.words": ["é"] });
  assertEquals(filesUnder(folder.join("db/src", folder.path, "in")), { "a.words": "one\r\ntwo", "x/b.words": "é\n" });
});

Deno.test("a bad source gets a diagnostic in its own file, and the others are extracted", async () => {
  using folder = new TempFolder({
    "in/crash.words": "warn:early lost crash",
    "in/deep.words": "nest:10000000",
    "in/good.words": "fine hush:unresolved",
    "in/latin.words": Buffer.from("caf\xe9", "latin1"),
  });
  Deno.symlinkSync("gone", folder.join("in/dangling.words"));
  Deno.symlinkSync("/dev/null", folder.join("in/device.words"));
  Deno.truncateSync(folder.write("in/huge.words", ""), 33 * 2 ** 20);
  const { files, diagnostics } = await extractWords(folder);
  assertEquals(files, 2);
  assertEquals(keysOf(folder), {
    "crash.words": ["warning;early", "error;internal-error"],
    "dangling.words": ["error;unreadable-file"],
    "deep.words": ["error;nested-too-deeply"],
    "device.words": ["error;unreadable-file"],
    "good.words": ["fine", "hush:unresolved", "warning;unresolved"],
    "huge.words": ["error;unreadable-file"],
    "latin.words": ["caf\ufffd", "warning;invalid-bytes"],
  });
  assertEquals(diagnostics.map(({ path, message }) => `${path?.split("/").at(-1)}: ${message.split(";")[0]}`), [
    "crash.words: early",
    "crash.words: the file was not extracted: internal error: the extractor broke",
    "dangling.words: cannot read the file: no such file or directory",
    "deep.words: the file was not extracted: it is nested too deeply",
    "device.words: cannot read the file: it is not a regular file",
    "huge.words: cannot read the file: it is larger than the limit of 32 MiB",
    "latin.words: invalid UTF-8 bytes in 1 place were read as U+FFFD",
  ]);
});

Deno.test("a withdrawn attempt leaves no facts, diagnostics or counts, but its shared files stay", async () => {
  using folder = new TempFolder({ "in/a.words": "warn:w use:L again end" });
  const { files, diagnostics, remarks } = await extractWords(folder);
  assertEquals([files, diagnostics.length, remarks], [1, 1, ["1 libraries", "1 sessions", "4 words"]]);
  assertEquals(keysOf(folder), { "a.words": ["warn:w", "use:L", "again", "end", "warning;w"] });
});

Deno.test("any name makes a shared file of its own inside the database, and a broken one costs only itself", async () => {
  const names = ["../../../../../escape", "a/B", "a/b", "a?b", "a*b", "x".repeat(400)];
  using folder = new TempFolder({ "in/a.words": [...names, "broken"].map((name) => `use:${name}`).join(" ") });
  const { files, diagnostics } = await extractWords(folder);
  assertEquals(Object.values(keysOf(folder, "shared")).flat().sort(), names.map((name) => `library;${name}`).sort());
  assertEquals([files, diagnostics.map(({ code }) => code)], [1, ["internal-error"]]);
});

Deno.test("a source whose name is as long as the system allows is extracted", async () => {
  using folder = new TempFolder({ [`in/${"n".repeat(249)}.words`]: "long" });
  await extractWords(folder);
  assertEquals(Object.values(keysOf(folder)), [["long"]]);
});

Deno.test("threads share the work, and what they have in common is stored and counted once", async () => {
  using folder = new TempFolder();
  for (const name of "abc") folder.write(`in/${name}.words`, `meet:${folder.join("met")}:3 use:L jar:/x.jar`);
  const threaded = await extractWords(folder, { threads: 3 });
  assertEquals(threaded.remarks, ["1 libraries", "1 sessions", "9 words"]);
  assertEquals(Object.values(keysOf(folder, "diagnostics")), [["error;corrupt-jar"]]);
  assertEquals(await extractWords(folder, { threads: 1, database: folder.join("serial") }), threaded);
  assertEquals(filesUnder(folder.join("db/trap")), filesUnder(folder.join("serial/trap")));
});

Deno.test("a worker that dies ends the run, naming its source", async () => {
  using folder = new TempFolder();
  for (const name of "ab") folder.write(`in/${name}.words`, `meet:${folder.join("met")}:2 die`);
  const error = await assertRejects(() => extractWords(folder, { threads: 2 }), UserError, "a worker crashed");
  assertStringIncludes(error.message, folder.join("in"));
});

Deno.test("progress runs from none to all", async () => {
  using folder = new TempFolder({ "in/a.words": "pause:120", "in/b.words": "pause:120" });
  const seen = new Set<string>();
  await extractWords(folder, { onProgress: ({ done, total }) => seen.add(`${done}/${total}`) });
  assertEquals([[...seen][0], [...seen].at(-1)], ["0/2", "2/2"]);
});

Deno.test("without a database, CodeQL's variables say where to write, and a later run replaces a file", async () => {
  using folder = new TempFolder({ "in/a.words": "old", "in/b.notes": "no variable names this language" });
  const environment = {
    CODEQL_EXTRACTOR_WORDS_TRAP_DIR: folder.join("db/trap/words"),
    CODEQL_EXTRACTOR_WORDS_SOURCE_ARCHIVE_DIR: folder.join("in/archive"),
  };
  await extractWords(folder, { database: undefined, environment });
  folder.write("in/a.words", "new");
  await new Promise((resolve) => setTimeout(resolve, 5));
  await extractWords(folder, { database: undefined, environment });
  assertEquals(keysOf(folder), { "a.words": ["new"] });
  assertEquals(Object.values(filesUnder(folder.join("in/archive"))), ["new"]);
  await assertRejects(() => extractWords(folder, { database: undefined }), UserError, "give --db DIR, or set CODEQL");
});

Deno.test("with no sources, nothing is written", async () => {
  using folder = new TempFolder({ "in/readme.md": "" });
  await assertRejects(() => extractWords(folder), UserError, "no source files (.words, .notes)");
  assert(![...Deno.readDirSync(folder.path)].some(({ name }) => name === "db"));
});
