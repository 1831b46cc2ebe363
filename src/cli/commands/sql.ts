import { type Command, ExitStatus } from "../command.ts";
import { LANGUAGE_FLAG, openLastGood, warnOfFaults } from "../database_access.ts";
import { formatRows, ROW_FORMATS } from "../tabular.ts";
import { writeLines } from "../terminal.ts";

/** `trapline sql`. */
export const command: Command = {
  usage: 'DIR "SELECT …" [--format table|csv|json] [--language LANG]',
  description: "Runs one read-only SQLite statement. Tables and columns are named as in the dbscheme. For Kotlin and " +
    "Java there are also the views classes, callables, calls and messages, each with file and line.",
  operands: ["DIR", "SQL"],
  flags: {
    format: { value: "FORMAT", help: "table (the default), csv or json" },
    language: LANGUAGE_FLAG,
  },
  example: `trapline sql my-db "SELECT file, line FROM calls WHERE name = 'exec'"`,

  async run(args) {
    const [folder, sql] = args.operands;
    const format = args.choice("format", ROW_FORMATS) ?? "table";
    using database = await openLastGood(folder, args.optional("language"));
    warnOfFaults(folder, database.stamp);
    writeLines(formatRows(database.select(sql), format));
    return ExitStatus.done;
  },
};
