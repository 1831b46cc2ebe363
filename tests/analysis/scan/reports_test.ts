import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { htmlReport } from "../../../src/analysis/reports/html/html_report.ts";
import { sarifReport } from "../../../src/analysis/reports/sarif_report.ts";
import { findingsText } from "../../../src/cli/findings_text.ts";
import { runScan } from "../../../src/languages/scan.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { HOSTILE_FILES, HOSTILE_NAME } from "./hostile_text.ts";

const OBEYED = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

Deno.test("scanned text stays text", async (t) => {
  using folder = new TempFolder(HOSTILE_FILES);
  const { result, checkout } = await runScan({ paths: [folder.path] }, {});
  const lines = folder.read(`src/${HOSTILE_NAME}`).split("\n");
  assertEquals(result.findings.length, 1);

  await t.step("in a terminal, where the carets still line up", () => {
    const text = findingsText(result.findings, checkout, { workingFolder: folder.path, hasColor: false });
    assert(!OBEYED.test(text));
    assertStringIncludes(text, "\\u001b]0;title\\u0007");
    const [, code, carets] = text.split("\n");
    // Each of the two ideographs takes two cells.
    assertEquals([carets.indexOf("^"), carets.length], [code.indexOf('"'), code.length - 1 + 2]);
  });

  await t.step("in SARIF, whose paths are relative and whose regions end after the code", () => {
    const text = sarifReport(result, checkout);
    assert(!OBEYED.test(text) && !text.includes(folder.path));
    const [{ locations: [{ physicalLocation }], codeFlows }] = JSON.parse(text).runs[0].results;
    const { artifactLocation: { uri }, region } = physicalLocation;
    assertEquals(decodeURIComponent(new URL(uri, "file:///").pathname), `/src/${HOSTILE_NAME}`);
    assertEquals(lines[1].slice(region.startColumn - 1, region.endColumn - 1), lines[1].slice(18, -1));
    assertStringIncludes(JSON.stringify(codeFlows), "{{0}}");
  });

  await t.step("in a page, which has the source and only its own two scripts", () => {
    const page = htmlReport(result, checkout);
    assert(!OBEYED.test(page));
    assertEquals(page.match(/<\/?script|<img|<!--/g), ["<script", "</script", "<script", "</script"]);
    const { files } = JSON.parse(/id="data".*?>(.*?)<\/script>/.exec(page)![1]);
    assertEquals(files, [{ name: `src/${HOSTILE_NAME}`, lines: lines.slice(0, 2) }]);
  });
});

Deno.test("a very long line is cut around the finding", async () => {
  const padding = "1 + ".repeat(200);
  using folder = new TempFolder({ "A.kt": `fun f(password: String) { ${padding}1; println(password); ${padding}1 }` });
  const { result, checkout } = await runScan({ paths: [folder.path] }, {});
  const [, code, carets] = findingsText(result.findings, checkout, { workingFolder: "/", hasColor: false }).split("\n");
  assert(code.length < 130);
  assertEquals(code.slice(carets.indexOf("^"), carets.length), "password");
});
