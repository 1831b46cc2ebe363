/** Clear-text logging in Go, against the expected results of CodeQL 2.12's own test. */
import { basename } from "@std/path";
import { scan } from "../../../mod.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { atCommit } from "../codegen/checkout.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

const CODEQL_2_12 = "664fdc3b2a95";
const TEST = "go/ql/test/query-tests/Security/CWE-312";

/** Needs `--codeql`. Results are compared by file and line. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  const checkout = codeql === undefined ? undefined : atCommit(codeql, CODEQL_2_12);
  if (checkout === undefined) {
    console.log(`  skipped: it needs --codeql PATH, a repository with commit ${CODEQL_2_12}`);
    return [];
  }
  const files = await checkout.read(checkout.list(TEST));
  const [, results] = files.get(`${TEST}/CleartextLogging.expected`)!.split("#select");
  const expected = new Set(Array.from(results.matchAll(/^\| ([^:]+:\d+):/gm), ([, line]) => line));

  using folder = new TempFolder(Object.fromEntries(files));
  const { findings } = await scan({ paths: [folder.join(TEST)] });
  const found = new Set(
    findings.map(({ steps }) => steps.at(-1)!.place).map((at) => `${basename(at.file)}:${at.line}`),
  );
  const [missed, extra] = [expected.difference(found), found.difference(expected)];
  for (const line of missed) console.log(`  missed ${line}`);
  for (const line of extra) console.log(`  extra ${line}`);
  return [
    { name: "result lines found", value: expected.size - missed.size, atLeast: 27, detail: `of ${expected.size}` },
    { name: "extra lines", value: extra.size, atMost: 2 },
  ];
}
