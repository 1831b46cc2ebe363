import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { scan } from "../../../mod.ts";
import { readBaseline } from "../../../src/analysis/findings/baseline.ts";
import { sarifReport } from "../../../src/analysis/reports/sarif_report.ts";
import { noticesOf } from "../../../src/analysis/reports/summary.ts";
import { runScan } from "../../../src/languages/scan.ts";
import { UserError } from "../../../src/platform/user_error.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const HEAD = "import java.security.MessageDigest.getInstance\n";

Deno.test("a baseline hides old findings in another checkout after their lines move, but not a new one", async () => {
  const body = ['getInstance("MD5")', 'getInstance("MD5")', 'getInstance("SHA1")'];
  using before = new TempFolder({ "src/A.kt": `${HEAD}fun f() {\n${body.join("\n")}\n}` });
  const { result, checkout } = await runScan({ paths: [before.path] }, {});
  const baseline = before.write("old.sarif", sarifReport(result, checkout));

  const moved = body.map((line) => `\n\t\t${line} // a remark`).join("\r\n");
  using after = new TempFolder({
    ".git/HEAD": "",
    "src/A.kt": `${HEAD}fun g() { ${body[0]} }\nfun f() {${moved}\n${body[0]}\n}`,
  });
  const { findings, known } = await scan({ paths: [after.join("src")], baseline });
  assertEquals([findings.map(({ place }) => place.line), known], [[2, 9], 3]);
});

Deno.test("a malformed baseline names its file and the place of the fault", () => {
  using folder = new TempFolder();
  const withResult = (result: unknown) =>
    JSON.stringify({
      version: "2.1.0",
      runs: [{ results: [{ partialFingerprints: { "trapline/v1": "a:1" } }, result] }],
    });
  const cases = [
    ["", "b.sarif:1: the baseline is not valid JSON"],
    ['{\n"a": 1,\n"b": tru\n}', "b.sarif:3: the baseline is not valid JSON"],
    ['{\n"a": "text",\n"b": [1,\n', "b.sarif:4: the baseline is not valid JSON"],
    ["null", "b.sarif: a baseline must be SARIF 2.1.0"],
    ['{"version": "2.1.0", "runs": [{}]}', 'b.sarif: run 1 has no list "results"'],
    [withResult(7), "b.sarif: run 1, result 2 has no fingerprint"],
    [withResult({ partialFingerprints: { "trapline/v2": "a" } }), 'result 2 has the fingerprint "trapline/v2"'],
  ];
  for (const [text, message] of cases) {
    assertThrows(() => readBaseline(folder.write("b.sarif", text)), UserError, message);
  }
  assertThrows(() => readBaseline(folder.join("absent")), UserError, "absent: no such file");
});

Deno.test("a comment silences the statement that it is on or above, for the rules that it names", async () => {
  const text = `${HEAD}fun f() {
    getInstance("MD5") // trapline-ignore
    getInstance("MD5") // reported
    // trapline-ignore sql-injection, weak-cryptography: only a checksum
    // and more words
    getInstance(
        "MD5",
    )
    getInstance("MD5") // trapline-ignore sql-injection: reported
    /* trapline-ignore */ getInstance("MD5")
    getInstance("MD5") // reported
    getInstance("MD5"); "// trapline-ignore" // reported
    // trapline-ignore

    getInstance("MD5") // reported
    getInstance("MD5") // trapline-ignored, so reported
    listOf(
        getInstance("MD5"), // trapline-ignore
        getInstance("MD5"), // reported
    )
}`;
  using folder = new TempFolder({ "A.kt": text });
  const { findings, suppressed } = await scan({ paths: [folder.path] });
  const reported = text.split("\n").flatMap((line, index) => line.endsWith("reported") ? index + 1 : []);
  assertEquals([findings.map(({ place }) => place.line), suppressed], [reported, 4]);
});

Deno.test("shards share out the findings, and rules can be chosen", async () => {
  const functions = Array.from({ length: 8 }, (_, i) => `fun f${i}(password: String) = println(password)\n`);
  using folder = new TempFolder({ "A.kt": `${HEAD}${functions.join("")}val weak = getInstance("MD5")` });
  const linesOf = async (index: number) =>
    (await scan({ paths: [folder.path], rules: ["cleartext-logging"], shard: { index, count: 2 } })).findings
      .map(({ place }) => place.line);
  const parts = [await linesOf(1), await linesOf(2)];
  assertEquals([parts.flat().sort(), parts.every((part) => part.length > 0)], [[2, 3, 4, 5, 6, 7, 8, 9], true]);
  await assertRejects(
    () => scan({ paths: [folder.path], rules: ["sql-injecton"] }),
    UserError,
    "Did you mean sql-injection?",
  );
});

Deno.test("the summary tells of files with errors, unbound calls and unusable rows, and a user's model is used", async () => {
  using folder = new TempFolder({
    "A.kt": "import acme.web.*\nfun f(s: java.sql.Statement) { s.execute(readField()) }",
    "Huge.kt": new Uint8Array(33 * 2 ** 20),
    "models/a.yml": `extensions:
      - addsTo: { pack: codeql/java-all, extensible: sourceModel }
        data:
          - ["acme.web", "FormsKt", false, "readField", "", "", "ReturnValue", "remote", "manual"]
      - addsTo: { pack: codeql/java-all, extensible: somethingElse }
        data: [["a"], ["b"]]`,
  });
  const result = await scan({ paths: [folder.path], models: [folder.join("models")] });
  assertEquals(result.findings.map(({ rule }) => rule), ["sql-injection"]);
  const [read, , loaded] = noticesOf(result).map(({ message }) => message);
  assertEquals(read.replace(/^.*\), /, ""), "1 with errors; 50% of 2 calls bound");
  assertEquals(loaded, "models: 1 row loaded, 2 unusable");
});

Deno.test("the logging rules follow an exception back to where its data started, and no further", async () => {
  using folder = new TempFolder({
    "A.kt": `fun check(text: String): Unit = throw Exception(text)
      fun signIn(password: String) { try { check(password) } catch (e: Exception) { println(e.message); throw e } }
      fun anyCaller() { try { signIn("") } catch (e: Exception) { println(e.message) } }`,
  });
  assertEquals((await scan({ paths: [folder.path] })).findings.map(({ place }) => place.line), [2]);
});
