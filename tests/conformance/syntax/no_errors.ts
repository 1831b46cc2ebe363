import { parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import { LineMap } from "../../../src/platform/line_map.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { kotlinSources } from "./sources.ts";

/** Code that kotlinc compiled parses with no syntax error. */
export function measure({ libraries }: SuiteOptions): Figure[] {
  const sources = kotlinSources(libraries);
  let errors = 0;
  for (const { path, text, script } of sources) {
    for (const { message, start } of parseKotlin(text, { script }).problems) {
      console.log(`  ${path}:${new LineMap(text).lineOf(start)}: ${message}`);
      errors++;
    }
  }
  return [
    { name: "files parsed", value: sources.length, atLeast: 1 },
    { name: "syntax errors", value: errors, atMost: 0 },
  ];
}
