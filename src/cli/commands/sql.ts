import type { DatabaseFile } from "../../db/database.ts";
import { UserError } from "../../platform/user_error.ts";
import { type Command, ExitStatus } from "../command.ts";
import { LANGUAGE_FLAG, openLastGood, warnOfFaults } from "../database_access.ts";
import { sqlHint } from "../sql_hint.ts";
import { formatRows, ROW_FORMATS } from "../tabular.ts";
import { writeLines } from "../terminal.ts";

/** `trapline sql`. */
export const command: Command = {
  usage: 'DIR "SELECT …" [--format table|csv|json] [--language LANG]',
  description: "Runs one read-only SQLite statement. Tables and columns are named as in the dbscheme. Each language " +
    "also has views with file and line, such as calls and messages; Kotlin and Java add classes and callables.",
  operands: ["DIR", "SQL"],
  flags: {
    format: { value: "FORMAT", help: "table (the default), csv or json" },
    language: LANGUAGE_FLAG,
  },
  example: `trapline sql my-db "SELECT file, line FROM calls WHERE name = 'exec'"`,

  async run(args) {
    const [folder, sql] = args.operands;
    const format = args.choice("format", ROW_FORMATS) ?? "table";
    using database = await openLastGood(folder, args);
    warnOfFaults(folder, database.stamp);
    writeLines(formatRows(select(database, sql), format));
    return ExitStatus.done;
  },
};

function select(database: DatabaseFile, sql: string) {
  try {
    return database.select(sql);
  } catch (thrown) {
    throw thrown instanceof UserError ? new UserError(thrown.message + sqlHint(thrown.message, sql, database)) : thrown;
  }
}
