import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { DatabaseSync } from "node:sqlite";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { openDatabaseFile } from "../../src/db/open.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { Random } from "../support/random.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { importToy, openToy } from "./sample.ts";

const FILE_A = '#1=@"a" files(#1, "a")';
const columnsOf = (database, ...names) => database.columns(...names).map((column) => [...column]);
const fileNames = (database) => database.texts("files", "name");
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

Deno.test("entities merge by key across plain, gzip and brotli files, and equal rows become one", async () => {
  using folder = new TempFolder({
    "trap/toy/1.trap": '#1=@"a" files(#1,"a") #2=@"{#1};n" nodes(#2,1,#1,0) #3=* nodes(#3,2,#2,0)',
    "trap/toy/x/2.trap.gz": gzipSync('#7=@"a" files(#7,"a") #1=@"{#7};n" nodes(#1,1,#7,0) #3=* nodes(#3,2,#1,1)'),
    "trap/toy/x/3.trap.br": brotliCompressSync('tags(@"a","t")'),
    "trap/toy/x/4.trap.gz.tmp": "half written",
  });
  using database = await openToy(folder);
  assertEquals(database.query("SELECT * FROM files"), [{ id: 1, name: "a" }]);
  assertEquals(columnsOf(database, "nodes", "id", "parent"), [[2, 3, 4], [1, 2, 2]]);
  assertEquals(database.query("SELECT * FROM tags"), [{ owner: 1, tag: "t" }]);
  assertEquals([database.stamp.rows, database.stamp.trapFiles], [5, 3]);
  assertEquals(database.query("SELECT entity_key(id) AS key FROM nodes").map(({ key }) => key), ["{a};n", null, null]);
  assertEquals([3, 4].map((id) => database.trapFileOf(id)), ["trap/toy/1.trap", "trap/toy/x/2.trap.gz"]);
});

Deno.test("long columns are read whole and in order, however their rows' ids are spread", async () => {
  const named = Array.from({ length: 10_000 }, (_, n) => `files(*,"f${n}") tags(#1,"t${n}")`);
  const gap = Array.from({ length: 30_000 }, (_, n) => `#${n + 2}=*`);
  using folder = new TempFolder({ "trap/toy/1.trap": [FILE_A, ...named, ...gap, 'files(*,"last")'].join("\n") });
  using database = await openToy(folder);
  assertEquals(columnsOf(database, "files", "id"), [[1, ...named.map((_, n) => n + 2), 40_002]]);
  assertEquals(fileNames(database), ["a", ...named.map((_, n) => `f${n}`), "last"]);
  assertEquals(database.texts("tags", "tag"), named.map((_, n) => `t${n}`));
});

Deno.test("a section that two files push is one set of entities", async () => {
  const trap = `${FILE_A} .push @"s" nodes(*,1,#1,0) nodes(*,1,#1,1) .pop`;
  using folder = new TempFolder({ "trap/toy/1.trap": trap, "trap/toy/2.trap": `#9=* ${trap}` });
  using database = await openToy(folder);
  assertEquals(columnsOf(database, "nodes", "idx"), [[0, 1]]);
});

Deno.test("keys that double at each level are expanded only so far", async () => {
  const keys = Array.from({ length: 300 }, (_, n) => `#${n + 2}=@"{#${n + 1}}{#${n + 1}}"`);
  using folder = new TempFolder({ "trap/toy/1.trap": [FILE_A, ...keys].join("\n") });
  using database = await openToy(folder);
  assertEquals(database.keyOf(3), "{{a}{a}}{{a}{a}}");
  assert(database.keyOf(301).length < 2 << 20);
});

Deno.test("numbers, booleans and dates keep their values, however they are spelt", async () => {
  const trap = 'numbers(-5, 2, true, D"2020") numbers(-5, 2.00, 1, "2020") numbers(7, -1e-3, false, D"2021")';
  using folder = new TempFolder({ "trap/toy/1.trap": trap });
  using database = await openToy(folder);
  assertEquals(database.query("SELECT * FROM numbers"), [
    { whole: -5, real: 2, flag: 1, day: "2020" },
    { whole: 7, real: -0.001, flag: 0, day: "2021" },
  ]);
});

Deno.test("tables of any size and strings of any length make a file that SQLite finds sound and can search", async () => {
  const random = new Random(3);
  const integer = () => random.int(2 ** 32) >> random.int(32);
  for (const size of [0, 1, 291, 292, 293, 583, 66_000]) {
    const lengths = [...Array.from({ length: 60 }, (_, n) => 4030 + n), 8150, 8160, 1 << 20];
    const names = Array.from({ length: size }, (_, n) => random.text(9) + "x".repeat(size === 583 && lengths[n] || 0));
    const tags = names.map((_, n) => [1 + random.int(n + 1), `t${random.int(size)}`]);
    const numbers = names.map(integer);
    using folder = new TempFolder({
      "trap/toy/1.trap.gz": gzipSync(
        [
          ...names.map((name, n) => `#${n + 1}=@"${n}" files(#${n + 1},${quoted(name)})`),
          ...tags.map(([owner, tag]) => `tags(#${owner},"${tag}")`),
          ...numbers.map((number) => `numbers(${number},0.5,true,"")`),
        ].join("\n"),
        { level: size % 2 },
      ),
    });
    using database = await openToy(folder);
    assertEquals(database.query("PRAGMA integrity_check"), [{ integrity_check: "ok" }]);
    assertEquals(fileNames(database), names);
    assertEquals(columnsOf(database, "numbers", "whole")[0], [...new Set(numbers)].sort((a, b) => a - b));
    const found = database.query("SELECT f.id || ',' || tag AS row FROM files f CROSS JOIN tags ON owner = f.id");
    assertEquals(found.map(({ row }) => row).sort(), [...new Set(tags.map(String))].sort());
  }
});

Deno.test("importing twice gives the same bytes", async () => {
  using folder = new TempFolder({ "trap/toy/b.trap": 'files(*,"b")', "trap/toy/a.trap": 'files(*,"a")' });
  await importToy(folder);
  const first = Deno.readFileSync(folder.join("toy.sqlite"));
  await importToy(folder);
  assertEquals(Deno.readFileSync(folder.join("toy.sqlite")), first);
  using database = await openToy(folder);
  assertEquals(fileNames(database), ["a", "b"]);
});

Deno.test("opening imports again only when a TRAP file was added, changed or removed", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A });
  const open = async () => {
    using database = await openToy(folder);
    return fileNames(database);
  };
  await open();
  Deno.utimeSync(folder.join("toy.sqlite"), 1, 1);
  assertEquals(await open(), ["a"]);
  assertEquals(Deno.statSync(folder.join("toy.sqlite")).mtime.getTime(), 1000);
  folder.write("trap/toy/b.trap", 'files(*,"b")');
  assertEquals(await open(), ["a", "b"]);
  Deno.utimeSync(folder.write("trap/toy/b.trap", 'files(*,"c")'), 5, 5);
  assertEquals(await open(), ["a", "c"]);
  Deno.removeSync(folder.join("trap/toy/a.trap"));
  assertEquals(await open(), ["c"]);
  Deno.removeSync(folder.join("trap"), { recursive: true });
  assertEquals(await open(), ["c"]);
});

Deno.test("a given dbscheme is remembered", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A });
  await assertRejects(() => openToy(folder, { dbschemes: new Map() }), UserError, "--dbscheme FILE");
  await importToy(folder);
  folder.write("trap/toy/b.trap", 'files(*,"b")');
  using database = await openDatabaseFile(folder.path, { dbschemes: new Map([["toy", "other(int a: int ref)"]]) });
  assertEquals(fileNames(database), ["a", "b"]);
});

Deno.test("a damaged TRAP file is named, and the last good database stays", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A });
  await importToy(folder);
  const good = Deno.readFileSync(folder.join("toy.sqlite"));
  const large = gzipSync("// padding\n".repeat(120_000), { level: 0 });
  for (
    const [name, content] of [
      ["cut.trap.gz", gzipSync(FILE_A).subarray(0, -6)],
      ["large.trap.gz", large.subarray(0, -100)],
      ["empty.trap.gz", ""],
      ["plain.trap.gz", FILE_A],
      ["cut.trap.br", brotliCompressSync(FILE_A.repeat(9)).subarray(0, -3)],
      ["syntax.trap", "files(#1"],
    ]
  ) {
    const path = folder.write(`trap/toy/${name}`, content);
    await assertRejects(() => importToy(folder), UserError, name);
    Deno.removeSync(path);
  }
  assertEquals(Deno.readFileSync(folder.join("toy.sqlite")), good);
});

Deno.test("a small file that expands beyond the limit for reading at once is streamed", async () => {
  using folder = new TempFolder({
    "trap/toy/a.trap.gz": gzipSync(`//${" ".repeat(1021)}\n`.repeat(33 << 10) + FILE_A),
  });
  using database = await openToy(folder);
  assertEquals(fileNames(database), ["a"]);
});

Deno.test("a failed write names the database, and neither it nor a killed import leaves a file behind", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A, "toy.sqlite/in-the-way": "", "toy.sqlite.dead.tmp": "" });
  await assertRejects(() => importToy(folder), UserError, `cannot write ${folder.join("toy.sqlite")}`);
  assertEquals([...Deno.readDirSync(folder.path)].filter(({ name }) => name.endsWith(".tmp")), []);
});

Deno.test("an unfinished extraction is never imported, and only a caller who is told gets the older database", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A });
  await importToy(folder);
  folder.write("extraction/toy/1.running", "");
  folder.write("trap/toy/b.trap", 'files(*,"b")');
  await assertRejects(() => importToy(folder), UserError, "interrupted");
  await assertRejects(() => openToy(folder), UserError, "interrupted");
  let warning = "";
  using database = await openToy(folder, { onOutdated: (problem) => warning = problem });
  assertEquals(fileNames(database), ["a"]);
  assertStringIncludes(warning, "interrupted");
  Deno.removeSync(folder.join("trap"), { recursive: true });
  await assertRejects(() => openToy(folder), UserError, "interrupted");
});

Deno.test("a database of an unknown version, or a stranger's file, is refused with the way to rebuild it", async () => {
  using folder = new TempFolder({ "trap/toy/a.trap": FILE_A });
  await importToy(folder);
  const connection = new DatabaseSync(folder.join("toy.sqlite"));
  connection.exec("PRAGMA user_version = 99");
  connection.close();
  const { message } = await assertRejects(() => openToy(folder), UserError, "format version 99");
  assertStringIncludes(message, "trapline import");
  folder.write("toy.sqlite", "not a database at all");
  await assertRejects(() => openToy(folder), UserError, "trapline import");
  await importToy(folder);
  (await openToy(folder)).close();
});

Deno.test("a folder without TRAP in the right place says what is missing", async () => {
  for (
    const [files, message] of [
      [{ "notes.txt": "" }, "has no TRAP files"],
      [{ "trap/a.trap": "" }, "TRAP files belong in"],
      [{ "trap/toy/a.txt": "" }, "has no *.trap"],
      [{ "trap/toy/a.trap": "", "trap/go/a.trap": "" }, "holds go and toy; choose one with --language"],
    ]
  ) {
    using folder = new TempFolder(files);
    await assertRejects(() => openToy(folder), UserError, message);
  }
});
