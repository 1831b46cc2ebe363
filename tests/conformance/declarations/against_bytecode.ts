/** The declarations in the database against those in the jars that kotlinc made of the same sources. */
import { importedJava } from "../../support/database.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { chosenLibraries } from "../database/extracted_library.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { compareDeclarations, type Comparison } from "./comparison.ts";
import { extractSources } from "./compiled_library.ts";

export async function measure(options: SuiteOptions): Promise<Figure[]> {
  const all: Comparison[] = [], figures: Figure[] = [];
  for (const library of chosenLibraries(options)) {
    using folder = new TempFolder();
    await extractSources(library, folder.path);
    using db = await importedJava(folder.path);
    const comparison = compareDeclarations(db, library.binary, library.dependencies);
    for (const text of comparison.missing) console.log(`  ${library.name}: only in the jar: ${text}`);
    for (const text of comparison.extra) console.log(`  ${library.name}: only in the database: ${text}`);
    all.push(comparison);
    figures.push(...shares(`${library.name}: `, [comparison], false));
  }
  return [
    ...figures,
    ...byCause("compared after undoing a difference", all.map(({ rewritten }) => rewritten)),
    ...byCause("left out on purpose", all.map(({ omitted }) => omitted)),
    ...shares("", all, true),
  ];
}

function shares(prefix: string, all: readonly Comparison[], hasTargets: boolean): Figure[] {
  const sum = (count: (comparison: Comparison) => number) => all.reduce((total, one) => total + count(one), 0);
  const found = sum(({ found }) => found), compared = found + sum(({ missing }) => missing.length);
  const extra = sum(({ extra }) => extra.length), ours = sum(({ ours }) => ours);
  return [
    percentage(`${prefix}compiled members in the database`, found, compared, hasTargets ? { atLeast: 99.5 } : {}),
    percentage(`${prefix}our members absent from the jar`, extra, ours, hasTargets ? { atMost: 0.5 } : {}),
  ];
}

function byCause(heading: string, counts: readonly ReadonlyMap<string, number>[]): Figure[] {
  return [...Map.groupBy(counts.flatMap((one) => [...one]), ([cause]) => cause)].map(([cause, entries]) => ({
    name: `${heading}: ${cause}`,
    value: entries.reduce((total, [, count]) => total + count, 0),
  }));
}
