import { extname } from "@std/path";
import { portablePath } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import { type Shard, sourceArchiveFolder, trapFolder } from "../trap/database_folder.ts";
import { claimDatabaseFolder } from "./database_claim.ts";
import { beginRun, type DatabaseRun, removeLanguage } from "./database_run.ts";
import { digest } from "./digest.ts";
import { discover, type Discovery } from "./discover.ts";
import type { Diagnostic, Extractor, Language, Planned } from "./language.ts";
import type { Extracted, ExtractOptions } from "./options.ts";
import { type Output, writeTrap } from "./output.ts";
import { readInputs } from "./rerun/inputs.ts";
import { type Installation, runJob } from "./run_job.ts";
import { extractorVariable, selectLanguages } from "./select_languages.ts";
import { emptyTally, sumOfCounters, sumOfTallies, type Tally } from "./tally.ts";

const WHOLE: Shard = { index: 1, count: 1 };

/** A language that has sources, ready to run. */
interface Prepared extends Planned<unknown> {
  readonly language: Language;
  readonly extractor: Extractor<unknown>;
  readonly output: Output;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds, plans and extracts the sources of each language. Nothing is written until every language has a plan. */
export async function runExtraction(installation: Installation, options: ExtractOptions): Promise<Extracted[]> {
  checkNumbers(options);
  const outputs = outputsOf(selectLanguages(installation.languages, options.languages), options);
  const extensions = [...outputs.keys()].flatMap((language) => language.extensions);
  const outputFolders = [...outputs.values()].flatMap(({ trap, sourceArchive }) => [trap, sourceArchive ?? trap]);
  const discovery = await discover(options.paths, {
    extensions,
    exclude: options.exclude ?? [],
    // A database is known by its marker, and a `src` without one is the user's.
    outputFolders: options.database === undefined ? outputFolders : [],
  });

  const prepared: Prepared[] = [];
  for (const [language, output] of outputs) {
    const planned = await prepare(language, output, discovery, options);
    if (planned !== undefined) prepared.push(planned);
  }
  if (prepared.length === 0) {
    const problems = discovery.diagnostics.map(({ path, message }) => `\n${path}: ${message}`).join("");
    throw new UserError(
      `no source files (${extensions.join(", ")}) to extract in ${options.paths.join(", ")}${problems}`,
    );
  }

  if (options.database !== undefined) {
    claimDatabaseFolder(options.database, discovery.roots);
    for (const language of outputs.keys()) {
      if (!prepared.some((each) => each.language === language)) removeLanguage(options.database, language);
    }
  }
  const results: Extracted[] = [];
  for (const each of prepared) results.push(await extractLanguage(each, installation, options));
  return results;
}

/** Throws a `UserError` unless the counts of threads and shards make sense. */
export function checkNumbers({ threads = 1, shard: { index, count } = WHOLE }: ExtractOptions): void {
  if (!Number.isInteger(threads) || threads < 1) throw new UserError(`cannot run on ${threads} threads`);
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new UserError(`there is no shard ${index}/${count}: I in I/N counts from 1 to N`);
  }
}

/** Where each language writes. Without a database, only those that CodeQL's variables give a place take part. */
function outputsOf(languages: readonly Language[], options: ExtractOptions): Map<Language, Output> {
  const { database, compression = "gzip", environment = {} } = options;
  const outputs = new Map<Language, Output>();
  for (const language of languages) {
    if (database !== undefined) {
      const folder = portablePath(database);
      outputs.set(language, {
        trap: trapFolder(folder, language.name),
        sourceArchive: sourceArchiveFolder(folder),
        compression,
      });
      continue;
    }
    const trap = environment[extractorVariable(language, "TRAP_DIR")];
    const sourceArchive = environment[extractorVariable(language, "SOURCE_ARCHIVE_DIR")] || undefined;
    if (trap) outputs.set(language, { trap, sourceArchive, compression, staleBefore: Date.now() });
  }
  if (outputs.size > 0) return outputs;
  const variables = languages.map((language) => extractorVariable(language, "TRAP_DIR")).join(" or ");
  throw new UserError(`there is nowhere to write: give --db DIR, or set ${variables}`);
}

async function prepare(
  language: Language,
  output: Output,
  { roots, sources, diagnostics: found }: Discovery,
  { classpath = [], moduleName, jvmDefault, environment = {} }: ExtractOptions,
): Promise<Prepared | undefined> {
  const own = sources.filter((path) => language.extensions.includes(extname(path)));
  if (own.length === 0) return undefined;
  const { extractor } = await language.load();
  const diagnostics = [...found];
  const planned = await extractor.plan({
    roots,
    sources: own,
    options: { classpath: classpath.map((entry) => portablePath(entry)), moduleName, jvmDefault, environment },
    report: (diagnostic) => diagnostics.push(diagnostic),
  });
  return planned.sources.length === 0 ? undefined : { ...planned, language, extractor, output, diagnostics };
}

async function extractLanguage(
  prepared: Prepared,
  installation: Installation,
  options: ExtractOptions,
): Promise<Extracted> {
  const { language, extractor, plan, output } = prepared;
  const { shard = WHOLE } = options;
  const own = prepared.sources.toSorted().filter((_, index) => index % shard.count === shard.index - 1);
  const progress = (done: number, isWaiting = false) =>
    options.onProgress?.({ language: language.name, isWaiting, done, total: own.length });

  using run = await beginInDatabase(prepared, installation, options, () => progress(0, true));
  const extract = (sources: readonly string[]) => {
    const unchanged = own.length - sources.length, job = { language: language.name, plan, sources, output };
    progress(unchanged);
    return runJob(job, installation, options.threads, (done) => progress(unchanged + done));
  };
  const { kept, fresh } = await extractChanged(own, run, extract);
  const tally = sumOfTallies([kept, fresh]);
  const ofRun = await storeOnce([...prepared.diagnostics, ...tally.runDiagnostics], prepared);
  await run?.finish(tally);

  const ofSources = tally.sources.flatMap(({ diagnostics }) => diagnostics);
  const read = tally.sources.flatMap(({ lines }) => lines ?? []);
  return {
    language: language.name,
    files: read.length,
    lines: read.reduce((sum, lines) => sum + lines, 0),
    unchanged: kept.sources.filter(({ lines }) => lines !== undefined).length,
    claimedElsewhere: tally.claimedElsewhere,
    remarks: extractor.summarize(sumOfCounters([tally, ...tally.sources])),
    diagnostics: [...ofRun.filter(({ quiet }) => !quiet).sort(byPlace), ...ofSources.sort(byPlace)],
  };
}

/** Extracts the sources that have changed since the last run, and all of them if that shows the others to be affected. */
async function extractChanged(
  sources: readonly string[],
  run: DatabaseRun | undefined,
  extract: (sources: readonly string[]) => Promise<Tally>,
): Promise<{ kept: Tally; fresh: Tally }> {
  if (run?.reuse !== undefined) {
    const fresh = await extract(run.reuse.changed);
    if (run.reuse.isConfirmedBy(fresh)) return { kept: run.reuse.kept, fresh };
    run.startOver();
  }
  return { kept: emptyTally(), fresh: await extract(sources) };
}

async function beginInDatabase(
  { language, extractor, output, sources, plan, diagnostics }: Prepared,
  { code }: Installation,
  { database, shard = WHOLE, classpath = [], moduleName, jvmDefault }: ExtractOptions,
  onWait: () => void,
): Promise<DatabaseRun | undefined> {
  if (database === undefined) return undefined;
  const inputs = await readInputs({
    code,
    sources: sources.toSorted(),
    libraries: extractor.incremental?.libraries?.(plan) ?? [],
    options: [shard.count, output.compression, classpath, moduleName, jvmDefault],
    plan: [plan, diagnostics],
  });
  return await beginRun({ database, language, extractor, output, shard, inputs }, onWait);
}

/** Each gets a file named by its content, so that it is stored once however many threads and shards meet it. */
async function storeOnce(diagnostics: readonly Diagnostic[], { extractor, output }: Prepared): Promise<Diagnostic[]> {
  const distinct = new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  for (const [content, diagnostic] of distinct) {
    const name = `diagnostics/${await digest(content)}`;
    writeTrap(output, name, () => {}, (trap) => extractor.writeDiagnostics(trap, [diagnostic]));
  }
  return [...distinct.values()];
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return (a.path ?? "") < (b.path ?? "") ? -1 : 1;
  return (a.range?.startLine ?? 0) - (b.range?.startLine ?? 0) ||
    (a.range?.startColumn ?? 0) - (b.range?.startColumn ?? 0);
}
