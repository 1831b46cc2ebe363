import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { TempFolder } from "../support/temp_folder.ts";
import { repositoryPath, trapline } from "../support/trapline.ts";

const WEAK = 'fun digest() = java.security.MessageDigest.getInstance("MD5")\n';

Deno.test("the sample's three flaws are shown with their code and paths, and nothing is left behind", async () => {
  using scratch = new TempFolder();
  const options = { cwd: repositoryPath("docs/sample/src/main"), env: { TMPDIR: scratch.path } };
  const { code, stdout, stderr } = await trapline(["scan", "../.."], options);
  assertEquals(code, 1, stderr);
  assertEquals(Array.from(stdout.matchAll(/^(\S+): (\w+): .*\[(.*)\]$/gm), (match) => match.slice(1).join(" ")), [
    "kotlin/library/Catalog.kt:16:36 high sql-injection, CWE-89",
    "kotlin/library/Covers.kt:9:16 critical command-injection, CWE-78",
    "kotlin/library/Main.kt:18:14 medium cleartext-logging, CWE-532",
  ]);
  assertStringIncludes(
    stdout,
    '  18 | log.info("Starting with $settings")\n     |          ^^^^^^^^^^^^^^^^^^^^^^^^^\n',
  );
  assertMatch(stdout, /^ +1\. kotlin\/library\/Site.kt:30: comes from `getRequestURI`.*\n +val pair = /m);
  assertMatch(stderr, /^java: 7 files \(\d+ lines\), 0 with errors; 100% of \d+ calls bound/);
  assertMatch(stderr, /\n3 findings \(1 critical, 1 high, 1 medium\) in [\d.]+ s\n$/);
  assertEquals([...Deno.readDirSync(scratch.path)], []);
});

Deno.test("--fail-on decides the exit status, and the output's ending its format", async () => {
  using folder = new TempFolder({ "A.kt": WEAK });
  const run = (...flags: string[]) => trapline(["scan", "A.kt", ...flags], { cwd: folder.path });
  const [below, at] = await Promise.all([
    run("--fail-on=high", "-o", "a.sarif.json"),
    run("--fail-on=medium", "-o", "a.html"),
  ]);
  assertEquals([below.code, below.stdout, at.code, at.stdout], [0, "", 1, ""]);
  assertEquals(JSON.parse(folder.read("a.sarif.json")).runs[0].results.length, 1);
  assertMatch(folder.read("a.html"), /^<!doctype html>/);
});

Deno.test("bad input is named, exits with 2 and writes nothing", async () => {
  using folder = new TempFolder({
    "A.kt": WEAK,
    "models.yml": 'extensions:\n  - addsTo: { pack: a/java, extensible: sinkModel }\n    data:\n      - ["a", "B"]\n',
    "huge": "",
    "old.sarif": '{\n  "version": "2.1.0",\n  "runs": [,]\n}\n',
  });
  Deno.truncateSync(folder.join("huge"), 2 ** 28 + 1);
  const cases: [string[], RegExp][] = [
    [["--models", "models.yml", "-o", "out"], /models\.yml:4\b.*a list of 9 values/],
    [["--baseline", "old.sarif", "-o", "out"], /old\.sarif:3: the baseline is not valid JSON/],
    [["--baseline", "old.sarif", "-o", "./old.sarif"], /would replace the baseline/],
    [["--baseline", "huge"], /huge: it is larger than the limit of 256 MiB/],
    [["--models", "huge"], /huge: it is larger than the limit of 256 MiB/],
    [["--db", "/dev/shm/db"], /\/dev\/shm\/db: the sandbox keeps trapline out of/],
    [["-o", "missing/out"], /cannot write missing\/out: no such folder/],
  ];
  await Promise.all(cases.map(async ([flags, message]) => {
    const { code, stdout, stderr } = await trapline(["scan", "A.kt", ...flags], { cwd: folder.path });
    assertEquals([code, stdout], [2, ""]);
    assertMatch(stderr, message);
  }));
  assertEquals(Array.from(Deno.readDirSync(folder.path), ({ name }) => name).sort(), [
    "A.kt",
    "huge",
    "models.yml",
    "old.sarif",
  ]);
});
