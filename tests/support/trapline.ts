import { fromFileUrl } from "@std/path";
import { DENO_FLAGS } from "../../src/platform/deno_flags.ts";

/** How a process ended, and what it printed. */
export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Where a process starts, and what is added to its environment. */
export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

/** The absolute path of a file in this repository. */
export function repositoryPath(path: string): string {
  return fromFileUrl(new URL(`../../${path}`, import.meta.url));
}

/** Deno's arguments for running one of this repository's scripts as `deno task trapline` would. */
export function denoArguments(script: string): string[] {
  const config = `--config=${repositoryPath("deno.json")}`;
  return ["run", "--quiet", config, ...DENO_FLAGS, repositoryPath(script)];
}

/** Starts one of this repository's scripts in a process of its own. */
export function spawnScript(script: string, args: readonly string[], options: RunOptions = {}): Deno.ChildProcess {
  const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  return new Deno.Command(Deno.execPath(), { args: [...denoArguments(script), ...args], ...streams, ...options })
    .spawn();
}

/** Waits for a process whose output is piped. */
export async function outcomeOf(child: Deno.ChildProcess): Promise<Outcome> {
  const { code, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Runs the command line from source, in a real process. */
export function trapline(args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  return outcomeOf(spawnScript("src/cli/main.ts", args, options));
}
