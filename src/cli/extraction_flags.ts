/** The flags that `extract` and `scan` share. */
import { DELIMITER } from "@std/path";
import type { ExtractOptions } from "../extract/options.ts";
import type { Shard } from "../trap/database_folder.ts";
import { type Arguments, type Flag, UsageError } from "./arguments.ts";
import { progressLine } from "./extraction_report.ts";
import { showStatus } from "./terminal.ts";

/** All but `--db` and `--shard`, which each command words for itself. */
export const EXTRACTION_FLAGS: Readonly<Record<string, Flag>> = {
  "language": { value: "LANG", repeatable: true, help: "Only this language. java includes Kotlin" },
  "classpath": {
    value: "PATHS",
    repeatable: true,
    help: `Jars, folders of jars or class folders, separated by "${DELIMITER}"`,
  },
  "module-name": { value: "NAME", help: "Kotlin's module name. Default: the build files', or main" },
  "jvm-default": { value: "MODE", help: "enable, no-compatibility or disable. Default: the build files', or enable" },
  "exclude": { value: "PATTERN", repeatable: true, help: "Leave out what matches, in .gitignore syntax" },
  "threads": { value: "N", help: "Default: one for a small input, up to one a core for a large one" },
  "compression": { value: "gzip|none", help: "Default: gzip" },
};

/** What the operands and those flags ask for. */
export function extractionOptions(args: Arguments): ExtractOptions {
  return {
    paths: args.operands,
    database: args.optional("db"),
    languages: args.list("language").flatMap((names) => names.split(",")),
    classpath: args.list("classpath").flatMap((entries) => entries.split(DELIMITER)).filter((entry) => entry !== ""),
    moduleName: args.optional("module-name"),
    jvmDefault: args.optional("jvm-default"),
    exclude: args.list("exclude"),
    threads: parseThreads(args.optional("threads")),
    compression: args.choice("compression", ["gzip", "none"]),
    shard: parseShard(args.optional("shard")),
    environment: Deno.env.toObject(),
    onProgress: (progress) => showStatus(progressLine(progress)),
  };
}

function parseThreads(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--threads takes a whole number from 1, not "${text}".`);
  return Number(text);
}

function parseShard(text: string | undefined): Shard | undefined {
  if (text === undefined) return undefined;
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (match === null) throw new UsageError(`--shard takes I/N, such as 1/4, not "${text}".`);
  return { index: Number(match[1]), count: Number(match[2]) };
}
