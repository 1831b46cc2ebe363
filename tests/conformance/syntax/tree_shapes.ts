import { join } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import { LineMap } from "../../../src/platform/line_map.ts";
import { nodesUnder } from "../../support/syntax_nodes.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { kotlinCompiler } from "../corpus.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { type KotlinSource, kotlinSources, kotlinSourcesUnder } from "./sources.ts";

/** The kinds of node that `PsiSpans.java` prints. */
// deno-fmt-ignore
const COMPARED = new Set([
  "Call", "Assignment", "Binary", "TypeOperation", "Unary", "Index", "CallableReference", "Literal", "String", "Lambda",
  "If", "When", "Try", "For", "While", "Return", "Throw", "Class", "Function", "Property", "Constructor", "TypeAlias",
  "Parameter",
]);

const VALID_CASES = join(import.meta.dirname!, "..", "..", "languages", "kotlin", "syntax", "cases", "valid");

/** Our trees have the nodes of kotlinc's, with the same spans, on real code and on the parser's own test cases. */
export function measure({ libraries }: SuiteOptions): Figure[] {
  const sources = [...kotlinSources(libraries), ...kotlinSourcesUnder(VALID_CASES)];
  const answers = kotlincSpans(sources);
  let agreed = 0;
  let total = 0;
  sources.forEach((source, index) => {
    const ours = ourSpans(source);
    const theirs = answers[index];
    agreed += ours.intersection(theirs).size;
    total += ours.union(theirs).size;
    for (const node of ours.symmetricDifference(theirs)) {
      const [kind, start, end] = node.split(" ");
      const place = `${source.path}:${new LineMap(source.text).lineOf(+start)}`;
      const excerpt = JSON.stringify(source.text.slice(+start, Math.min(+end, +start + 80)));
      console.log(`  ${place}: only ${ours.has(node) ? "we have" : "kotlinc has"} ${kind} ${excerpt}`);
    }
  });
  return [percentage("nodes with the kind and span that kotlinc gives them", agreed, total, { atLeast: 100 })];
}

function ourSpans({ text, script }: KotlinSource): Set<string> {
  const spans = new Set<string>();
  for (const { node: { kind = "", start, end }, parent } of nodesUnder(parseKotlin(text, { script }))) {
    // To kotlinc an enum entry's body is no class of its own.
    if (COMPARED.has(kind) && !(kind === "Class" && parent?.kind === "EnumEntry")) spans.add(`${kind} ${start} ${end}`);
  }
  return spans;
}

function kotlincSpans(sources: readonly KotlinSource[]): Set<string>[] {
  using folder = new TempFolder({ "files.txt": sources.map(({ path }) => path).join("\n") });
  const classpath = join(kotlinCompiler().lib, "kotlin-compiler.jar");
  const program = join(import.meta.dirname!, "PsiSpans.java");
  const lines = runTool("java", ["-cp", classpath, program, folder.join("files.txt")]).split("\n");
  return lines.map((line) => new Set(line.split(",").slice(0, -1)));
}
