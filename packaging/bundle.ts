import { fromFileUrl, join } from "@std/path";
import { createHash } from "node:crypto";
import { DENO_FLAGS } from "../src/platform/deno_flags.ts";
import { tryList } from "../src/platform/paths.ts";
import { runTool } from "./run_tool.ts";

/** Deno's arguments for running a bundle, whatever project the user stands in. */
export const RUN_BUNDLE: readonly string[] = [
  ..."run --quiet --no-config --no-lock --no-remote --no-npm --no-prompt".split(" "),
  ...DENO_FLAGS,
];

/** Split at each dynamic import, so that a run parses only the commands, languages and assets that it uses. */
export function bundleInto(folder: string): void {
  const args = ["bundle", "--quiet", "--code-splitting", `--outdir=${folder}`, "src/cli/main.ts"];
  runTool(Deno.execPath(), args, { cwd: fromFileUrl(new URL("..", import.meta.url)) });
  // A chunk's name is a hash of its contents.
  const build = createHash("sha256").update(tryList(folder).join()).update(Deno.readFileSync(join(folder, "main.js")));
  const stamp = `"${build.digest("hex").slice(0, 16)}"`;
  // The bundler decodes embedded assets in a JavaScript loop, which every thread would pay for at start-up.
  for (const { name } of [...Deno.readDirSync(folder)]) {
    const path = join(folder, name);
    const code = Deno.readTextFileSync(path).replaceAll('__toBinary("', 'Uint8Array.fromBase64("');
    Deno.writeTextFileSync(path, code.replace("globalThis.TRAPLINE_BUILD", stamp));
  }
  // Otherwise a package.json in a folder above could declare the bundle to be CommonJS.
  Deno.writeTextFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
}

/**
 * `deno run` reads every module that a literal `import("…")` leads to before it starts, which here is all of them.
 * `deno compile` needs the literals, to know what to embed.
 */
export function hideDynamicImports(folder: string): void {
  for (const name of tryList(folder)) {
    const path = join(folder, name);
    const code = Deno.readTextFileSync(path);
    Deno.writeTextFileSync(path, code.replace(/\bimport\(("\.\/[^"]+\.js")\)/g, "import(String($1))"));
  }
}
