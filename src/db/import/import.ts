import { basename, dirname, join } from "@std/path";
import { parseDbscheme } from "../../dbscheme/parser.ts";
import { causeOf, UserError } from "../../platform/user_error.ts";
import { databasePath, listTrap, type TrapSet } from "../folder.ts";
import type { Stamp } from "../format.ts";
import { javaViews } from "../java/views.ts";
import { sourceViews } from "../source/views.ts";
import { Facts } from "./facts.ts";
import { sortTable, storeDatabase } from "./store.ts";

const TEMPORARY_ENDING = ".tmp";

/** The dbscheme to import with. `path` names it in errors. */
export interface DbschemeSource {
  readonly path: string;
  readonly text: string;
  readonly isGiven: boolean;
}

/** Makes a language's database from its TRAP files. Until that has succeeded, any earlier database stays as it is. */
export async function importTrap(
  folder: string,
  language: string,
  source: DbschemeSource,
  trap: TrapSet = listTrap(folder, language),
): Promise<Stamp> {
  const dbscheme = parseDbscheme(source.text, source.path);
  const facts = new Facts(dbscheme);
  for (const file of trap.files) await facts.read(file);
  if (listTrap(trap.folder, language).fingerprint !== trap.fingerprint) {
    throw new UserError(`${folder}: the ${language} TRAP files changed during the import; try again`);
  }

  const tables = [...facts.tables.values()].map(sortTable);
  const stamp: Stamp = {
    dbscheme: source.text,
    isDbschemeGiven: source.isGiven,
    fingerprint: trap.fingerprint,
    trapFiles: trap.files.length,
    rows: tables.reduce((rows, { cells, kinds }) => rows + cells.length / kinds.length, 0),
    entities: facts.reader.entities.count,
    faults: facts.faults.list(),
  };
  const views = [...javaViews(dbscheme), ...sourceViews(dbscheme)];
  replaceFile(databasePath(folder, language), (path) => storeDatabase(path, { facts, tables, views, stamp }));
  return stamp;
}

/** Writes beside `path` and renames. Imports that race each write a file of their own, and the last one stays. */
function replaceFile(path: string, write: (temporary: string) => void): void {
  const temporary = `${path}.${crypto.randomUUID()}${TEMPORARY_ENDING}`;
  try {
    // Everyone who is writing holds this lock shared, so whoever gets it alone knows all temporary files to be dead.
    using lock = openLock(join(dirname(path), ".import.lock"));
    if (lock.tryLockSync(true)) {
      removeTemporaries(path);
      lock.unlockSync();
    }
    lock.lockSync(false);
    try {
      write(temporary);
      Deno.renameSync(temporary, path);
    } catch (thrown) {
      removeQuietly(temporary);
      throw thrown;
    }
  } catch (thrown) {
    throw new UserError(`cannot write ${path}: ${causeOf(thrown)}`);
  }
}

/** Only `createNew` refuses to follow a link, which could lead out of the folder. */
function openLock(path: string): Deno.FsFile {
  try {
    return Deno.openSync(path, { read: true, write: true, createNew: true });
  } catch (thrown) {
    if (thrown instanceof Deno.errors.AlreadyExists) return Deno.openSync(path, { read: true, write: true });
    throw thrown;
  }
}

function removeTemporaries(path: string): void {
  for (const { name } of Deno.readDirSync(dirname(path))) {
    const isTemporary = name.startsWith(`${basename(path)}.`) &&
      name.replace(/-journal$/, "").endsWith(TEMPORARY_ENDING);
    if (isTemporary) removeQuietly(join(dirname(path), name));
  }
}

function removeQuietly(path: string): void {
  try {
    Deno.removeSync(path);
  } catch {
    // It was never made, or the next import will try again.
  }
}
