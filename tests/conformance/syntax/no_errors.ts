import { parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import { LineMap } from "../../../src/platform/line_map.ts";
import { parseInTwoSteps } from "../../languages/kotlin/syntax/deferred.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { kotlinSources } from "./sources.ts";

/** Code that kotlinc compiled parses with no syntax error. */
export function measure({ libraries }: SuiteOptions): Figure[] {
  const sources = kotlinSources(libraries);
  let errors = 0;
  let changed = 0;
  for (const { path, text, script } of sources) {
    const file = parseKotlin(text, { script });
    if (JSON.stringify(parseInTwoSteps(text, script)) !== JSON.stringify(file)) {
      console.log(`  ${path}: deferring bodies changes the tree`);
      changed++;
    }
    for (const { message, start } of file.problems) {
      console.log(`  ${path}:${new LineMap(text).lineOf(start)}: ${message}`);
      errors++;
    }
  }
  return [
    { name: "files parsed", value: sources.length, atLeast: 1 },
    { name: "syntax errors", value: errors, atMost: 0 },
    { name: "trees changed by deferring bodies", value: changed, atMost: 0 },
  ];
}
