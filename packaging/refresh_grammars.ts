/** `deno task grammars`: copies each tree-sitter grammar out of its npm package. Needs `npm` and `tar`. */
import { fromFileUrl, join } from "@std/path";
import { runTool } from "./run_tool.ts";

/** Keep NOTICE in step with these. */
const PACKAGES = { go: "tree-sitter-go@0.25.0", java: "tree-sitter-java@0.23.5", python: "tree-sitter-python@0.25.0" };
const GRAMMARS = fromFileUrl(new URL("../src/platform/grammars", import.meta.url));

const scratch = Deno.makeTempDirSync();
try {
  for (const [language, specifier] of Object.entries(PACKAGES)) {
    const tarball = runTool("npm", ["pack", "--silent", specifier], { cwd: scratch }).trim();
    const member = `package/tree-sitter-${language}.wasm`;
    runTool("tar", ["-xzf", tarball, member], { cwd: scratch });
    Deno.writeFileSync(join(GRAMMARS, `${language}.wasm`), Deno.readFileSync(join(scratch, member)));
    console.log(`${language}.wasm is from ${specifier}`);
  }
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
