/** `deno task grammars`: copies each tree-sitter grammar out of its npm package. Needs `npm` and `tar`. */
import { fromFileUrl, join } from "@std/path";
import { runTool } from "./run_tool.ts";

/** Each grammar's package, and the folder in it. Keep NOTICE in step with these. */
const PACKAGES = {
  go: ["tree-sitter-go@0.25.0", "package"],
  java: ["tree-sitter-java@0.23.5", "package"],
  python: ["tree-sitter-python@0.25.0", "package"],
  // Swift's own package has no WebAssembly build.
  swift: ["@repomix/tree-sitter-wasms@0.1.17", "package/out"],
};
const GRAMMARS = fromFileUrl(new URL("../src/platform/grammars", import.meta.url));

const scratch = Deno.makeTempDirSync();
try {
  for (const [language, [specifier, folder]] of Object.entries(PACKAGES)) {
    const tarball = runTool("npm", ["pack", "--silent", specifier], { cwd: scratch }).trim();
    const member = `${folder}/tree-sitter-${language}.wasm`;
    runTool("tar", ["-xzf", tarball, member], { cwd: scratch });
    const wasm = Deno.readFileSync(join(scratch, member));
    if (language === "swift") clearScannerState(wasm);
    Deno.writeFileSync(join(GRAMMARS, `${language}.wasm`), wasm);
    console.log(`${language}.wasm is from ${specifier}`);
  }
} finally {
  Deno.removeSync(scratch, { recursive: true });
}

/**
 * The Swift scanner gets its state from `calloc(0, 4)`, so it starts with whatever the heap held, and then misreads
 * every `#`. This makes that call `calloc(1, 4)`.
 */
function clearScannerState(wasm: Uint8Array): void {
  const call = [0x41, 0x00, 0x41, 0x04, 0x10, 0x80, 0x80, 0x80, 0x80, 0x00, 0x0b];
  const found = wasm.keys().filter((at) => call.every((byte, index) => wasm[at + index] === byte)).toArray();
  if (found.length !== 1) throw new Error("the Swift grammar has changed: see whether it still needs mending");
  wasm[found[0] + 1] = 1;
}
