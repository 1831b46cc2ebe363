/** Clear-text logging in Swift, against the marks in CodeQL 2.21's own test. */
import { scan } from "../../../mod.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { atCommit } from "../codegen/checkout.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

const CODEQL_2_21 = "663c83d8c68b";
const TEST = "swift/ql/test/query-tests/Security/CWE-312/cleartextLoggingTest.swift";

/** Needs `--codeql`. The marks that CodeQL itself misses count too. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  const text = codeql && (await atCommit(codeql, CODEQL_2_21)?.read([TEST]))?.get(TEST);
  if (!text) {
    console.log(`  skipped: it needs --codeql PATH, a repository with commit ${CODEQL_2_21}`);
    return [];
  }
  const lines = text.split("\n");
  const marked = new Set(lines.flatMap((line, index) => line.includes("hasCleartextLogging") ? index + 1 : []));
  using folder = new TempFolder({ "test.swift": text });
  const { findings } = await scan({ paths: [folder.path] });
  const found = new Set(findings.map(({ steps }) => steps.at(-1)!.place.line));
  const [missed, extra] = [marked.difference(found), found.difference(marked)];
  for (const line of [...missed, ...extra]) {
    console.log(`  ${missed.has(line) ? "missed" : "extra"} ${line}: ${lines[line - 1].trim()}`);
  }
  return [
    { name: "marked lines found", value: marked.size - missed.size, detail: `of ${marked.size}` },
    { name: "unmarked lines reported", value: extra.size, atMost: 0 },
  ];
}
