import { basename, dirname } from "@std/path";
import { messageOf } from "../../../src/platform/user_error.ts";
import { CodeTree } from "../../support/code_tree.ts";
import { extractedKotlin } from "../../support/extracted_kotlin.ts";
import { codeqlCheckout } from "../database/codeql_files.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { COMPARISONS } from "./expected_rows.ts";

const TESTS = "java/ql/test-kotlin2/library-tests";

/** Extracts each of CodeQL's Kotlin tests, checks its database, and compares its code with the expected rows. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) {
    console.log("  skipped: it needs --codeql PATH");
    return [];
  }
  const checkout = codeqlCheckout(codeql);
  const paths = checkout.list(TESTS).filter((path) => /\.(kt|java|expected)$/.test(path));
  const folders = [...Map.groupBy(paths, (path) => dirname(path))].filter(([, inside]) =>
    inside.some((path) => path.endsWith(".kt"))
  );
  const tallies = COMPARISONS.map((comparison) => ({ comparison, matched: 0, expected: 0, surplus: 0 }));
  let sound = 0;

  for (const [folder, inside] of folders) {
    // A partial clone may lack its largest files. The folder then counts as a miss.
    const entries = [...await checkout.read(inside).catch((thrown) => console.log(`  ${messageOf(thrown)}`)) ?? []];
    if (entries.length === 0) continue;
    const sources = entries.filter(([path]) => !path.endsWith(".expected"));
    using extracted = await extractedKotlin(Object.fromEntries(sources.map(([path, text]) => [basename(path), text])));
    const problems = extracted.problems();
    if (problems.length === 0) sound++;
    for (const problem of problems) console.log(`  ${folder.slice(TESTS.length + 1)}: ${problem}`);
    const tree = new CodeTree(extracted.database);
    for (const [fullPath, text] of entries) {
      const path = fullPath.slice(TESTS.length + 1);
      const tally = path.endsWith(".expected") && tallies.find(({ comparison }) => comparison.applies(path));
      const expected = tally ? tally.comparison.expected(text) : [];
      if (!tally || expected.length === 0) continue;
      const actual = tally.comparison.actual(tree);
      const missing = without(expected, actual);
      const surplus = tally.comparison.isPartial ? [] : without(actual, expected);
      for (const row of missing) console.log(`  ${path}: - ${row}`);
      for (const row of surplus) console.log(`  ${path}: + ${row}`);
      tally.expected += expected.length;
      tally.matched += expected.length - missing.length;
      tally.surplus += surplus.length;
    }
  }
  return [
    percentage("test folders that extract and check cleanly", sound, folders.length),
    ...tallies.flatMap(({ comparison: { name, isPartial }, matched, expected, surplus }) => [
      percentage(name, matched, expected),
      ...isPartial ? [] : [{ name: "  rows that CodeQL does not have", value: surplus }],
    ]),
  ];
}

/** Each row of `taken` cancels one equal row. */
function without(rows: readonly string[], taken: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const row of taken) counts.set(row, (counts.get(row) ?? 0) + 1);
  return rows.filter((row) => {
    const left = counts.get(row) ?? 0;
    counts.set(row, left - 1);
    return left <= 0;
  });
}
