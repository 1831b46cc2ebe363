import { basename, dirname } from "@std/path";
import { isWithin, portablePath, tryStat } from "../../platform/paths.ts";
import { readText } from "../../platform/read_file.ts";
import { UserError } from "../../platform/user_error.ts";
import type { CompiledQuery, Compiler } from "../compiler.ts";
import { openEvaluator } from "../eval/open_evaluator.ts";
import type { Evaluator, Limits } from "../logic/evaluator.ts";
import type { Deprecation } from "../names/library.ts";
import { readMetadata } from "../results/metadata.ts";
import { evaluateOutputs } from "../results/result_sets.ts";
import { graphLines } from "./graph_text.ts";
import { externalsFor, listingsFrom } from "./postprocess.ts";
import { listingLines, listingOf } from "./row_text.ts";
import { companionOf, extractorOptionsOf, queriesOf } from "./test_files.ts";

/** The database of a test folder's sources. Disposing of it may delete it. */
export interface TestDatabase extends Disposable {
  /** Absent if the folder has no sources. */
  readonly path?: string;
  readonly language?: string;
  readonly dbscheme?: string;
}

/** What running tests needs. */
export interface TestSetting {
  readonly compiler: Compiler;
  /** For each query. */
  readonly limits: Limits;
  /** `language` is that of the test's pack, if it names one. `options` are those that the test has for its extractor. */
  extract(folder: string, language: string | undefined, options: readonly string[]): Promise<TestDatabase>;
}

/** How a test went. */
export type TestOutcome =
  & {
    readonly test: string;
    /** Absent if there is no `.expected` file. */
    readonly expected?: string;
    readonly passed: boolean;
  }
  & ({ readonly actual: string } | {
    readonly actual?: undefined;
    readonly stage: "extract" | "query";
    readonly error: string;
  });

/** Runs tests folder by folder. The queries of one folder share its database, and what is computed from it. */
export async function* runTests(tests: readonly string[], setting: TestSetting): AsyncGenerator<TestOutcome> {
  const { packs } = setting.compiler;
  for (const [folder, inFolder] of Map.groupBy(tests, (test) => dirname(test))) {
    let extracted: TestDatabase;
    try {
      const pack = packs.packOf(inFolder[0]);
      const language = [pack, ...packs.libraryPath(inFolder[0]).packs].find(({ extractor }) => extractor)?.extractor;
      extracted = await setting.extract(folder, language, extractorOptionsOf(folder, pack.root));
    } catch (thrown) {
      for (const test of inFolder) yield failure(test, "extract", thrown);
      continue;
    }
    using database = extracted;
    using evaluator = openEvaluator(database.path);
    for (const test of inFolder) {
      let outcome: TestOutcome;
      try {
        outcome = runTest(test, database, evaluator, setting);
      } catch (thrown) {
        outcome = failure(test, "query", thrown);
      }
      yield outcome;
    }
  }
}

function runTest(
  test: string,
  { language, dbscheme }: TestDatabase,
  evaluator: Evaluator,
  { compiler, limits }: TestSetting,
) {
  const [query, ...postprocessors] = queriesOf(test, compiler.packs, language);
  const target = { language, dbscheme, extensions: [companionOf(test, "ext.yml")].filter((path) => tryStat(path)) };
  const folder = portablePath(dirname(test));
  const nameOf = (file: string) =>
    file !== folder && isWithin(file, folder) ? file.slice(folder.length + 1) : `file://${file}`;
  const evaluate = ({ outputs }: CompiledQuery) => evaluateOutputs(outputs, evaluator, limits, nameOf);

  const [compiled, metadata, expected] = [compiler.compile(query, target), readMetadata(query), expectedOf(test)];
  const results = evaluate(compiled);
  const listings = postprocessors.reduce((listings, path) => {
    const externals = externalsFor(listings, metadata);
    return listingsFrom(evaluate(compiler.compile(path, { ...target, externals })), path);
  }, results.map(listingOf));
  const lines = metadata.get("kind") === "graph"
    ? graphLines(results, query)
    : listingLines(listings, expected?.split("\n"));
  const actual = [...compiled.deprecations.map(warningLine), ...lines].map((line) => `${line}\n`).join("");
  return { test, expected, actual, passed: expected?.trimEnd() === actual.trimEnd() };
}

function expectedOf(test: string): string | undefined {
  const path = companionOf(test, "expected");
  return tryStat(path) && readText(path);
}

function warningLine({ what, name: { text, file, line, column } }: Deprecation): string {
  const place = `${basename(file)}:${line},${column}-${column + text.length}`;
  return `WARNING: ${what} '${text}' has been deprecated and may be removed in future (${place})`;
}

function failure(test: string, stage: "extract" | "query", thrown: unknown): TestOutcome {
  if (!(thrown instanceof UserError)) throw thrown;
  return { test, expected: expectedOf(test), passed: false, stage, error: thrown.message };
}
