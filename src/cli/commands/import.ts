import { databasePath, languagesIn } from "../../db/folder.ts";
import { importTrap } from "../../db/import/import.ts";
import { dbschemeFor } from "../../db/open.ts";
import { DBSCHEMES } from "../../languages/dbschemes.ts";
import { readText } from "../../platform/read_file.ts";
import { counted } from "../../platform/wording.ts";
import { UsageError } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { chosenLanguage, warnOfFaults } from "../database_access.ts";
import { printNote, showStatus } from "../terminal.ts";

/** `trapline import`. */
export const command: Command = {
  usage: "DIR [--dbscheme FILE] [--language LANG]",
  description: "Loads the TRAP files in DIR/trap/LANG/ into DIR/LANG.sqlite, whose tables and columns are named as " +
    "in the dbscheme. The commands that read a database do this themselves when it is missing or stale.",
  operands: ["DIR"],
  flags: {
    dbscheme: { value: "FILE", help: "The schema of another extractor's TRAP; later imports remember it" },
    language: { value: "LANG", help: "Import only this language" },
  },
  example: "trapline import my-db",

  async run(args) {
    const [folder] = args.operands;
    const languages = languagesIn(folder, chosenLanguage(folder, args));
    const given = args.optional("dbscheme");
    if (given !== undefined && languages.length > 1) {
      throw new UsageError(`${folder} holds ${languages.join(" and ")}; say with --language which --dbscheme is for.`);
    }
    for (const language of languages) {
      const source = given === undefined
        ? dbschemeFor(folder, language, DBSCHEMES)
        : { path: given, text: readText(given), isGiven: true };
      showStatus(`Importing ${language}`);
      const stamp = await importTrap(folder, language, source);
      warnOfFaults(folder, stamp);
      const amounts = `${counted(stamp.rows, "row")} from ${counted(stamp.trapFiles, "TRAP file")}`;
      printNote(`Imported ${amounts} into ${databasePath(folder, language)}.`);
    }
    return ExitStatus.done;
  },
};
