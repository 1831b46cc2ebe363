/** `deno task outline`: stores the declarations of the installed Go's standard library. Keep NOTICE in step. */
import { fromFileUrl } from "@std/path";
import { runTool } from "./run_tool.ts";

const PROGRAM = fromFileUrl(new URL("go_outline/main.go", import.meta.url));
const OUTLINE = new URL("../src/languages/go/project/generated/standard_library.json", import.meta.url);

Deno.writeTextFileSync(OUTLINE, runTool("go", ["run", PROGRAM]));
console.log(`The outline is from ${runTool("go", ["env", "GOVERSION"]).trim()}`);
