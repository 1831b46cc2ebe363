import type { Command } from "./command.ts";
import { COMMANDS } from "./command_list.ts";

const WIDTH = 100;
const EXAMPLES = [
  "trapline scan my-project",
  "trapline extract my-project --db my-db",
  'trapline sql my-db "SELECT * FROM calls LIMIT 10"',
];

/** The text of `trapline --help`. */
export function overview(): string {
  return [
    "trapline turns source code into a CodeQL-format database, without building it.",
    "Usage: trapline COMMAND [ARGUMENTS]",
    `Commands:\n${columns([...COMMANDS].map(([name, entry]) => [name, entry.summary]))}`,
    `Flags:\n${columns([["-h, --help", "Show this help, or a command's"], ["--version", "Show the version"]])}`,
    `Examples:\n  ${EXAMPLES.join("\n  ")}`,
  ].join("\n\n");
}

/** The text of `trapline NAME --help`. */
export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { short, value, help, repeatable }]): [string, string] => [
    `${short ? `-${short}, ` : ""}--${flag}${value ? ` ${value}` : ""}`,
    repeatable ? `${help} (may be repeated)` : help,
  ]);
  return [
    `Usage: trapline ${name} ${command.usage}`,
    wrapped(command.description, 0),
    `Flags:\n${columns([...flags, ["-h, --help", "Show this help"]])}`,
    `Example:\n  ${command.example}`,
  ].join("\n\n");
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${wrapped(text, width + 4)}`).join("\n");
}

function wrapped(text: string, indent: number): string {
  const longLine = new RegExp(`(?=.{${WIDTH - indent + 1}})(.{1,${WIDTH - indent}}) `, "g");
  return text.replace(longLine, `$1\n${" ".repeat(indent)}`);
}
