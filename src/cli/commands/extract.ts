import { DELIMITER } from "@std/path";
import { selectLanguages } from "../../extract/select_languages.ts";
import { extract } from "../../languages/extract.ts";
import { INSTALLATION } from "../../languages/installation.ts";
import type { Shard } from "../../trap/database_folder.ts";
import { type Arguments, UsageError } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { diagnosticLines, progressLine, summaryLine } from "../extraction_report.ts";
import { runUnder, wrapperCommand } from "../run_under.ts";
import { printNote, showStatus } from "../terminal.ts";

/** `trapline extract`. */
export const command: Command = {
  usage: "PATH... --db DIR [FLAGS]",
  description: "Extracts the sources in each PATH, a file or a folder, without building them. " +
    "TRAP files go to DIR/trap and copies of the sources to DIR/src, replacing those of an earlier run. " +
    "A source with errors gives diagnostics, and the rest is still extracted.",
  operands: ["PATH..."],
  flags: {
    "db": { value: "DIR", help: "The database folder. Without it, CODEQL_EXTRACTOR_<LANG>_TRAP_DIR is used" },
    "language": { value: "LANG", repeatable: true, help: "Extract only this language. java includes Kotlin" },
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
    "shard": { value: "I/N", help: "Extract only part I of N, counting from 1" },
  },
  example: "trapline extract my-project --db my-db --exclude 'samples/'",
  run,
};

async function run(args: Arguments): Promise<ExitStatus> {
  const languages = args.list("language").flatMap((names) => names.split(","));
  const wrapper = wrapperCommand(selectLanguages(INSTALLATION.languages, languages));
  if (wrapper !== undefined) await runUnder(wrapper);

  const database = args.optional("db");
  const results = await extract({
    paths: args.operands,
    database,
    languages,
    classpath: args.list("classpath").flatMap((entries) => entries.split(DELIMITER)).filter((entry) => entry !== ""),
    moduleName: args.optional("module-name"),
    jvmDefault: args.optional("jvm-default"),
    exclude: args.list("exclude"),
    threads: parseThreads(args.optional("threads")),
    compression: args.choice("compression", ["gzip", "none"]),
    shard: parseShard(args.optional("shard")),
    environment: Deno.env.toObject(),
    onProgress: (progress) => showStatus(progressLine(progress)),
  });
  for (const line of diagnosticLines(results.flatMap((result) => result.diagnostics), Deno.cwd())) printNote(line);
  printNote(summaryLine(results, database, performance.now() / 1000));
  return ExitStatus.done;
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
