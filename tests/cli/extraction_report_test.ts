import { assertEquals } from "@std/assert";
import { diagnosticLines, summaryLine } from "../../src/cli/extraction_report.ts";
import type { Diagnostic } from "../../src/extract/language.ts";

function error(path: string, line: number, message = "bad"): Diagnostic {
  const range = { startLine: line, startColumn: 2, endLine: line, endColumn: 3 };
  return { severity: "error", code: "syntax-error", message, path, range };
}

Deno.test("a diagnostic is one line, which a file's name cannot forge", () => {
  assertEquals(diagnosticLines([error("/work/a\nb.kt", 4, "\x1b[0m"), error("/workshop/c.kt", 1)], "/work"), [
    "a\\nb.kt:4:2: error: \\u001b[0m",
    "/workshop/c.kt:1:2: error: bad",
  ]);
});

Deno.test("files with many diagnostics do not crowd out the others", () => {
  const many = Array.from({ length: 400 }, (_, index) => error(`/p/${Math.floor(index / 10)}.kt`, index + 1));
  const lines = diagnosticLines(many, "/p");
  assertEquals(new Set(lines.slice(0, -1).map((line) => line.split(":")[0])).size, 40);
  const listing = '"SELECT * FROM messages"';
  assertEquals(lines.at(-1), `... and 350 more; to see them, give --db DIR and then run trapline sql DIR ${listing}`);
  assertEquals(diagnosticLines(many, "/p", "db").at(-1), `... and 350 more: trapline sql db ${listing}`);
});

Deno.test("a long list in a message is cut between its items, and its paths are relative", () => {
  const message = `left out: ${Array.from({ length: 200 }, (_, index) => `/p/x/p/${100 + index}`).join(", ")}`;
  const kept = Array.from({ length: 65 }, (_, index) => `x/p/${100 + index}`).join(", ");
  assertEquals(diagnosticLines([error("/p/a.kt", 1, message)], "/p"), [
    `a.kt:1:2: error: left out: ${kept} and 135 more`,
  ]);
});

Deno.test("the summary is one line", () => {
  const result = {
    language: "java",
    files: 1,
    lines: 1200,
    unchanged: 0,
    claimedElsewhere: 0,
    remarks: ["all calls bound"],
  };
  assertEquals(
    summaryLine([{ ...result, diagnostics: [error("/a.kt", 1)] }], "db", 0.42),
    "Extracted 1 file (1,200 lines) into db in 0.4 s: all calls bound; 1 error, 0 warnings",
  );
});
