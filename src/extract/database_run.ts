/**
 * Keeps a database folder truthful. A run leaves a marker until it has finished, and holds a lock on it while it lives.
 * Runs of the same inputs that overlap, or are shards of one another, share their files. Any other waits its turn, and
 * then starts afresh or from what the last whole run left.
 */
import { ensureDirSync, existsSync } from "@std/fs";
import { basename, extname, join } from "@std/path";
import { linkTree, removeTree } from "../platform/folder_tree.ts";
import { tryList } from "../platform/paths.ts";
import {
  extractionFolder,
  finishedExtractionStamp,
  lastGoodFolder,
  RUNNING_SUFFIX,
  type Shard,
  type ShardRecord,
  shardRecordName,
  sourceArchiveFolder,
  trapFolder,
} from "../trap/database_folder.ts";
import type { Extractor, Language } from "./language.ts";
import { type Output, writingTo } from "./output.ts";
import type { Inputs } from "./rerun/inputs.ts";
import { discardLastGood, prepareLastGood } from "./rerun/last_good.ts";
import { digestOfOutput, readLedger, writeLedger } from "./rerun/ledger.ts";
import { findReuse, removeSources, type Reuse, sweepShared } from "./rerun/reuse.ts";
import type { Tally } from "./tally.ts";

const SETUP_LOCK = "setup.lock";
/** Holds the inputs that a run must have to join those at work. */
const INPUTS = "inputs";

/** What a run is to extract, and where. */
export interface RunRequest {
  readonly database: string;
  readonly language: Language;
  readonly extractor: Extractor<unknown>;
  readonly output: Output;
  readonly shard: Shard;
  readonly inputs: Inputs;
}

/** One run's hold on a language's part of a database. Disposed of without `finish`, it leaves that part unfinished. */
export interface DatabaseRun extends Disposable {
  /** What is in place from the last run. */
  readonly reuse: Reuse | undefined;
  /** Removes all that was kept or has been written. */
  startOver(): void;
  /** `tally` includes what was kept. */
  finish(tally: Tally): Promise<void>;
}

/** Starts a run. If runs that it cannot join are at work, calls `onWait` and waits for them. */
export async function beginRun(request: RunRequest, onWait: () => void): Promise<DatabaseRun> {
  const { database, language, extractor, output, shard, inputs } = request;
  const folder = extractionFolder(database, language.name);
  using setup = writingTo(folder, () => {
    ensureDirSync(folder);
    return Deno.openSync(join(folder, SETUP_LOCK), { write: true, create: true });
  });
  await setup.lock(true);

  const markers = tryList(folder).filter((name) => name.endsWith(RUNNING_SUFFIX)).map((name) => join(folder, name));
  const states = writingTo(folder, () => markers.map(stateOfRun));
  const isJoining = !states.includes("dead") && (states.includes("live") || shard.count > 1) &&
    existsSync(join(folder, INPUTS)) && Deno.readTextFileSync(join(folder, INPUTS)) === inputs.exact;
  if (!isJoining && states.includes("live")) {
    onWait();
    for (const marker of markers) await endOfRun(marker);
  }
  const lastRun = isJoining ? undefined : wholeExtractionStamp(database, language);
  const ledger = lastRun === undefined ? undefined : readLedger(folder);
  const reuse = ledger && await findReuse(ledger, inputs, extractor, output);
  const aside = lastRun === undefined ? undefined : writingTo(folder, () => prepareLastGood(database, language.name));

  const markerPath = join(folder, crypto.randomUUID() + RUNNING_SUFFIX);
  const marker = writingTo(markerPath, () => Deno.openSync(markerPath, { write: true, createNew: true }));
  try {
    writingTo(database, () => {
      marker.lockSync(true);
      if (!isJoining) makeRoom(request, markerPath, aside, reuse);
    });
  } catch (thrown) {
    marker.close();
    throw thrown;
  }
  // With nothing changed the stamp stays, and so does what was imported.
  const run = reuse?.changed.length === 0 ? lastRun! : basename(markerPath, RUNNING_SUFFIX);
  return {
    reuse,
    startOver: () => writingTo(database, () => clearFacts(request)),
    async finish(tally) {
      if (!isJoining && shard.count === 1 && extractor.incremental) await leaveLedger(request, tally);
      writingTo(markerPath, () => {
        const record: ShardRecord = { ...shard, inputs: inputs.portable, run };
        const bytes = new TextEncoder().encode(JSON.stringify(record));
        for (let written = 0; written < bytes.length;) written += marker.writeSync(bytes.subarray(written));
        // The next run must not find the extraction whole while we are still clearing up.
        if (!isJoining) discardLastGood(database, language.name);
        // One rename both records the shard and takes the marker away.
        Deno.renameSync(markerPath, join(folder, shardRecordName(shard)));
      });
    },
    [Symbol.dispose]: () => marker.close(),
  };
}

/** Removes what an earlier run left of a language that no longer has any sources. */
export function removeLanguage(database: string, language: Language): void {
  const folder = extractionFolder(database, language.name);
  if (!existsSync(folder)) return;
  writingTo(database, () => {
    Deno.writeTextFileSync(join(folder, `removal${RUNNING_SUFFIX}`), "");
    removeTree(join(database, `${language.name}.sqlite`));
    removeFacts(database, language);
    removeTree(folder);
  });
}

/** Moves a whole extraction `aside`, and leaves in place only the files that the new run keeps. */
function makeRoom(request: RunRequest, markerPath: string, aside: string | undefined, reuse: Reuse | undefined): void {
  const { database, language, output, inputs } = request;
  const folder = extractionFolder(database, language.name);
  if (aside !== undefined) Deno.renameSync(output.trap, aside);
  const lasting = [SETUP_LOCK, basename(markerPath), basename(lastGoodFolder(database, language.name))];
  for (const name of tryList(folder)) if (!lasting.includes(name)) removeTree(join(folder, name));
  if (aside !== undefined && reuse !== undefined) {
    // No run may join this one, which has to know all that is written if it is to remove what is no longer needed.
    linkTree(aside, output.trap);
    return removeSources(output, reuse.changed);
  }
  clearFacts(request);
  Deno.writeTextFileSync(join(folder, INPUTS), inputs.exact);
}

function clearFacts({ database, language, output }: RunRequest): void {
  removeFacts(database, language);
  ensureDirSync(output.trap);
}

async function leaveLedger({ database, language, output, inputs }: RunRequest, tally: Tally): Promise<void> {
  if (tally.claimedElsewhere > 0) return;
  const shared = writingTo(database, () => sweepShared(output, tally));
  // A fault such as a damaged class is reported by whichever source meets it first, so it cannot be kept with one.
  if (shared === undefined || tally.runDiagnostics.length > 0 || !await inputs.areUntouched()) return;
  const ledger = { ...inputs, ...tally, shared, output: await digestOfOutput(output, inputs.versions.keys()) };
  writingTo(database, () => writeLedger(extractionFolder(database, language.name), ledger));
}

function wholeExtractionStamp(database: string, { name }: Language): string | undefined {
  try {
    return existsSync(trapFolder(database, name)) ? finishedExtractionStamp(database, name) : undefined;
  } catch {
    return undefined;
  }
}

function stateOfRun(markerPath: string): "live" | "dead" | "finished" {
  using marker = openIfPresent(markerPath);
  if (marker !== undefined && !marker.tryLockSync(true)) return "live";
  return existsSync(markerPath) ? "dead" : "finished";
}

async function endOfRun(markerPath: string): Promise<void> {
  using marker = openIfPresent(markerPath);
  await marker?.lock(true);
}

function openIfPresent(path: string): Deno.FsFile | undefined {
  try {
    return Deno.openSync(path, { write: true });
  } catch (thrown) {
    if (thrown instanceof Deno.errors.NotFound) return undefined;
    throw thrown;
  }
}

function removeFacts(database: string, language: Language): void {
  removeTree(trapFolder(database, language.name));
  const archive = sourceArchiveFolder(database);
  if (existsSync(archive)) removeArchived(archive, language.extensions);
}

/** The languages share one archive, so each removes its own files, and the folders that this empties. */
function removeArchived(folder: string, extensions: readonly string[]): void {
  for (const { name, isDirectory } of [...Deno.readDirSync(folder)]) {
    const path = join(folder, name);
    if (isDirectory) removeArchived(path, extensions);
    if (isDirectory ? tryList(path).length === 0 : extensions.includes(extname(name.replace(/\.tmp$/, "")))) {
      removeTree(path);
    }
  }
}
