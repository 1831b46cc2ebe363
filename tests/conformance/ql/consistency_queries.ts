/** CodeQL's consistency queries, which find nothing in a sound database, on the sources of its Kotlin tests. */
import { basename, dirname, join, relative } from "@std/path";
import { extractForTest } from "../../../src/cli/test_database.ts";
import { DBSCHEMES } from "../../../src/languages/dbschemes.ts";
import { messageOf } from "../../../src/platform/user_error.ts";
import { Compiler } from "../../../src/ql/compiler.ts";
import { openEvaluator } from "../../../src/ql/eval/open_evaluator.ts";
import { evaluateOutputs } from "../../../src/ql/results/result_sets.ts";
import { listingLines, listingOf } from "../../../src/ql/testing/row_text.ts";
import { findTests } from "../../../src/ql/testing/test_files.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { LIBRARY_TESTS, unpackedCodeql } from "./unpacked_codeql.ts";

const SECONDS_FOR_EACH = 120;

/** Needs `--codeql`. `--only` is matched against `FOLDER/QUERY.ql`. */
export async function measure({ codeql, only }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) {
    console.log("  skipped: it needs --codeql PATH");
    return [];
  }
  const { root } = await unpackedCodeql(codeql);
  const compiler = new Compiler([root], new Map());
  const queries = findTests(join(root, "java/ql/consistency-queries")).map((path) => {
    return {
      name: basename(path),
      outputs: compiler.compile(path, { dbscheme: DBSCHEMES.get("java") }).outputs,
      runs: 0,
      errors: 0,
      nonEmpty: 0,
    };
  });

  for (const folder of new Set(findTests(join(root, LIBRARY_TESTS)).map((test) => dirname(test)))) {
    const nameOf = (query: { name: string }) => `${relative(join(root, LIBRARY_TESTS), folder)}/${query.name}`;
    const chosen = queries.filter((query) => only?.test(nameOf(query)) ?? true);
    if (chosen.length === 0) continue;
    using database = await extractForTest(folder, "java", []);
    if (database.path === undefined) continue;
    using evaluator = openEvaluator(database.path);
    for (const query of chosen) {
      query.runs++;
      try {
        const results = evaluateOutputs(
          query.outputs,
          evaluator,
          { seconds: SECONDS_FOR_EACH },
          (file) => basename(file),
        );
        const found = results.filter(({ rows }) => rows.length > 0);
        if (found.length === 0) continue;
        query.nonEmpty++;
        const count = found.reduce((sum, { rows }) => sum + rows.length, 0);
        console.log(
          `  ${nameOf(query)}: ${count} rows, such as ${found[0].name} ${listingLines([listingOf(found[0])])[0]}`,
        );
      } catch (thrown) {
        query.errors++;
        console.log(`  ${nameOf(query)}: ${messageOf(thrown)}`);
      }
    }
  }

  const tried = queries.filter(({ runs }) => runs > 0);
  const ran = tried.filter(({ errors }) => errors === 0);
  const empty = ran.filter(({ nonEmpty }) => nonEmpty === 0);
  return [
    { name: "queries that run", value: ran.length, detail: `of ${tried.length}` },
    {
      name: "queries that are empty on every database",
      value: empty.length,
      detail: empty.map(({ name }) => name).join(", "),
    },
    ...ran.filter((query) => !empty.includes(query)).map(({ name, nonEmpty, runs }) => {
      return { name: `databases in which ${name} finds rows`, value: nonEmpty, detail: `of ${runs}` };
    }),
  ];
}
