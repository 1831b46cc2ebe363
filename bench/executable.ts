/** Running the built executable as a user would. */
import { runTool } from "../packaging/run_tool.ts";
import { repositoryPath } from "../tests/support/trapline.ts";

export const EXECUTABLE = repositoryPath("dist/trapline");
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

/** The wall time and the peak resident memory of one run, as Linux reports it while the process lives. */
export async function observeExecutable(...args: string[]): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const child = new Deno.Command(EXECUTABLE, { args, stdout: "null", stderr: "null" }).spawn();
  let kilobytes = NaN;
  const timer = setInterval(async () => {
    const status = await Deno.readTextFile(`/proc/${child.pid}/status`).catch(() => "");
    kilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? kilobytes);
  }, 50);
  const { code } = await child.status;
  clearInterval(timer);
  if (code > 1) throw new Error(`trapline ${args[0]} exited with status ${code}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
}

export function classpathFlags(jars: readonly string[]): string[] {
  return jars.flatMap((jar) => ["--classpath", jar]);
}
