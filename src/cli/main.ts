import { UserError } from "../platform/user_error.ts";
import { VERSION } from "../platform/version.ts";
import { Arguments, flagSuggestion, suggestion, UsageError } from "./arguments.ts";
import { ExitStatus } from "./command.ts";
import { COMMANDS } from "./command_list.ts";
import { commandHelp, overview } from "./help.ts";
import { printLine, printNote } from "./terminal.ts";

const HELP_FLAGS = ["--help", "-h"];
/** With these set, for whatever other program, the YAML parser would print its tokens among our results. */
const YAML_DEBUGGING = ["LOG_TOKENS", "LOG_STREAM"];

async function dispatch([name, ...args]: readonly string[]): Promise<ExitStatus> {
  if (name === undefined) {
    printNote(overview());
    return ExitStatus.couldNotRun;
  }
  if (name === "--version") return answer(`trapline ${VERSION}`);
  if (HELP_FLAGS.includes(name)) return answer(overview());

  const entry = COMMANDS.get(name);
  if (entry === undefined) {
    const hint = suggestion(name, COMMANDS.keys()) || flagSuggestion(name, ["help", "version"]);
    throw new UsageError(`unknown ${name.startsWith("-") ? "flag" : "command"} ${name}.${hint}`);
  }
  const { command } = await entry.load();
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (flags.some((flag) => HELP_FLAGS.includes(flag))) return answer(commandHelp(name, command));
  const parsed = new Arguments(args, command.flags, command.operands);
  await command.handOver?.(parsed);
  for (const variable of YAML_DEBUGGING) Deno.env.delete(variable);
  // Its worker starts from its own module, which must therefore not be bundled into this one.
  const { listenForInterruption, yieldToInterruption } = await import("./interruption.ts");
  listenForInterruption();
  try {
    return await command.run(parsed);
  } finally {
    yieldToInterruption();
  }
}

function answer(text: string): ExitStatus {
  printLine(text);
  return ExitStatus.done;
}

function explain(thrown: unknown, commandName: string): ExitStatus {
  if (thrown instanceof UserError) printNote(`trapline: ${thrown.message}`);
  else printNote(`trapline: internal error, please report it: ${thrown instanceof Error ? thrown.stack : thrown}`);
  if (thrown instanceof UsageError) {
    printNote(`See "trapline ${COMMANDS.has(commandName) ? `${commandName} ` : ""}--help".`);
  }
  return ExitStatus.couldNotRun;
}

Deno.exit(await dispatch(Deno.args).catch((thrown) => explain(thrown, Deno.args[0])));
