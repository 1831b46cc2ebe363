import type { DatabaseFile } from "../db/database.ts";
import type { Stamp } from "../db/format.ts";
import { openDatabaseFile } from "../db/open.ts";
import { DBSCHEMES } from "../languages/dbschemes.ts";
import { counted } from "../platform/wording.ts";
import type { Flag } from "./arguments.ts";
import { printNote } from "./terminal.ts";

/** The `--language` of the commands that read a database folder. */
export const LANGUAGE_FLAG: Flag = { value: "LANG", help: "Which language's database, if DIR holds several" };

/** Opens a database, importing if need be. After an unfinished extraction, warns and opens the last finished one. */
export function openLastGood(folder: string, language: string | undefined): Promise<DatabaseFile> {
  return openDatabaseFile(folder, {
    dbschemes: DBSCHEMES,
    language,
    onOutdated: (problem) => printNote(`warning: ${problem}. Using the database of the last finished extraction.`),
  });
}

/** Warns if a database lacks rows that its TRAP files have. */
export function warnOfFaults(folder: string, { faults }: Stamp): void {
  if (faults.length === 0) return;
  const count = counted(faults.reduce((sum, { count }) => sum + count, 0), "fault");
  printNote(`warning: ${count} in the TRAP files, such as ${faults[0].examples[0]}; see "trapline check ${folder}"`);
}
