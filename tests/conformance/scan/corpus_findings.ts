/** Lists the findings in real libraries, for a reader to judge. docs/scan-results.md has the verdicts. */
import { relative } from "@std/path";
import { scan } from "../../../mod.ts";
import { chosenLibraries } from "../database/extracted_library.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

export async function measure(options: SuiteOptions): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const { name, sources, dependencies } of chosenLibraries(options)) {
    for (const [mode, classpath] of [["with", dependencies], ["without", []]] as const) {
      const { findings } = await scan({ paths: [sources], classpath });
      for (const { rule, steps } of findings) {
        const [source, sink] = [steps[0], steps.at(-1)!].map(({ place, message }) =>
          `${relative(sources, place.file)}:${place.line} ${message}`
        );
        console.log(`  ${rule}: ${source}; ${sink}`);
      }
      figures.push({ name: `findings in ${name}, ${mode} its dependencies`, value: findings.length });
    }
  }
  return figures;
}
