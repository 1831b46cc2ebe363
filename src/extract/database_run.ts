/**
 * Keeps a database folder truthful. A run leaves a marker until it has finished, and holds a lock on it while it lives.
 * Runs of the same inputs that overlap, or are shards of one another, share their files. Any other starts afresh.
 */
import { ensureDirSync, existsSync } from "@std/fs";
import { extname, join } from "@std/path";
import { isWithin, portablePath, tryList } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import {
  DATABASE_MARKER,
  extractionFolder,
  RUNNING_SUFFIX,
  type Shard,
  type ShardRecord,
  shardRecordName,
  sourceArchiveFolder,
  trapFolder,
} from "../trap/database_folder.ts";
import { OutputError } from "../trap/target_file.ts";
import type { Language } from "./language.ts";

const SETUP_LOCK = "setup.lock";
const INPUTS = "inputs";
const OUR_FOLDERS = ["src", "trap", "extraction"];

/** One run's hold on a language's part of a database. Disposed of without `finish`, it leaves that part unfinished. */
export interface DatabaseRun extends Disposable {
  finish(): void;
}

/** Marks a folder as a database. We delete what is in its sub-folders, so they must not be the user's. */
export function claimDatabaseFolder(database: string, roots: readonly string[]): void {
  attempt(database, () => {
    ensureDirSync(database);
    const real = portablePath(Deno.realPathSync(database));
    const root = roots.find((root) => root === real || OUR_FOLDERS.some((name) => isWithin(root, `${real}/${name}`)));
    if (root !== undefined) {
      throw new UserError(`cannot extract ${root} into ${database}: choose another folder for --db`);
    }

    // Look for the marker last: a racing run writes it before any of these folders.
    const taken = OUR_FOLDERS.find((name) => tryList(join(database, name)).length > 0);
    if (existsSync(join(database, DATABASE_MARKER))) return;
    if (taken !== undefined) {
      throw new UserError(`${database} is not a trapline database but has a ${taken} folder: choose another for --db`);
    }
    Deno.writeTextFileSync(join(database, DATABASE_MARKER), '"trapline extract" replaces src/ and trap/ here.\n');
  });
}

/** Starts a run. If runs of other inputs are at work, calls `onWait` and waits for them. */
export async function beginRun(
  database: string,
  language: Language,
  shard: Shard,
  inputs: string,
  onWait: () => void,
): Promise<DatabaseRun> {
  const folder = extractionFolder(database, language.name);
  using setup = attempt(folder, () => {
    ensureDirSync(folder);
    return Deno.openSync(join(folder, SETUP_LOCK), { write: true, create: true });
  });
  await setup.lock(true);

  const markers = tryList(folder).filter((name) => name.endsWith(RUNNING_SUFFIX)).map((name) => join(folder, name));
  const states = attempt(folder, () => markers.map(stateOfRun));
  const isJoining = !states.includes("dead") && (states.includes("live") || shard.count > 1) &&
    existsSync(join(folder, INPUTS)) && Deno.readTextFileSync(join(folder, INPUTS)) === inputs;
  if (!isJoining && states.includes("live")) {
    onWait();
    for (const marker of markers) await endOfRun(marker);
  }

  const run = crypto.randomUUID();
  const markerPath = join(folder, run + RUNNING_SUFFIX);
  const marker = attempt(markerPath, () => Deno.openSync(markerPath, { write: true, createNew: true }));
  try {
    attempt(database, () => {
      marker.lockSync(true);
      if (isJoining) return;
      removeFacts(database, language);
      for (const name of tryList(folder)) {
        if (name !== SETUP_LOCK && name !== run + RUNNING_SUFFIX) remove(join(folder, name));
      }
      ensureDirSync(trapFolder(database, language.name));
      Deno.writeTextFileSync(join(folder, INPUTS), inputs);
    });
  } catch (thrown) {
    marker.close();
    throw thrown;
  }
  return {
    // One rename both records the shard and takes the marker away.
    finish: () =>
      attempt(markerPath, () => {
        const record: ShardRecord = { ...shard, inputs, run };
        const bytes = new TextEncoder().encode(JSON.stringify(record));
        for (let written = 0; written < bytes.length;) written += marker.writeSync(bytes.subarray(written));
        Deno.renameSync(markerPath, join(folder, shardRecordName(shard)));
      }),
    [Symbol.dispose]: () => marker.close(),
  };
}

/** Removes what an earlier run left of a language that no longer has any sources. */
export function removeLanguage(database: string, language: Language): void {
  const folder = extractionFolder(database, language.name);
  if (!existsSync(folder)) return;
  attempt(database, () => {
    Deno.writeTextFileSync(join(folder, `removal${RUNNING_SUFFIX}`), "");
    remove(join(database, `${language.name}.sqlite`));
    removeFacts(database, language);
    remove(folder);
  });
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
  remove(trapFolder(database, language.name));
  const archive = sourceArchiveFolder(database);
  if (existsSync(archive)) removeArchived(archive, language.extensions);
}

/** The languages share one archive, so each removes its own files, and the folders that this empties. */
function removeArchived(folder: string, extensions: readonly string[]): void {
  for (const { name, isDirectory } of [...Deno.readDirSync(folder)]) {
    const path = join(folder, name);
    if (isDirectory) removeArchived(path, extensions);
    if (isDirectory ? tryList(path).length === 0 : extensions.includes(extname(name.replace(/\.tmp$/, "")))) {
      remove(path);
    }
  }
}

function remove(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (thrown) {
    if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
  }
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof UserError ? thrown : new OutputError(path, thrown);
  }
}
