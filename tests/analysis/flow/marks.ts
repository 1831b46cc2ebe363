/** Kotlin programs whose `sink` lines are marked `// flow` or `// clean`, and what the analysis says of them. */
import { basename } from "@std/path";
import { findFlows } from "../../../src/analysis/flow/find_flows.ts";
import { ModelSet } from "../../../src/analysis/flow/models/model_set.ts";
import type { Flow, FlowRule } from "../../../src/analysis/flow/rule.ts";
import { EMBEDDED_MODELS } from "../../../src/analysis/jvm/frameworks/embedded_models.ts";
import { jvmProgram } from "../../../src/analysis/jvm/jvm_program.ts";
import type { DatabaseFile } from "../../../src/db/database.ts";
import { repositoryPath } from "../../support/trapline.ts";

/** Source texts by file name. */
export type Sources = Record<string, string>;

export const CASES = repositoryPath("tests/analysis/flow/cases");
export const RULE: FlowRule = { id: "probe", sourceKinds: ["remote"], sinkKinds: ["sql-injection"] };

export function caseSources(): Sources {
  const names = Array.from(Deno.readDirSync(CASES), ({ name }) => name).filter((name) => name.endsWith(".kt"));
  return Object.fromEntries(names.sort().map((name) => [name, Deno.readTextFileSync(`${CASES}/${name}`)]));
}

/** The embedded models, those of `source` and `sink`, and more rows by extensible predicate. */
export function probeModels(more: Record<string, unknown[][]> = {}): ModelSet {
  const models = new ModelSet();
  models.load(CASES);
  for (const [name, text] of Object.entries(EMBEDDED_MODELS)) models.add(text, name);
  const extensions = Object.entries(more).map(([extensible, data]) => ({
    addsTo: { pack: "codeql/java-all", extensible },
    data,
  }));
  models.add(JSON.stringify({ extensions }), "more.yml");
  return models;
}

export function flowsIn(database: DatabaseFile, models = probeModels(), rules = [RULE]): readonly Flow[] {
  return findFlows(jvmProgram(database, models), rules).flows;
}

/** `File.kt:12` */
export function sinkLine({ steps }: Flow): string {
  const { file, line } = steps.at(-1)!.place;
  return `${basename(file)}:${line}`;
}

/** For each marked line, as `File.kt:12`, whether it is marked as a flow. */
export function marksOf(sources: Sources): Map<string, boolean> {
  return new Map(
    Object.entries(sources).flatMap(([name, text]) =>
      text.split("\n").flatMap((line, i) =>
        /\/\/ (flow|clean)$/.test(line) ? [[`${name}:${i + 1}`, line.endsWith("flow")] as const] : []
      )
    ),
  );
}

/** The lines that are marked as flows but not reached, and those reached but not so marked, with their text. */
export function wrongLines(sources: Sources, reached: Iterable<string>): string[] {
  const marked = new Set(marksOf(sources).entries().flatMap(([place, flows]) => flows ? [place] : []));
  return Array.from(marked.symmetricDifference(new Set(reached)), (place) => {
    const [name, line] = place.split(":");
    return `${marked.has(place) ? "missed" : "extra"} ${place}: ${sources[name].split("\n")[Number(line) - 1].trim()}`;
  });
}
