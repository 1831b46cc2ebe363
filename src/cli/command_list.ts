import type { Command } from "./command.ts";

/** A command's line in the overview, and its code, which is loaded only when it runs. */
export interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** The commands, in the order that `--help` lists them. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<string, CommandEntry>([
  ["scan", { summary: "Find security flaws in source code", load: () => import("./commands/scan.ts") }],
  ["extract", { summary: "Turn source code into TRAP files", load: () => import("./commands/extract.ts") }],
  ["import", { summary: "Load TRAP files into a database", load: () => import("./commands/import.ts") }],
  ["check", { summary: "Check a database's consistency", load: () => import("./commands/check.ts") }],
  ["sql", { summary: "Query a database with SQL", load: () => import("./commands/sql.ts") }],
  ["query", { summary: "Query a database with QL", load: () => import("./commands/query.ts") }],
  ["test", { summary: "Run QL tests", load: () => import("./commands/test.ts") }],
  ["codegen", { summary: "Generate code from a schema", load: () => import("./commands/codegen.ts") }],
]);
