import { createHash } from "node:crypto";
import { join } from "@std/path";
import { hideDynamicImports, RUN_BUNDLE } from "./bundle.ts";
import launcher from "./launcher.sh" with { type: "text" };
import { runTool } from "./run_tool.ts";

/** The script is padded to this size, so that it can say where the archive begins. */
const SCRIPT_BYTES = 4096;

/** Packs the running Deno and a bundle behind a shell script. Nothing is compressed, which keeps the first run quick. */
export function packSelfUnpacking(bundle: string, output: string): void {
  hideDynamicImports(bundle);
  Deno.copyFileSync(Deno.execPath(), join(bundle, "deno"));
  const names = Array.from(Deno.readDirSync(bundle), ({ name }) => name).sort();
  const hash = createHash("sha256");
  for (const name of names) hash.update(name).update(Deno.readFileSync(join(bundle, name)));

  const script = launcher.replace("@BUILD@", hash.digest("hex").slice(0, 16))
    .replace("@OFFSET@", String(SCRIPT_BYTES + 1)).replace("@ARGUMENTS@", RUN_BUNDLE.join(" "));
  if (script.length > SCRIPT_BYTES) throw new Error(`launcher.sh is longer than ${SCRIPT_BYTES} bytes`);
  runTool("tar", ["-cf", "payload.tar", ...names], { cwd: bundle });
  Deno.writeTextFileSync(output, script.padEnd(SCRIPT_BYTES, "\n"));
  Deno.writeFileSync(output, Deno.readFileSync(join(bundle, "payload.tar")), { append: true });
  Deno.chmodSync(output, 0o755);
}
