import { assertEquals, assertStringIncludes } from "@std/assert";
import { extract } from "../../mod.ts";
import { tryList } from "../../src/platform/paths.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { outcomeOf, spawnScript, trapline } from "../support/trapline.ts";

const SMALL_HEAP = { DENO_V8_FLAGS: "--max-old-space-size=80" };
const MESSAGE = "trapline: out of memory: the heap's limit is 80 MB; " +
  "to raise it, set DENO_V8_FLAGS=--max-old-space-size=160\n";

/** Sources whose text alone is more than the heap holds. */
function writeLargeSources(folder: TempFolder): void {
  const comment = `// ${"x".repeat(2 ** 20)}\n`;
  for (let index = 0; index < 100; index++) folder.write(`in/F${index}.kt`, comment);
}

Deno.test("a full heap ends a command with one line, no temporary folder, and the last good database", async () => {
  using folder = new TempFolder({ "in/A.kt": "fun good() {}" });
  using temporary = new TempFolder();
  await extract({ paths: [folder.join("in")], database: folder.join("db") });
  writeLargeSources(folder);
  const options = { cwd: folder.path, env: { ...SMALL_HEAP, TMPDIR: temporary.path } };
  for (const args of [["scan", "in"], ["extract", "in", "--db=db"]]) {
    assertEquals(await trapline([...args, "--threads=1"], options), { code: 2, stdout: "", stderr: MESSAGE });
  }
  assertEquals(tryList(temporary.path), []);
  const { stdout, stderr } = await trapline(["sql", folder.join("db"), "SELECT name FROM callables WHERE in_source"]);
  assertStringIncludes(stdout, "good", stderr);
});

Deno.test("garbage is not taken for a full heap", async () => {
  const outcome = await outcomeOf(spawnScript("tests/cli/support/make_garbage.ts", [], { env: SMALL_HEAP }));
  assertEquals(outcome, { code: 0, stdout: "done\n", stderr: "" });
});
