import { existsSync } from "@std/fs";
import { UserError } from "../platform/user_error.ts";
import { finishedExtractionStamp, lastGoodFolder, trapFolder } from "../trap/database_folder.ts";
import { DatabaseFile } from "./database.ts";
import { databasePath, languagesIn, listTrap, type TrapSet } from "./folder.ts";
import type { Stamp } from "./format.ts";
import { type DbschemeSource, importTrap } from "./import/import.ts";

/** The text of the dbscheme that each of our extractors writes for, by language. */
export type Dbschemes = ReadonlyMap<string, string>;

/** How to open a database folder. */
export interface OpenOptions {
  readonly dbschemes: Dbschemes;
  /** Needed when the folder holds several. */
  readonly language?: string;
  /** With this, an unfinished extraction falls back on the database of the last finished one. Without, it throws. */
  onOutdated?(problem: string): void;
}

/** Opens a folder's database, importing first if it is missing or older than the TRAP files. */
export async function openDatabaseFile(folder: string, options: OpenOptions): Promise<DatabaseFile> {
  const [language, ...others] = languagesIn(folder, options.language);
  if (others.length > 0) {
    throw new UserError(`${folder} holds ${[language, ...others].join(" and ")}; choose one with --language`);
  }
  const path = databasePath(folder, language);
  const earlier = existsSync(path) ? readStamp(path) : undefined;

  let trap: TrapSet | undefined;
  try {
    // A database may outlive its TRAP files, but they are also absent for a moment while an extraction starts.
    if (earlier !== undefined && !existsSync(trapFolder(folder, language))) finishedExtractionStamp(folder, language);
    else trap = listTrap(folder, language);
  } catch (thrown) {
    if (options.onOutdated === undefined || !(thrown instanceof UserError)) throw thrown;
    trap = lastGoodTrap(folder, language);
    if (trap === undefined && earlier === undefined) throw thrown;
    options.onOutdated(thrown.message);
  }
  if (trap === undefined) return new DatabaseFile(path);

  const source = earlier?.isDbschemeGiven
    ? keptDbscheme(path, earlier)
    : dbschemeFor(folder, language, options.dbschemes);
  if (earlier?.fingerprint !== trap.fingerprint || earlier.dbscheme !== source.text) {
    await importTrap(folder, language, source, trap);
  }
  return new DatabaseFile(path);
}

/** The dbscheme to import a language with when none is given: our own, or else that of the last import. */
export function dbschemeFor(folder: string, language: string, dbschemes: Dbschemes): DbschemeSource {
  const text = dbschemes.get(language);
  if (text !== undefined) return { path: `${language}.dbscheme`, text, isGiven: false };
  const path = databasePath(folder, language);
  if (existsSync(path)) return keptDbscheme(path, readStamp(path));
  throw new UserError(`no dbscheme is built in for ${language}; run "trapline import ${folder} --dbscheme FILE"`);
}

function lastGoodTrap(folder: string, language: string): TrapSet | undefined {
  const aside = lastGoodFolder(folder, language);
  return existsSync(trapFolder(aside, language)) ? listTrap(aside, language) : undefined;
}

function keptDbscheme(path: string, stamp: Stamp): DbschemeSource {
  return { path: `the dbscheme in ${path}`, text: stamp.dbscheme, isGiven: stamp.isDbschemeGiven };
}

function readStamp(path: string): Stamp {
  using database = new DatabaseFile(path);
  return database.stamp;
}
