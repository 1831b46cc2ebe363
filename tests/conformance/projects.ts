/** Real Swift, Python or Go projects from `--project`: each is extracted, checked and scanned, and never built. */
import { basename } from "@std/path";
import { checkDatabase } from "../../src/db/check/check.ts";
import { violationLines } from "../../src/db/check/report.ts";
import { openDatabaseFile } from "../../src/db/open.ts";
import { isSourceDbscheme } from "../../src/db/source/locations.ts";
import { DBSCHEMES } from "../../src/languages/dbschemes.ts";
import { runScan } from "../../src/languages/scan.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { type Figure, percentage } from "./figures.ts";
import type { SuiteOptions } from "./options.ts";

/** Needs `--project`. */
export async function measure({ projects }: SuiteOptions): Promise<Figure[]> {
  if (projects.length === 0) console.log("  skipped: it needs --project PATH");
  const figures: Figure[] = [];
  for (const path of projects) figures.push(...await measureProject(path));
  return figures;
}

async function measureProject(path: string): Promise<Figure[]> {
  using folder = new TempFolder({});
  const start = performance.now();
  let extractedAt = start;
  const listener = { onExtracted: () => extractedAt = performance.now() };
  const { result: { coverage, findings } } = await runScan({ paths: [path], database: folder.path }, listener);
  const lines = coverage.reduce((sum, each) => sum + each.lines, 0);
  const speed = (until: number) => Math.round(lines / (until - start) * 1000);
  const figures: Figure[] = [
    { name: "lines extracted a second", value: speed(extractedAt), detail: `${lines.toLocaleString("en")} lines` },
    { name: "lines extracted and scanned a second", value: speed(performance.now()) },
    { name: "findings", value: findings.length },
  ];
  for (const { language, files } of coverage) {
    using database = await openDatabaseFile(folder.path, { dbschemes: DBSCHEMES, language });
    if (!isSourceDbscheme(database.dbscheme)) continue;
    const count = (sql: string) => database.query<{ n: number }>(sql)[0].n;
    const { violations } = checkDatabase(database);
    for (const line of violations.flatMap(violationLines)) console.log(`  ${line}`);
    const faulty = count("SELECT count(DISTINCT file) AS n FROM messages WHERE tag = 'syntax-error'");
    figures.push(
      percentage(`${language} files with syntax errors`, faulty, files),
      { name: `${language} unspecified elements`, value: count("SELECT count(*) AS n FROM unspecified_elements") },
      { name: `${language} kinds of violation`, value: violations.length, atMost: 0 },
    );
  }
  return figures.map((figure) => ({ ...figure, name: `${basename(path)}: ${figure.name}` }));
}
