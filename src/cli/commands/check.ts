import { checkDatabase } from "../../db/check/check.ts";
import { reportLines } from "../../db/check/report.ts";
import { languagesIn } from "../../db/folder.ts";
import { openDatabaseFile } from "../../db/open.ts";
import { DBSCHEMES } from "../../languages/dbschemes.ts";
import { type Command, ExitStatus } from "../command.ts";
import { chosenLanguage } from "../database_access.ts";
import { printLine } from "../terminal.ts";

/** `trapline check`. */
export const command: Command = {
  usage: "DIR [--language LANG]",
  description:
    "Reports wrong types, dangling labels, broken keysets and clashing definitions. For Kotlin and Java it " +
    "also checks the syntax tree and scopes, and says how many calls are bound. Exits with 1 if there are violations.",
  operands: ["DIR"],
  flags: { language: { value: "LANG", help: "Check only this language" } },
  example: "trapline check my-db",

  async run(args) {
    const [folder] = args.operands;
    let status: ExitStatus = ExitStatus.done;
    for (const language of languagesIn(folder, chosenLanguage(folder, args))) {
      using database = await openDatabaseFile(folder, { dbschemes: DBSCHEMES, language });
      const report = checkDatabase(database);
      printLine(reportLines(language, database.stamp, report).join("\n"));
      if (report.violations.length > 0) status = ExitStatus.problemsFound;
    }
    return status;
  },
};
