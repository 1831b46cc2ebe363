/**
 * The layout of a database folder, which `extract` writes and `import` reads.
 *
 * ```
 * trap/LANG/{sources,shared,diagnostics}/…   TRAP files
 * src/…                                      the source archive
 * extraction/LANG/ID.running                 a run that has not finished: it is at work, or it died
 * extraction/LANG/shard-I-of-N.json          a finished shard; a run without --shard is shard 1 of 1
 * extraction/LANG/ledger.json                what the next run needs to redo only what has changed
 * extraction/LANG/last-good/                 until a run has finished, the whole extraction that it replaces
 * LANG.sqlite                                what `import` makes
 * ```
 */
import { join } from "@std/path";
import { causeOf, UserError } from "../platform/user_error.ts";

/** The name of the file that marks a folder as ours to overwrite. */
export const DATABASE_MARKER = "trapline-database.txt";

/** The ending of the file that stands for an unfinished run. */
export const RUNNING_SUFFIX = ".running";

/** One of `count` equal parts of an extraction. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** What a finished run leaves behind. */
export interface ShardRecord extends Shard {
  /** A hash of the sources and options, which all shards of one extraction share. */
  readonly inputs: string;
  /** New for every run. */
  readonly run: string;
}

/** Where a language's TRAP files are. */
export function trapFolder(database: string, language: string): string {
  return join(database, "trap", language);
}

/** Where the copies of the sources are. */
export function sourceArchiveFolder(database: string): string {
  return join(database, "src");
}

/** Where runs record their progress. */
export function extractionFolder(database: string, language: string): string {
  return join(database, "extraction", language);
}

/** Where the last whole extraction lies while it is being replaced. It is laid out as a database folder itself. */
export function lastGoodFolder(database: string, language: string): string {
  return join(extractionFolder(database, language), "last-good");
}

/** Whether a name is that of a finished shard's record. */
export function isShardRecord(name: string): boolean {
  return name.startsWith("shard-") && name.endsWith(".json");
}

/** The name of a finished shard's record. */
export function shardRecordName({ index, count }: Shard): string {
  return `shard-${index}-of-${count}.json`;
}

/**
 * Throws a `UserError` unless a language's extraction is whole. Returns a stamp that changes with every run, or
 * undefined for TRAP that `extract --db` did not write. A reader compares it before and after reading.
 */
export function finishedExtractionStamp(database: string, language: string): string | undefined {
  const folder = extractionFolder(database, language);
  const names = namesIn(folder);
  if (names === undefined) return undefined;
  const refuse = (problem: string, remedy: string) =>
    new UserError(`${database}: the ${language} extraction ${problem}; ${remedy}`);

  const records = names.filter(isShardRecord).map((name) => readShardRecord(join(folder, name)));
  if (records.length === 0 || names.some((name) => name.endsWith(RUNNING_SUFFIX))) {
    throw refuse("is still running or was interrupted", 'let it finish, or run "trapline extract" again');
  }
  const [{ count, inputs }] = records;
  if (records.some((record) => record.count !== count || record.inputs !== inputs)) {
    throw refuse("mixes shards of different sources, paths or options", "extract every shard from one checkout");
  }
  if (records.length < count) {
    const missing = Array.from({ length: count }, (_, index) => index + 1)
      .filter((index) => !records.some((record) => record.index === index)).map((index) => `${index}/${count}`);
    throw refuse(`lacks shard ${missing.join(", ")}`, "copy every shard's folder into this one");
  }
  return records.map((record) => record.run).join(" ");
}

function namesIn(folder: string): string[] | undefined {
  try {
    return Array.from(Deno.readDirSync(folder), (entry) => entry.name).sort();
  } catch (thrown) {
    if (thrown instanceof Deno.errors.NotFound) return undefined;
    throw new UserError(`cannot read ${folder}: ${causeOf(thrown)}`);
  }
}

function readShardRecord(path: string): ShardRecord {
  try {
    const { index, count, inputs, run } = JSON.parse(Deno.readTextFileSync(path));
    if (!Number.isInteger(index) || !Number.isInteger(count)) throw new Error("it names no shard");
    return { index, count, inputs: String(inputs), run: String(run) };
  } catch (thrown) {
    throw new UserError(`cannot read ${path}: ${causeOf(thrown)}; run "trapline extract" again`);
  }
}
