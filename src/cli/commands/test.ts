import { causeOf, UserError } from "../../platform/user_error.ts";
import { tryStat } from "../../platform/paths.ts";
import { differenceLines } from "../../ql/testing/difference.ts";
import { runTests, type TestOutcome } from "../../ql/testing/run_tests.ts";
import { companionOf, findTests } from "../../ql/testing/test_files.ts";
import { type Command, ExitStatus } from "../command.ts";
import { writeOutputFile } from "../output_file.ts";
import { compilerFor, limitsOf, QL_FLAGS } from "../ql_flags.ts";
import { printLine, terminalSafe } from "../terminal.ts";
import { extractForTest } from "../test_database.ts";

/** `trapline test`. */
export const command: Command = {
  usage: "DIR... [--search-path DIR]... [--learn]",
  description: "Runs each .ql and .qlref file at or below DIR on the sources in its folder, and compares the result " +
    "with its .expected file. A result that differs is kept in an .actual file. Exits with 1 if a test fails.",
  operands: ["DIR..."],
  flags: { ...QL_FLAGS, learn: { help: "Write each result to its .expected file" } },
  example: "trapline test my-tests --search-path ~/codeql",

  async run(args) {
    const setting = { compiler: compilerFor(args), limits: limitsOf(args), extract: extractForTest };
    const tally = { passed: 0, failed: 0 };
    for await (const outcome of runTests([...new Set(args.operands.flatMap(findTests))], setting)) {
      const isLearnt = args.has("learn") && outcome.actual !== undefined && !outcome.passed;
      if (isLearnt) save(companionOf(outcome.test, "expected"), outcome.actual);
      const passed = outcome.passed || isLearnt;
      save(companionOf(outcome.test, "actual"), passed ? undefined : outcome.actual);
      tally[passed ? "passed" : "failed"]++;
      printLine(`${passed ? "PASS" : "FAIL"} ${terminalSafe(outcome.test)}`);
      if (!passed) printLine(explanation(outcome).join("\n"));
    }
    printLine(`${tally.passed} passed, ${tally.failed} failed`);
    return tally.failed === 0 ? ExitStatus.done : ExitStatus.problemsFound;
  },
};

function explanation(outcome: TestOutcome): string[] {
  if (outcome.actual === undefined) return [outcome.error];
  const missing = outcome.expected === undefined
    ? [`there is no ${companionOf(outcome.test, "expected")}; --learn writes it`]
    : [];
  return [...missing, ...differenceLines(outcome.expected ?? "", outcome.actual)];
}

/** Without text, removes the file. */
function save(path: string, text: string | undefined): void {
  if (text !== undefined) return writeOutputFile(path, text);
  try {
    if (tryStat(path)) Deno.removeSync(path);
  } catch (thrown) {
    throw new UserError(`cannot remove ${path}: ${causeOf(thrown)}`);
  }
}
