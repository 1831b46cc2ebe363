/** Running the built executable as a user would. */
import { runTool } from "../packaging/run_tool.ts";
import { repositoryPath } from "../tests/support/trapline.ts";

export const EXECUTABLE = repositoryPath("dist/trapline");
const TICKS_PER_SECOND = 100;
let isBuilt = false;

/** Builds the executable once for all benchmarks, and runs it once, which unpacks it. */
export function buildExecutable(): void {
  if (isBuilt) return;
  runTool(Deno.execPath(), ["task", "compile"], { cwd: repositoryPath(".") });
  runTool(EXECUTABLE, ["--version"]);
  isBuilt = true;
}

/** Status 1, for findings, is no failure. */
export function runExecutable(...args: string[]): void {
  const { code, stderr } = new Deno.Command(EXECUTABLE, { args, stdout: "null" }).outputSync();
  if (code > 1) throw new Error(`trapline ${args[0]} failed:\n${new TextDecoder().decode(stderr)}`);
}

/** What one run cost. */
export interface Usage {
  readonly seconds: number;
  /** Of all its threads, V8's own included. */
  readonly processorSeconds: number;
  /** The peak of its resident memory. */
  readonly megabytes: number;
}

/** Reads what Linux reports of a run while the process lives. */
export async function observeExecutable(...args: string[]): Promise<Usage> {
  const start = performance.now();
  const child = new Deno.Command(EXECUTABLE, { args, stdout: "null", stderr: "null" }).spawn();
  const read = (name: string) => Deno.readTextFile(`/proc/${child.pid}/${name}`).catch(() => "");
  let kilobytes = NaN, ticks = NaN;
  const timer = setInterval(async () => {
    kilobytes = Number(/VmHWM:\s*(\d+)/.exec(await read("status"))?.[1] ?? kilobytes);
    const [, user, system] = /\)(?: \S+){11} (\d+) (\d+)/.exec(await read("stat")) ?? [];
    if (user !== undefined) ticks = Number(user) + Number(system);
  }, 50);
  const { code } = await child.status;
  clearInterval(timer);
  if (code > 1) throw new Error(`trapline ${args[0]} exited with status ${code}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, processorSeconds: ticks / TICKS_PER_SECOND, megabytes: kilobytes / 1024 };
}

export function classpathFlags(jars: readonly string[]): string[] {
  return jars.flatMap((jar) => ["--classpath", jar]);
}
