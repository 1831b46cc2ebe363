import type { Command } from "./command.ts";

/** A command's line in the overview, and its code, which is loaded only when it runs. */
export interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** The commands, in the order that `--help` lists them. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<string, CommandEntry>([
  ["extract", { summary: "Turn source code into TRAP files", load: () => import("./commands/extract.ts") }],
]);
