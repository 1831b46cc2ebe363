/** Each library's keys from its sources against those from its jar, and both in one database. */
import { violationLines } from "../../../src/db/check/report.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { chosenLibraries } from "../database/extracted_library.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { compareLabels } from "./agreement.ts";
import { extractSources } from "./compiled_library.ts";

export async function measure(options: SuiteOptions): Promise<Figure[]> {
  const figures: Figure[] = [], total = { equal: 0, keys: 0, violations: 0 };
  for (const library of chosenLibraries(options)) {
    using folder = new TempFolder();
    await extractSources(library, folder.path);
    const { equal, onlyFromSources, onlyFromJar, violations } = await compareLabels(library, folder.path);
    for (const key of onlyFromSources) console.log(`  ${library.name}: only from the sources: ${key}`);
    for (const key of onlyFromJar) console.log(`  ${library.name}: only from the jar: ${key}`);
    for (const line of violations.flatMap(violationLines)) console.log(`  ${library.name}: ${line}`);
    // A declaration with two keys counts twice against the share.
    const keys = equal + onlyFromSources.length + onlyFromJar.length;
    figures.push(percentage(`${library.name}: equal keys`, equal, keys));
    total.equal += equal;
    total.keys += keys;
    for (const { count } of violations) total.violations += count;
  }
  return [
    ...figures,
    percentage("equal keys", total.equal, total.keys, { atLeast: 99.5 }),
    { name: "violations with both imported", value: total.violations, atMost: 0 },
  ];
}
