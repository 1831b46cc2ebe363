import { readBaseline } from "../analysis/findings/baseline.ts";
import { Checkout, rootOf } from "../analysis/findings/checkout.ts";
import type { Coverage, Finding, ScanResult } from "../analysis/findings/finding.ts";
import { findingsOf } from "../analysis/findings/from_flows.ts";
import { isSuppressed } from "../analysis/findings/suppressions.ts";
import { ModelSet } from "../analysis/flow/models/model_set.ts";
import type { Flow } from "../analysis/flow/rule.ts";
import { ANALYSES } from "../analysis/languages.ts";
import { RULE_IDS } from "../analysis/rules/catalog.ts";
import { runQueries } from "../analysis/rules/run_queries.ts";
import { openDatabaseFile } from "../db/open.ts";
import type { Extracted, ExtractOptions } from "../extract/options.ts";
import { archivedSource } from "../extract/output.ts";
import { checkNumbers } from "../extract/run_extraction.ts";
import { givenOrTemporary } from "../platform/temporary_folder.ts";
import { UserError } from "../platform/user_error.ts";
import { closest } from "../platform/wording.ts";
import { type Shard, sourceArchiveFolder } from "../trap/database_folder.ts";
import { DBSCHEMES } from "./dbschemes.ts";
import { extract } from "./extract.ts";

/** What to scan, and for what. These are the flags of `trapline scan`. */
export interface ScanOptions extends ExtractOptions {
  /** Keeps the database in this folder. Without it, a temporary one is used. */
  readonly database?: string;
  /** Everything is analysed, since paths cross files, but only this part of the findings is given. */
  readonly shard?: Shard;
  /** Model files, and folders of them, to use beside the embedded models. */
  readonly models?: readonly string[];
  /** By default, all. */
  readonly rules?: readonly string[];
  /** A SARIF file of an earlier scan, whose findings are left out. */
  readonly baseline?: string;
}

/** Hears of a scan's stages. */
export interface ScanListener {
  /** The folder is removed when the scan ends, unless the process is stopped first. */
  onTemporaryFolder?(path: string): void;
  onExtracted?(results: readonly Extracted[]): void;
  onAnalysing?(language: string): void;
}

/**
 * Extracts and analyses source code, as `trapline scan` does. Rejects if there is nothing to scan, or if a model or
 * the baseline is malformed.
 *
 * Needs `--allow-env` (for the YAML parser), `--allow-read` and `--allow-write`.
 *
 * ```ts
 * const { findings } = await scan({ paths: ["my-project"], rules: ["sql-injection"] });
 * ```
 */
export async function scan(options: ScanOptions): Promise<ScanResult> {
  return (await runScan(options, {})).result;
}

/** Like `scan`, with the sources that a report needs. */
export async function runScan(
  options: ScanOptions,
  listener: ScanListener,
): Promise<{ result: ScanResult; checkout: Checkout }> {
  checkNumbers(options);
  checkRules(options.rules ?? []);
  const baseline = options.baseline === undefined ? new Set() : readBaseline(options.baseline);
  const models = new ModelSet();
  for (const path of options.models ?? []) models.load(path);
  const userModels = { used: models.size, unusable: models.unusable };

  using folder = givenOrTemporary(options.database, listener.onTemporaryFolder);
  const compression = options.compression ?? (options.database === undefined ? "none" : "gzip");
  const extracted = await extract({ ...options, database: folder.path, compression, shard: undefined });
  listener.onExtracted?.(extracted);
  const analysed = [];
  for (const each of extracted) {
    listener.onAnalysing?.(each.language);
    analysed.push(await analyse(folder.path, each, models, options.rules));
  }

  const archive = sourceArchiveFolder(folder.path);
  const checkout = new Checkout(rootOf(options.paths), (file) => archivedSource(archive, file));
  const all = findingsOf(analysed.flatMap(({ flows }) => flows), checkout)
    .filter((finding) => isInShard(finding, options.shard));
  const unsuppressed = all.filter((finding) => !isSuppressed(finding, checkout));
  const findings = unsuppressed.filter(({ fingerprint }) => !baseline.has(fingerprint));
  // A temporary archive is gone by the time that a report is written.
  for (const { steps } of findings) for (const { place } of steps) checkout.linesOf(place.file);
  const result = {
    findings,
    suppressed: all.length - unsuppressed.length,
    known: unsuppressed.length - findings.length,
    coverage: analysed.map(({ coverage }) => coverage),
    models: userModels,
  };
  return { result, checkout };
}

async function analyse(
  folder: string,
  { language, files, lines, claimedElsewhere, remarks, diagnostics }: Extracted,
  models: ModelSet,
  wanted: readonly string[] = [],
): Promise<{ flows: readonly Flow[]; coverage: Coverage }> {
  const faulty = new Set(diagnostics.filter(({ severity, path }) => severity === "error" && path).map((d) => d.path));
  const read = { language, files: files + claimedElsewhere, lines, filesWithErrors: faulty.size, remarks };
  const analysis = (await ANALYSES[language]?.())?.analysis;
  const queries = analysis?.queries.filter(({ id }) => wanted.length === 0 || wanted.includes(id)) ?? [];
  const rules = RULE_IDS.filter((rule) => queries.some(({ id }) => id === rule));
  if (rules.length === 0) {
    return { flows: [], coverage: { ...read, rules, functions: 0, sources: 0, sinks: 0, facts: 0, limits: [] } };
  }
  for (const [name, text] of Object.entries(analysis.models)) models.add(text, name);
  using database = await openDatabaseFile(folder, { dbschemes: DBSCHEMES, language });
  const { flows, statistics } = runQueries(analysis.program(database, models), queries);
  return { flows, coverage: { ...read, rules, ...statistics } };
}

function checkRules(names: readonly string[]): void {
  const unknown = names.find((name) => !RULE_IDS.some((id) => id === name));
  if (unknown === undefined) return;
  const match = closest(unknown, RULE_IDS);
  const hint = match === undefined ? `The rules are ${RULE_IDS.join(", ")}.` : `Did you mean ${match}?`;
  throw new UserError(`unknown rule "${unknown}". ${hint}`);
}

function isInShard({ fingerprint }: Finding, shard: Shard | undefined): boolean {
  return shard === undefined || parseInt(fingerprint.slice(0, 8), 16) % shard.count === shard.index - 1;
}
