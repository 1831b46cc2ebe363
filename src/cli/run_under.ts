/** CodeQL's hook for running an extractor under a debugger or profiler. */
import { basename, fromFileUrl } from "@std/path";
import type { Language } from "../extract/language.ts";
import { extractorVariable } from "../extract/select_languages.ts";
import { DENO_FLAGS } from "../platform/deno_flags.ts";
import { causeOf, messageOf, UserError } from "../platform/user_error.ts";

const SIGNALS: readonly Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2"];

/**
 * The command that `CODEQL_EXTRACTOR_<LANG>_RUN_UNDER` asks us to hand over to, if its filter lets it. The variable is
 * removed, so that the hand-over cannot repeat.
 */
export function wrapperCommand(languages: readonly Language[]): string[] | undefined {
  for (const language of languages) {
    const variable = extractorVariable(language, "RUN_UNDER");
    const wrapper = Deno.env.get(variable)?.trim();
    if (!wrapper) continue;
    Deno.env.delete(variable);
    const own = [...ownProgram(), ...Deno.args];
    if (filterOf(`${variable}_FILTER`).test(own.join(" "))) return [...wrapper.split(/\s+/), ...own];
  }
  return undefined;
}

/** The nearest thing to `execve`: runs a command on our streams, passes it our signals, and ends as it ends. */
export async function runUnder([program, ...args]: readonly string[]): Promise<never> {
  let child: Deno.ChildProcess;
  const listeners = SIGNALS.map((signal) => [signal, () => forward(child, signal)] as const);
  for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
  try {
    child = new Deno.Command(program, { args, stdin: "inherit", stdout: "inherit", stderr: "inherit" }).spawn();
  } catch (thrown) {
    const cause = thrown instanceof Deno.errors.NotFound ? "no such program" : causeOf(thrown);
    throw new UserError(`cannot run under ${program}: ${cause}`);
  }
  const { code, signal } = await child.status;
  for (const [signal, listener] of listeners) Deno.removeSignalListener(signal, listener);
  if (signal !== null) {
    Deno.kill(Deno.pid, signal);
    // The runtime ignores some signals. For those, `code` is the shell's 128 + number.
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  Deno.exit(code);
}

function forward(child: Deno.ChildProcess, signal: Deno.Signal): void {
  try {
    child.kill(signal);
  } catch {
    // It has just ended, and so shall we.
  }
}

function filterOf(variable: string): RegExp {
  try {
    return new RegExp(Deno.env.get(variable) ?? "");
  } catch (thrown) {
    throw new UserError(`${variable}: ${messageOf(thrown)}`);
  }
}

/** The words that start this program again. */
function ownProgram(): string[] {
  if (Deno.build.standalone) return [Deno.execPath()];
  const launcher = Deno.env.get("TRAPLINE_LAUNCHER");
  const main = fromFileUrl(Deno.mainModule);
  if (launcher !== undefined && basename(main) === "main.js") return [launcher];
  const config = fromFileUrl(new URL("../../deno.json", Deno.mainModule));
  return [Deno.execPath(), "run", `--config=${config}`, ...DENO_FLAGS, main];
}
