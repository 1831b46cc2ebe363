/** Flow through imports, against what CPython prints and against the marks in CodeQL 2.12's test. */
import { constantsReaching, PROGRAM, RECORD } from "../../analysis/python/constants.ts";
import { filesUnder } from "../../support/files_under.ts";
import { atCommit, workTree } from "../codegen/checkout.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { runPython } from "./cpython.ts";

const CODEQL_2_12 = "664fdc3b2a95";
const FOLDER = "python/ql/test/experimental/import-resolution/";

export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) throw new Error("this suite needs --codeql PATH, a checkout of CodeQL's repository");
  const printed = runPython("record.py", PROGRAM);
  const isCurrent = printed === Deno.readTextFileSync(RECORD);
  if (!isCurrent) console.log(`  ${RECORD} should be:\n${printed}`);
  return [
    { name: "records that are out of date", value: Number(!isCurrent), atMost: 0 },
    ...compare(
      "values that CPython prints",
      printed.trimEnd().split("\n"),
      await constantsReaching(filesUnder(PROGRAM), "builtins", "print", 0),
    ),
    ...await codeqlMarks(codeql),
  ];
}

async function codeqlMarks(repository: string): Promise<Figure[]> {
  const checkout = atCommit(repository, CODEQL_2_12) ?? workTree(repository);
  const texts = await checkout.read(checkout.list(FOLDER).filter((path) => path.endsWith(".py")));
  const files = Array.from(texts, ([path, text]) => [path.slice(FOLDER.length), text]);
  // What follows `SPURIOUS:` is a result of CodeQL's that Python does not have.
  const marks = files.flatMap(([path, text]) =>
    text.split("\n").flatMap((line, index) => {
      const found = line.split("SPURIOUS:")[0].matchAll(/\bprints3?=(?:"([^"]*)"|(\S+))/g);
      return Array.from(found, ([, quoted, bare]) => `${path}:${index + 1} ${quoted ?? bare}`);
    })
  );
  return compare(
    "CodeQL's prints marks",
    marks,
    await constantsReaching(Object.fromEntries(files), "trace", "check", 1),
  );
}

function compare(name: string, expected: readonly string[], found: readonly string[]): Figure[] {
  const missed = expected.filter((line) => !found.includes(line));
  const extra = found.filter((line) => !expected.includes(line));
  for (const line of missed) console.log(`  missed ${line}`);
  for (const line of extra) console.log(`  extra ${line}`);
  return [
    percentage(name, expected.length - missed.length, expected.length, { atLeast: 100 }),
    { name: `flows beyond ${name}`, value: extra.length, atMost: 0 },
  ];
}
