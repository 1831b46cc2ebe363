import { basename } from "@std/path";
import { openEvaluator } from "../../ql/eval/open_evaluator.ts";
import { type Output, SELECT_NAME } from "../../ql/lower/outputs.ts";
import { alertsOf } from "../../ql/results/alerts.ts";
import { readMetadata } from "../../ql/results/metadata.ts";
import { evaluateOutputs } from "../../ql/results/result_sets.ts";
import { type Arguments, UsageError } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { LANGUAGE_FLAG, openLastGood, warnOfFaults } from "../database_access.ts";
import { compilerFor, limitsOf, QL_FLAGS } from "../ql_flags.ts";
import { gridOf, profileGrid } from "../query_grid.ts";
import { alertKindOf, sarifOf } from "../query_sarif.ts";
import { formatRows, ROW_FORMATS } from "../tabular.ts";
import { printNote, writeLines, writeOutput } from "../terminal.ts";

/** `trapline query`. */
export const command: Command = {
  usage: "FILE.ql --db DIR [--search-path DIR]... [FLAGS]",
  description: "Runs a QL query. The libraries for Swift, Python and Go are built in. For Kotlin and Java, " +
    '"import java" needs a checkout of CodeQL\'s repository on the search path.',
  operands: ["FILE.ql"],
  flags: {
    "db": { value: "DIR", help: "The database folder" },
    "format": { value: "FORMAT", help: "table (the default), csv, json, or sarif for a query of @kind problem" },
    "result-set": { value: "NAME", help: "Show only this query predicate" },
    "profile": { help: "List the slowest predicates on standard error, also after a timeout" },
    ...QL_FLAGS,
    "language": LANGUAGE_FLAG,
  },
  example: "trapline query calls.ql --db my-db --search-path ~/codeql",
  run,
};

async function run(args: Arguments): Promise<ExitStatus> {
  const [query] = args.operands;
  const folder = args.required("db");
  const format = args.choice("format", [...ROW_FORMATS, "sarif"]) ?? "table";
  const [compiler, limits, metadata] = [compilerFor(args), limitsOf(args), readMetadata(query)];
  const alertKind = format === "sarif" ? alertKindOf(metadata, query) : undefined;

  using database = await openLastGood(folder, args);
  warnOfFaults(folder, database.stamp);
  const language = basename(database.path, ".sqlite");
  const { outputs, deprecations, missingPacks } = compiler.compile(query, {
    language,
    dbscheme: database.stamp.dbscheme,
  });
  for (const name of missingPacks) printNote(`warning: the pack ${name} is not on the search path`);
  for (const { what, name } of deprecations) {
    printNote(`${name.file}:${name.line}:${name.column}: warning: ${what} ${name.text} is deprecated`);
  }

  using evaluator = openEvaluator(database.path);
  const evaluate = (chosen: readonly Output[]) => {
    try {
      return evaluateOutputs(chosen, evaluator, limits);
    } finally {
      if (args.has("profile")) printNote([...formatRows(profileGrid(evaluator.profile()), "table")].join("\n"));
    }
  };
  if (format === "sarif") {
    const alerts = alertsOf(evaluate(outputs), alertKind!, query);
    writeOutput(sarifOf(alerts, metadata, query, database));
    return ExitStatus.done;
  }
  const shown = chooseOutputs(outputs, args.optional("result-set"), format === "table");
  evaluate(shown).forEach((results, index) => {
    if (shown.length > 1) writeOutput(`${index === 0 ? "" : "\n"}${results.name}\n`);
    writeLines(formatRows(gridOf(results), format));
  });
  return ExitStatus.done;
}

/** CSV and JSON hold one result set, by default that of the select clause. */
function chooseOutputs(
  outputs: readonly Output[],
  wanted: string | undefined,
  allowsSeveral: boolean,
): readonly Output[] {
  if (wanted === undefined && (allowsSeveral || outputs.length === 1)) return outputs;
  const output = outputs.find(({ name }) => name === (wanted ?? SELECT_NAME));
  if (output !== undefined) return [output];
  throw new UsageError(`--result-set must name one of ${outputs.map(({ name }) => name).join(", ")}.`);
}
