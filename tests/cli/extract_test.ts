import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { extract } from "../../mod.ts";
import { checkDatabase } from "../../src/db/check/check.ts";
import { importedJava } from "../support/database.ts";
import { filesUnder } from "../support/files_under.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { repositoryPath, trapline } from "../support/trapline.ts";

const SAMPLE = repositoryPath("docs/sample");

Deno.test("the sample becomes a sound database, and threads and shards change none of its bytes", async () => {
  using folder = new TempFolder();
  const flags = ["--db", "db", "--threads=2", "--compression=none"];
  const { code, stdout, stderr } = await trapline(["extract", SAMPLE, ...flags], { cwd: folder.path });
  assertEquals([code, stdout], [0, ""], stderr);
  assertMatch(stderr, /^Extracted 7 files \(\d+ lines\) into db in .* 1 Java file; 0 errors, 0 warnings\n$/);

  for (const index of [2, 1]) {
    await extract({
      paths: [SAMPLE],
      database: folder.join("shards"),
      compression: "none",
      shard: { index, count: 2 },
    });
  }
  assertEquals(filesUnder(folder.join("shards/trap")), filesUnder(folder.join("db/trap")));

  using database = await importedJava(folder.join("db"));
  assertEquals(checkDatabase(database).violations, []);
  assertEquals(database.query("SELECT class, line FROM calls WHERE name = 'executeQuery' ORDER BY line"), [
    { class: "java.sql.Statement", line: 16 },
    { class: "java.sql.PreparedStatement", line: 22 },
  ]);
  assertEquals(database.query("SELECT name FROM callables WHERE name LIKE 'takeBack%'"), [{
    name: "takeBack$library",
  }]);
});

Deno.test("other encodings and line ends give the facts of a clean file, under any path", async () => {
  const kotlin = 'package p\n\n/** Grüße\n */\nfun größe() = """中\n😀""".length + J.size()\n';
  const java = "package p;\n\n/** é */\nclass J {\n  static int size() { return 1; }\n}\n";
  using folder = new TempFolder();
  const factsOf = async (encode: (text: string) => string | Uint8Array) => {
    folder.write("my código 中/A b.kt", encode(kotlin));
    folder.write("my código 中/J.java", encode(java));
    const database = folder.join("db é");
    const [{ files, diagnostics }] = await extract({
      paths: [folder.join("my código 中")],
      database,
      compression: "none",
    });
    assertEquals([files, diagnostics], [2, []]);
    return filesUnder(folder.join("db é/trap/java/sources"));
  };
  const clean = await factsOf((text) => text);
  assertStringIncludes(Object.values(clean)[0], '"größe"');
  assertEquals(await factsOf((text) => `\ufeff${text.replaceAll("\n", "\r\n")}`), clean);
  assertEquals(await factsOf((text) => Buffer.from(`\ufeff${text}`, "utf16le")), clean);
});

Deno.test("each bad input is named on standard error and in the database, and the rest is extracted", async () => {
  using folder = new TempFolder({
    "in/Good.kt": "fun good() = missing()",
    "in/Latin.kt": Buffer.from("// caf\xe9\nfun latin() {}", "latin1"),
    "in/Syntax.kt": "fun syntax() {\n  val = 1\n}\nfun after() {}",
    "corrupt.jar": "not a zip file",
  });
  Deno.symlinkSync("nowhere", folder.join("in/Gone.kt"));
  const { code, stderr } = await trapline(["extract", "in", "--db=db", "--classpath=corrupt.jar"], {
    cwd: folder.path,
  });
  assertEquals(code, 0, stderr);
  assertEquals(stderr.split("\n").slice(0, -2).map((line) => /^([^:]+).*?: (error|warning): \S/.exec(line)?.[1]), [
    "corrupt.jar",
    "in/Gone.kt",
    "in/Latin.kt",
    "in/Syntax.kt",
  ]);

  using database = await importedJava(folder.join("db"));
  const column = (sql: string) => database.query(sql).map((row) => String(Object.values(row)[0]).split("/").at(-1));
  assertEquals(column("SELECT DISTINCT file FROM messages ORDER BY file"), [
    "corrupt.jar",
    "Gone.kt",
    "Good.kt",
    "Latin.kt",
    "Syntax.kt",
  ]);
  assertEquals(column("SELECT name FROM callables WHERE in_source ORDER BY name"), [
    "after",
    "good",
    "latin",
    "syntax",
  ]);
  assertEquals(checkDatabase(database).violations, []);
});

Deno.test("with no sources, or nowhere to write, the command fails in one line", async () => {
  using folder = new TempFolder({ "empty/notes.txt": "", "in/A.kt": "class A", "file": "" });
  const run = (...args: string[]) => trapline(["extract", ...args], { cwd: folder.path });
  const [empty, blocked] = await Promise.all([run("empty", "--db", "db"), run("in", "--db", "file/db")]);
  assertEquals([empty.code, blocked.code], [2, 2]);
  assertMatch(empty.stderr, /^trapline: no source files \(\.kt, \.kts, \.java, .*\) to extract in empty\n$/);
  assertMatch(blocked.stderr, /^trapline: cannot write file\/db: not a directory.*\n$/i);
});
