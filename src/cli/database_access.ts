import type { DatabaseFile } from "../db/database.ts";
import { languagesIn } from "../db/folder.ts";
import type { Stamp } from "../db/format.ts";
import { openDatabaseFile } from "../db/open.ts";
import { DBSCHEMES } from "../languages/dbschemes.ts";
import { INSTALLATION } from "../languages/installation.ts";
import { tryStat } from "../platform/paths.ts";
import { counted } from "../platform/wording.ts";
import { type Arguments, type Flag, UsageError } from "./arguments.ts";
import { printNote } from "./terminal.ts";

/** The `--language` of the commands that read a database folder. */
export const LANGUAGE_FLAG: Flag = { value: "LANG", help: "Which language's database, if DIR holds several" };

/** The language that `--language` asks for, under the name that a database folder has for it. */
export function chosenLanguage(folder: string, args: Arguments): string | undefined {
  if (tryStat(folder)?.isFile) throw new UsageError(`${folder} is a file; give the folder that "extract --db" made.`);
  const given = args.optional("language");
  if (given === undefined || languagesIn(folder).includes(given)) return given;
  return INSTALLATION.languages.find(({ aliases }) => aliases?.includes(given))?.name ?? given;
}

/** Opens a database, importing if need be. After an unfinished extraction, warns and opens the last finished one. */
export function openLastGood(folder: string, args: Arguments): Promise<DatabaseFile> {
  return openDatabaseFile(folder, {
    dbschemes: DBSCHEMES,
    language: chosenLanguage(folder, args),
    onOutdated: (problem) => printNote(`warning: ${problem}. Using the database of the last finished extraction.`),
  });
}

/** Warns if a database lacks rows that its TRAP files have. */
export function warnOfFaults(folder: string, { faults }: Stamp): void {
  if (faults.length === 0) return;
  const count = counted(faults.reduce((sum, { count }) => sum + count, 0), "fault");
  printNote(`warning: ${count} in the TRAP files, such as ${faults[0].examples[0]}; see "trapline check ${folder}"`);
}
