import { join } from "@std/path";
import { createHash } from "node:crypto";
import { tryList } from "../platform/paths.ts";
import { reading, UserError } from "../platform/user_error.ts";
import { extractionFolder, finishedExtractionStamp, trapFolder } from "../trap/database_folder.ts";
import { isTrapFileName } from "../trap/reading/trap_file.ts";

const DATABASE_ENDING = ".sqlite";

/** A TRAP file. `name` is its path within the database folder, with `/` separators. */
export interface TrapFile {
  readonly name: string;
  readonly path: string;
  readonly size: number;
}

/** A language's TRAP files in a fixed order, and a hash that changes when any of them does. */
export interface TrapSet {
  /** The database folder that they were listed in. */
  readonly folder: string;
  readonly files: readonly TrapFile[];
  readonly fingerprint: string;
}

/** Where a language's database is. */
export function databasePath(folder: string, language: string): string {
  return join(folder, language + DATABASE_ENDING);
}

/** The languages that have TRAP files or a database in a folder, or the one asked for. There is at least one. */
export function languagesIn(folder: string, only?: string): string[] {
  const top = entriesOf(folder);
  const inTrap = top.some(({ name }) => name === "trap") ? entriesOf(join(folder, "trap")) : [];
  const stray = inTrap.find(({ name, isDirectory }) => !isDirectory && isTrapFileName(name));
  if (stray !== undefined) {
    throw new UserError(`${join(folder, "trap", stray.name)}: TRAP files belong in ${trapFolder(folder, "LANGUAGE")}`);
  }
  const imported = top.filter(({ name }) => name.endsWith(DATABASE_ENDING))
    .map(({ name }) => name.slice(0, -DATABASE_ENDING.length));
  // A run that was stopped as it began may have no TRAP folder.
  const begun = tryList(extractionFolder(folder, "")).filter((name) =>
    tryList(extractionFolder(folder, name)).length > 0
  );
  const extracted = inTrap.filter(({ isFile }) => !isFile).map(({ name }) => name);
  const languages = [...new Set([...extracted, ...begun, ...imported])].sort();
  if (languages.length === 0) {
    throw new UserError(
      `${folder} has no TRAP files in trap/LANGUAGE/; make them with "trapline extract PATH --db DIR"`,
    );
  }
  if (only === undefined) return languages;
  if (!languages.includes(only)) throw new UserError(`${folder} holds ${languages.join(" and ")}, but not ${only}`);
  return [only];
}

/** Lists a language's TRAP. Throws a `UserError` if its extraction is unfinished, or left no files. */
export function listTrap(folder: string, language: string): TrapSet {
  const lines = [finishedExtractionStamp(folder, language) ?? ""];
  const files: TrapFile[] = [];
  const visit = (parentPath: string, parentName: string) => {
    for (const entry of entriesOf(parentPath)) {
      const path = `${parentPath}/${entry.name}`;
      const name = `${parentName}/${entry.name}`;
      if (entry.isDirectory) visit(path, name);
      else if (isTrapFileName(entry.name)) {
        const { size, mtime } = reading(path, () => Deno.statSync(path));
        files.push({ name, path, size });
        lines.push(`${name}\0${size}\0${mtime?.getTime()}`);
      }
    }
  };
  const root = trapFolder(folder, language);
  visit(root, `trap/${language}`);
  if (files.length === 0) throw new UserError(`${root} has no *.trap, *.trap.gz or *.trap.br files`);
  return { folder, files, fingerprint: createHash("sha256").update(lines.join("\0")).digest("hex") };
}

function entriesOf(folder: string): Deno.DirEntry[] {
  return reading(folder, () => [...Deno.readDirSync(folder)]).sort((a, b) => a.name < b.name ? -1 : 1);
}
