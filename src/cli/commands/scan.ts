import type { Checkout } from "../../analysis/findings/checkout.ts";
import type { ScanResult } from "../../analysis/findings/finding.ts";
import { sarifReport } from "../../analysis/reports/sarif_report.ts";
import { noticesOf, tallyLine } from "../../analysis/reports/summary.ts";
import { RULE_IDS, SEVERITIES } from "../../analysis/rules/catalog.ts";
import { runScan } from "../../languages/scan.ts";
import { tryStat } from "../../platform/paths.ts";
import { type Arguments, UsageError } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { EXTRACTION_FLAGS, extractionOptions } from "../extraction_flags.ts";
import { diagnosticLines } from "../extraction_report.ts";
import { findingsText } from "../findings_text.ts";
import { removeOnInterruption } from "../interruption.ts";
import { checkOutputFile, writeOutputFile } from "../output_file.ts";
import { printNote, showStatus, terminalSafe, writeOutput } from "../terminal.ts";

const FORMATS = ["text", "sarif", "html"] as const;
const STANDARD_OUTPUT = ["-", "/dev/stdout"];

/** `trapline scan`. */
export const command: Command = {
  usage: "PATH... [FLAGS]",
  description: "Finds security flaws in the sources in each PATH, a file or a folder, without building them. " +
    `Exits with 1 if there are findings. The rules are ${RULE_IDS.join(", ")}.`,
  operands: ["PATH..."],
  flags: {
    "format": { value: FORMATS.join("|"), help: "Default: by the ending of --output, or text" },
    "output": { value: "FILE", short: "o", help: "Write the report here instead of to standard output" },
    "rules": { value: "LIST", repeatable: true, help: "Run only these rules, separated by commas" },
    "models": { value: "FILE|DIR", repeatable: true, help: "More sources, sinks and summaries, in CodeQL's YAML" },
    "baseline": { value: "FILE", help: "Leave out the findings of this earlier SARIF report" },
    "fail-on": { value: "SEVERITY", help: "Exit with 1 from low (the default), medium, high or critical; or none" },
    "db": { value: "DIR", help: "Keep the database in this folder" },
    ...EXTRACTION_FLAGS,
    "shard": { value: "I/N", help: "Report only part I of N of the findings, counting from 1" },
  },
  example: "trapline scan my-project --format sarif -o findings.sarif",
  run,
};

async function run(args: Arguments): Promise<ExitStatus> {
  const output = args.list("output").find((path) => !STANDARD_OUTPUT.includes(path));
  const baseline = args.optional("baseline");
  const format = args.choice("format", FORMATS) ?? formatNamedBy(output ?? "") ?? "text";
  const threshold = args.choice("fail-on", [...SEVERITIES, "none"]) ?? "low";
  if (output !== undefined) checkOutputFile(output);
  if (output !== undefined && baseline !== undefined && isSameFile(output, baseline)) {
    throw new UsageError("--output would replace the baseline with only the findings that it lacks.");
  }

  const rules = args.list("rules").flatMap((names) => names.split(",")).map((name) => name.trim());
  const { result, checkout } = await runScan({
    ...extractionOptions(args),
    rules,
    baseline,
    models: args.list("models"),
  }, {
    onTemporaryFolder: removeOnInterruption,
    onExtracted(results) {
      const diagnostics = results.flatMap((each) => each.diagnostics);
      for (const line of diagnosticLines(diagnostics, Deno.cwd(), args.optional("db"))) printNote(line);
    },
    onAnalysing: (language) => showStatus(`Analysing ${language}`),
  });

  const hasColor = output === undefined && Deno.stdout.isTerminal() && !Deno.noColor && Deno.env.get("TERM") !== "dumb";
  const report = await reportOf(format, result, checkout, hasColor);
  if (output === undefined) writeOutput(report);
  else writeOutputFile(output, report);
  for (const { message } of noticesOf(result)) printNote(terminalSafe(message));
  const destination = output === undefined ? "" : `; written to ${output}`;
  printNote(terminalSafe(`${tallyLine(result)} in ${(performance.now() / 1000).toFixed(1)} s${destination}`));

  const failing = threshold === "none" ? [] : SEVERITIES.slice(SEVERITIES.indexOf(threshold));
  return result.findings.some(({ severity }) => failing.includes(severity))
    ? ExitStatus.problemsFound
    : ExitStatus.done;
}

function formatNamedBy(path: string): typeof FORMATS[number] | undefined {
  return FORMATS.find((name) => path.toLowerCase().replace(/\.sarif\.json$/, ".sarif").endsWith(`.${name}`));
}

async function reportOf(format: typeof FORMATS[number], result: ScanResult, checkout: Checkout, hasColor: boolean) {
  switch (format) {
    case "text":
      return findingsText(result.findings, checkout, { workingFolder: Deno.cwd(), hasColor });
    case "sarif":
      return sarifReport(result, checkout);
    case "html":
      return (await import("../../analysis/reports/html/html_report.ts")).htmlReport(result, checkout);
  }
}

function isSameFile(a: string, b: string): boolean {
  return tryStat(a)?.isFile === true && tryStat(b)?.isFile === true && Deno.realPathSync(a) === Deno.realPathSync(b);
}
