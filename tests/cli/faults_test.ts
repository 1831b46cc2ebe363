import { assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { extract, openDatabase } from "../../mod.ts";
import { removeTree } from "../../src/platform/folder_tree.ts";
import { tryList } from "../../src/platform/paths.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { denoArguments, type Outcome, outcomeOf, spawnScript, trapline } from "../support/trapline.ts";
import { until } from "../support/until.ts";

const NAMES = "SELECT name FROM callables WHERE in_source";
const ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n";

/** A finished extraction that was never imported, of sources that have since grown. */
async function outdatedProject(): Promise<TempFolder> {
  const folder = new TempFolder({ "in/A.kt": "fun good() {}" });
  await extract({ paths: [folder.join("in")], database: folder.join("db") });
  folder.write(
    "in/A.kt",
    Array.from({ length: 5_000 }, (_, index) => `fun f${index}() = "${index}".length\n`).join(""),
  );
  return folder;
}

async function assertLastGoodIsUsable(folder: TempFolder): Promise<void> {
  await assertRejects(() => openDatabase(folder.join("db")), UserError, "was interrupted");
  const { code, stdout, stderr } = await trapline(["sql", folder.join("db"), NAMES, "--format=json"]);
  assertEquals([code, JSON.parse(stdout)], [0, [{ name: "good" }]], stderr);
  assertStringIncludes(stderr, "last finished extraction");
}

/** A limit on the size of files stands in for a full disk. */
function withoutSpace(args: readonly string[], cwd: string): Promise<Outcome> {
  const deno = [Deno.execPath(), ...denoArguments("src/cli/main.ts"), ...args];
  const script = 'trap "" XFSZ; ulimit -f 64; exec "$@"';
  return outcomeOf(
    new Deno.Command("bash", { args: ["-c", script, "bash", ...deno], cwd, stdout: "piped", stderr: "piped" }).spawn(),
  );
}

Deno.test("Ctrl-C ends an extraction with one line, and the last good database can be queried", async () => {
  using folder = await outdatedProject();
  const child = spawnScript("src/cli/main.ts", ["extract", "in", "--db", "db"], { cwd: folder.path });
  await until(() => tryList(folder.join("db/extraction/java")).some((name) => name.endsWith(".running")));
  await until(() => tryList(folder.join("db/extraction/java/last-good/trap")).length > 0);
  child.kill("SIGINT");
  assertMatch((await outcomeOf(child)).stderr, /^trapline: interrupted by SIGINT.*\n$/);
  assertEquals((await child.status).signal, "SIGINT");
  // As if it had been stopped before it made this folder.
  removeTree(folder.join("db/trap/java"));
  await assertLastGoodIsUsable(folder);
});

Deno.test("a signal ends a scan, and its temporary folder goes", async () => {
  // With many small files, a write is always about to make the folder again.
  using folder = new TempFolder(Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`in/m${i}.py`, "pass"])));
  using temporary = new TempFolder();
  const child = spawnScript("src/cli/main.ts", ["scan", "in"], { cwd: folder.path, env: { TMPDIR: temporary.path } });
  await until(() => tryList(temporary.path).some((name) => tryList(temporary.join(name, "db/src")).length > 0));
  child.kill("SIGTERM");
  const { stdout, stderr } = await outcomeOf(child);
  assertMatch(stdout + stderr, /^trapline: interrupted by SIGTERM.*\n$/);
  assertEquals(tryList(temporary.path), []);
});

Deno.test("a signal ends a QL test, and its temporary folder goes", async () => {
  using folder = new TempFolder({ "a.py": "pass", "a.ql": "int n() { result = [0, n() + 1] }\nselect count(n())" });
  using temporary = new TempFolder();
  const child = spawnScript("src/cli/main.ts", ["test", "."], { cwd: folder.path, env: { TMPDIR: temporary.path } });
  await until(() =>
    tryList(temporary.path).some((name) => tryList(temporary.join(name, "db")).includes("python.sqlite"))
  );
  child.kill("SIGTERM");
  assertMatch((await outcomeOf(child)).stderr, /^trapline: interrupted by SIGTERM.*\n$/);
  assertEquals(tryList(temporary.path), []);
});

Deno.test("Ctrl-C is heard while a query never returns", async () => {
  using folder = await outdatedProject();
  const child = spawnScript("src/cli/main.ts", ["sql", "db", ENDLESS], { cwd: folder.path });
  await until(() => tryList(folder.join("db")).includes("java.sqlite"));
  child.kill("SIGINT");
  assertMatch((await outcomeOf(child)).stderr, /^trapline: interrupted by SIGINT.*\n$/);
});

Deno.test("an import clears away what an interrupted one left", async () => {
  using folder = await outdatedProject();
  for (const name of ["java.sqlite.1.tmp", "java.sqlite.1.tmp-journal"]) folder.write(`db/${name}`, "");
  using _ = await openDatabase(folder.join("db"));
  assertEquals(tryList(folder.join("db")).filter((name) => name.includes("sqlite")), ["java.sqlite"]);
});

Deno.test("a full disk ends an extraction or import with one line, and the last good database can be queried", async () => {
  using folder = await outdatedProject();
  for (const args of [["import", "db"], ["extract", "in", "--db", "db"]]) {
    const { code, stderr } = await withoutSpace(args, folder.path);
    assertMatch(stderr, /^trapline: cannot write .*db\/.*: .*\n$/);
    assertEquals(code, 2);
  }
  assertEquals(tryList(folder.join("db")).filter((name) => name.includes("sqlite")), []);
  await assertLastGoodIsUsable(folder);
});

Deno.test("a report that does not fit on the disk leaves the earlier one", async () => {
  using folder = new TempFolder({ "a.py": `import os\n${"os.system(input())\n".repeat(150)}`, "r.sarif": "earlier" });
  const args = ["scan", "a.py", "--db=db", "-o"];
  await trapline([...args, "-"], { cwd: folder.path });
  const { code, stderr } = await withoutSpace([...args, "r.sarif"], folder.path);
  assertEquals([code, stderr], [2, "trapline: cannot write r.sarif: file too large\n"]);
  assertEquals([folder.read("r.sarif"), tryList(folder.path)], ["earlier", ["a.py", "db", "r.sarif"]]);
});

Deno.test("a link that came with the tests does not lead a result out of their folder", async () => {
  using folder = new TempFolder({ "tests/a.ql": "select 1", "tests/a.py": "pass", "outside": "kept" });
  Deno.symlinkSync("../outside", folder.join("tests/a.actual"));
  const { code } = await trapline(["test", "tests"], { cwd: folder.path });
  assertEquals([code, folder.read("tests/a.actual"), folder.read("outside")], [1, "| 1 |\n", "kept"]);
});

Deno.test("lambdas nested past the limit, and a named pipe on the classpath, are refused without a wait", async () => {
  using folder = new TempFolder({ "in/A.kt": `val deep = ${"run { ".repeat(5000)}1${" }".repeat(5000)}` });
  await new Deno.Command("mkfifo", { args: [folder.join("pipe.jar")] }).output();
  const { code, stderr } = await trapline(["extract", "in", "--db=db", "--classpath=pipe.jar"], { cwd: folder.path });
  assertEquals(code, 0, stderr);
  assertMatch(stderr, /pipe\.jar: it is not a regular file\n.*A\.kt:1:\d+: error: The code is nested more than 400/);
});

Deno.test("variables that the YAML parser takes for its own add nothing to the output", async () => {
  using folder = new TempFolder({ "toy.yml": "classes:\n  Element: {}\n" });
  const options = { cwd: folder.path, env: { LOG_TOKENS: "1", LOG_STREAM: "1" } };
  const { code, stdout } = await trapline(["codegen", "--schema=toy.yml", "--out=out", "--generate=dbscheme"], options);
  assertEquals([code, stdout], [0, ""]);
});
