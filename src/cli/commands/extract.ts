import { selectLanguages } from "../../extract/select_languages.ts";
import { extract } from "../../languages/extract.ts";
import { INSTALLATION } from "../../languages/installation.ts";
import type { Arguments } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { EXTRACTION_FLAGS, extractionOptions } from "../extraction_flags.ts";
import { diagnosticLines, summaryLine } from "../extraction_report.ts";
import { runUnder, wrapperCommand } from "../run_under.ts";
import { printNote } from "../terminal.ts";

/** `trapline extract`. */
export const command: Command = {
  usage: "PATH... --db DIR [FLAGS]",
  description: "Extracts the sources in each PATH, a file or a folder, without building them. " +
    "TRAP files go to DIR/trap and copies of the sources to DIR/src, replacing those of an earlier run. " +
    "A source with errors gives diagnostics, and the rest is still extracted.",
  operands: ["PATH..."],
  flags: {
    "db": { value: "DIR", help: "The database folder. Without it, CODEQL_EXTRACTOR_<LANG>_TRAP_DIR is used" },
    ...EXTRACTION_FLAGS,
    "shard": { value: "I/N", help: "Extract only part I of N, counting from 1" },
  },
  example: "trapline extract my-project --db my-db --exclude 'samples/'",
  handOver,
  run,
};

async function handOver(args: Arguments): Promise<void> {
  const wrapper = wrapperCommand(selectLanguages(INSTALLATION.languages, extractionOptions(args).languages));
  if (wrapper !== undefined) await runUnder(wrapper);
}

async function run(args: Arguments): Promise<ExitStatus> {
  const options = extractionOptions(args);
  const results = await extract(options);
  const diagnostics = results.flatMap((result) => result.diagnostics);
  for (const line of diagnosticLines(diagnostics, Deno.cwd(), options.database)) printNote(line);
  printNote(summaryLine(results, options.database, performance.now() / 1000));
  return ExitStatus.done;
}
