/** `deno task compile`: makes `dist/trapline`, with `deno compile` where its runtime can be had. */
import { ensureDirSync } from "@std/fs";
import { fromFileUrl, join } from "@std/path";
import { DENO_FLAGS } from "../src/platform/deno_flags.ts";
import { messageOf } from "../src/platform/user_error.ts";
import { VERSION } from "../src/platform/version.ts";
import { bundleInto } from "./bundle.ts";
import { runTool } from "./run_tool.ts";
import { packSelfUnpacking } from "./self_unpacking.ts";

const ROOT = fromFileUrl(new URL("..", import.meta.url));
const NAME = Deno.build.os === "windows" ? "trapline.exe" : "trapline";

function compileWithDeno(bundle: string, output: string): void {
  const flags = ["--no-config", "--no-lock", "--no-check", "--no-prompt", ...DENO_FLAGS, `--output=${output}`];
  runTool(Deno.execPath(), ["compile", ...flags, "main.js"], { cwd: bundle, env: { NO_COLOR: "1" } });
}

function reasonOf(thrown: unknown): string {
  const message = messageOf(thrown);
  const download = /error sending request for url \((.*?)\)/.exec(message)?.[1];
  return download ? `cannot download ${download}` : /^error: (.*)/m.exec(message)?.[1] ?? message.split("\n")[0];
}

function requireWorking(executable: string, cache: string): void {
  const answer = runTool(executable, ["--version"], { env: { XDG_CACHE_HOME: cache } });
  if (answer.trim() !== `trapline ${VERSION}`) throw new Error("its output does not run the program");
}

ensureDirSync(join(ROOT, "dist"));
const scratch = Deno.makeTempDirSync({ dir: join(ROOT, "dist") });
try {
  const bundle = join(scratch, "bundle");
  const executable = join(scratch, NAME);
  bundleInto(bundle);
  let method = "with deno compile";
  try {
    compileWithDeno(bundle, executable);
    requireWorking(executable, scratch);
  } catch (thrown) {
    if (Deno.build.os === "windows") throw thrown;
    console.log(`deno compile has no usable runtime here: ${reasonOf(thrown)}`);
    method = "as a self-unpacking archive of this Deno and the program";
    packSelfUnpacking(bundle, executable);
    requireWorking(executable, scratch);
  }
  Deno.renameSync(executable, join(ROOT, "dist", NAME));
  console.log(`Made dist/${NAME} ${method}.`);
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
