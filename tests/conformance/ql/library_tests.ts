/** CodeQL's own tests of its Kotlin extractor, unchanged, on our extractor and our evaluator. */
import { ensureDirSync } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { extractForTest } from "../../../src/cli/test_database.ts";
import { tryList } from "../../../src/platform/paths.ts";
import { Compiler } from "../../../src/ql/compiler.ts";
import { differenceLines } from "../../../src/ql/testing/difference.ts";
import { runTests, type TestOutcome, type TestSetting } from "../../../src/ql/testing/run_tests.ts";
import { findTests } from "../../../src/ql/testing/test_files.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { KNOWN_CAUSES, knownDifference } from "./known_differences.ts";
import { LIBRARY_TESTS, unpackedCodeql } from "./unpacked_codeql.ts";

const CAUSES = ["extractor", "evaluator", "time", ...KNOWN_CAUSES, "sources absent from the checkout"] as const;
const SECONDS_FOR_EACH = 120;

/** Needs `--codeql`. Each test's result and diff, and each folder's database, stay in `.cache/ql-tests`. */
export async function measure({ codeql, only }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) {
    console.log("  skipped: it needs --codeql PATH");
    return [];
  }
  const { root, absent } = await unpackedCodeql(codeql);
  const nameOf = (path: string) => relative(join(root, LIBRARY_TESTS), path);
  const kept = (path: string) => repositoryPath(`.cache/ql-tests/${nameOf(path)}`);
  const tests = findTests(join(root, LIBRARY_TESTS)).filter((test) => only?.test(nameOf(test)) ?? true);
  const setting: TestSetting = {
    compiler: new Compiler([root], new Map()),
    limits: { seconds: SECONDS_FOR_EACH },
    extract: (folder, language, options) => extractForTest(folder, language, options, join(kept(folder), "db")),
  };

  const causes: typeof CAUSES[number][] = [];
  const rows = { expected: 0, matched: 0, surplus: 0 };
  for await (const outcome of runTests(tests, setting)) {
    const { test, expected = "", actual = "", passed } = outcome;
    const [missing, surplus] = [
      without(linesOf(expected), linesOf(actual)),
      without(linesOf(actual), linesOf(expected)),
    ];
    rows.expected += linesOf(expected).length;
    rows.matched += linesOf(expected).length - missing.length;
    rows.surplus += surplus.length;

    const report = outcome.actual === undefined ? [outcome.error] : differenceLines(expected, actual);
    ensureDirSync(dirname(kept(test)));
    Deno.writeTextFileSync(`${kept(test)}.actual`, actual);
    if (passed) await Deno.remove(`${kept(test)}.diff`).catch(() => {});
    else {
      Deno.writeTextFileSync(`${kept(test)}.diff`, `${report.join("\n")}\n`);
      const known = outcome.actual === undefined
        ? undefined
        : knownDifference(nameOf(test), missing.length + surplus.length);
      causes.push(known?.cause ?? causeOf(outcome, missing, surplus, absent));
      const detail = outcome.actual === undefined
        ? outcome.error
        : `${missing.length} rows missing, ${surplus.length} surplus`;
      console.log(`  ${nameOf(test)}: ${causes.at(-1)}: ${detail}${known ? ` (${known.reason})` : ""}`);
    }
  }
  const passed = tests.length - causes.length;
  return [
    { name: "tests passed", value: passed, detail: `of ${tests.length}`, atLeast: only ? undefined : 80 },
    percentage("expected rows matched", rows.matched, rows.expected),
    { name: "rows that CodeQL does not have", value: rows.surplus },
    ...CAUSES.map((cause) => ({ name: `failures by ${cause}`, value: causes.filter((one) => one === cause).length })),
  ];
}

/**
 * Told from the symptoms. An error, or the right rows in a wrong order, is the evaluator's. Java bodies are to blame
 * if only Java is extracted or if most missing rows lie in Java files. Any other difference counts as the extractor's.
 */
function causeOf(
  outcome: TestOutcome,
  missing: string[],
  surplus: string[],
  absent: readonly string[],
): typeof CAUSES[number] {
  const folder = dirname(outcome.test);
  if (absent.some((path) => dirname(path) === folder)) return "sources absent from the checkout";
  if (outcome.actual === undefined) {
    return outcome.stage === "extract" ? "extractor" : /ran out of/.test(outcome.error) ? "time" : "evaluator";
  }
  // In a tree, the order of lines comes from the database.
  const isTree = /^#.{5}\|/m.test(outcome.actual);
  if (missing.length + surplus.length === 0 && !isTree) return "evaluator";
  const isOnlyJava = !tryList(folder).some((name) => name.endsWith(".kt"));
  const inJava = missing.filter((row) => /\.java:[1-9#]/.test(row));
  return isOnlyJava || inJava.length * 2 > missing.length ? "Java bodies" : "extractor";
}

/** A line of a tree is joined to the file that it stands under. */
function linesOf(text: string): string[] {
  let heading = "";
  return text.split("\n").filter((line) => line !== "").map((line) => {
    return /^#.{5}\|/.test(line) ? heading + line : heading = line;
  });
}

/** Each row of `taken` cancels one equal row. */
function without(rows: readonly string[], taken: readonly string[]): string[] {
  const counts = Map.groupBy(taken, (row) => row);
  return rows.filter((row) => counts.get(row)?.pop() === undefined);
}
