/** A simple `import java` query on okhttp, split into compiling and evaluating, and what a second query saves. */
import { openDatabaseFile } from "../src/db/open.ts";
import { DBSCHEMES } from "../src/languages/dbschemes.ts";
import { Compiler } from "../src/ql/compiler.ts";
import { openEvaluator } from "../src/ql/eval/open_evaluator.ts";
import { compile } from "../src/ql/plan/program.ts";
import { evaluateOutputs } from "../src/ql/results/result_sets.ts";
import { corpus } from "../tests/conformance/corpus.ts";
import { extractLibrary } from "../tests/conformance/database/extracted_library.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { cachedCodeql } from "../tests/conformance/ql/unpacked_codeql.ts";

const callsOf = (name: string) =>
  `import java
from MethodCall call where call.getMethod().hasName("${name}") select call, call.getEnclosingCallable()`;

/** Needs the files that `deno task conformance ql-libraries --codeql PATH` unpacks. */
export async function measure(): Promise<Figure[]> {
  const codeql = cachedCodeql();
  if (codeql === undefined) {
    console.log("  skipped: run deno task conformance ql-libraries --codeql PATH first");
    return [];
  }
  const [library] = corpus();
  using folder = await extractLibrary(library, true);
  using database = await openDatabaseFile(folder.path, { dbschemes: DBSCHEMES });
  using evaluator = openEvaluator(database.path);
  const compiler = new Compiler([codeql.root], new Map());

  const run = (name: string) => {
    const start = performance.now();
    const { outputs } = compiler.compile(folder.write(`${name}.ql`, callsOf(name)), {
      language: "java",
      dbscheme: database.stamp.dbscheme,
    });
    // The library is compiled on demand, which would otherwise count as evaluating.
    for (const { rows, columns } of outputs) {
      for (const predicate of [rows, ...columns.flatMap(({ labels, locations }) => [labels!, locations!])]) {
        compile(predicate);
      }
    }
    const compiled = performance.now();
    const [{ rows }] = evaluateOutputs(outputs, evaluator, {});
    return { compiling: compiled - start, evaluating: performance.now() - compiled, rows: rows.length };
  };
  const [first, second] = [run("close"), run("flush")];
  const detail = `${first.rows} results from ${database.stamp.rows.toLocaleString("en")} rows of ${library.name}`;
  return [
    { name: "compiling the first query", value: first.compiling, unit: " ms" },
    { name: "evaluating it", value: first.evaluating, unit: " ms", detail },
    {
      name: "compiling a second query, against the first",
      value: first.compiling / second.compiling,
      unit: "× as fast",
    },
    { name: "evaluating it, against the first", value: first.evaluating / second.evaluating, unit: "× as fast" },
  ];
}
