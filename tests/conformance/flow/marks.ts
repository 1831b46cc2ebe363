/** Runs the data-flow cases to confirm their marks, then analyses them with real jars and with CodeQL's models. */
import { join } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { CASES, caseSources, flowsIn, marksOf, probeModels, sinkLine, wrongLines } from "../../analysis/flow/marks.ts";
import { extractedKotlin } from "../../support/extracted_kotlin.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { kotlinCompiler } from "../corpus.ts";
import { codeqlCheckout } from "../database/codeql_files.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  const sources = caseSources();
  const marks = marksOf(sources);
  const figure = (name: string, wrong: readonly string[]) => {
    for (const line of wrong) console.log(`  ${line}`);
    return percentage(name, marks.size - wrong.length, marks.size, { atLeast: 100 });
  };
  const coroutines = join(kotlinCompiler().lib, "kotlinx-coroutines-core-jvm.jar");
  const verdicts = run(sources, coroutines);
  const unreached = [...marks.keys()].filter((place) => !verdicts.some(([at]) => at === place));
  const flowing = verdicts.flatMap(([place, verdict]) => verdict === "flow" ? place : []);
  using kotlin = await extractedKotlin(sources, { classpath: [coroutines] });
  const models = probeModels();
  const analysed = () => wrongLines(sources, flowsIn(kotlin.database, models).map(sinkLine));
  const figures = [
    figure("marks confirmed by running", [
      ...unreached.map((place) => `never run ${place}`),
      ...wrongLines(sources, flowing),
    ]),
    figure("marks that the analysis agrees with", analysed()),
  ];
  if (codeql === undefined) return figures;

  const before = models.size;
  const checkout = codeqlCheckout(codeql);
  const files = checkout.list("java/ql/lib/ext").filter((path) => path.endsWith(".yml"));
  for (const [path, text] of await checkout.read(files)) models.add(text, path);
  const unusable = models.unusable.reduce((sum, { count }) => sum + count, 0);
  for (const { count, reason } of models.unusable) console.log(`  ${count} rows: ${reason}`);
  return [
    ...figures,
    percentage("CodeQL's rows that can be used", models.size - before, models.size - before + unusable),
    figure("marks that it agrees with given CodeQL's models", analysed()),
  ];
}

/** What each `sink` call printed: its place, and whether the marker reached it. */
function run(sources: Record<string, string>, coroutines: string): string[][] {
  const { kotlinc, lib } = kotlinCompiler();
  using classes = new TempFolder();
  runTool(kotlinc, [CASES, "-cp", coroutines, "-d", classes.path, "-nowarn"]);
  const classpath = [classes.path, join(lib, "kotlin-stdlib.jar"), coroutines].join(":");
  return Object.entries(sources).filter(([, text]) => text.includes("fun main(")).flatMap(([name, text]) => {
    const main = `${/^package (\S+)/.exec(text)![1]}.${name.replace(".kt", "Kt")}`;
    return runTool("java", ["-cp", classpath, main]).trim().split("\n").map((line) => line.split(" "));
  });
}
