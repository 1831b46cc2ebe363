/** `deno task conformance [SUITE…] [--codeql PATH] [--library GROUP:ARTIFACT:VERSION]…` */
import { parseArgs } from "@std/cli";
import { type Measurements, runMeasurements } from "./figures.ts";
import type { SuiteOptions } from "./options.ts";

const SUITES: Measurements<SuiteOptions> = {
  "syntax": () => import("./syntax/no_errors.ts"),
  "syntax-shapes": () => import("./syntax/tree_shapes.ts"),
  "codegen": () => import("./codegen/schemas.ts"),
  "libraries": () => import("./libraries/load_all.ts"),
};

const flags = parseArgs(Deno.args, {
  string: ["_", "codeql", "library"],
  collect: ["library"],
  unknown(argument, key) {
    if (key === undefined) return true;
    console.error(`There is no ${argument}. The flags are --codeql PATH and --library GROUP:ARTIFACT:VERSION.`);
    Deno.exit(2);
  },
});
const options = { codeql: flags.codeql as string | undefined, libraries: flags.library as string[] };
Deno.exit(await runMeasurements(SUITES, flags._.map(String), options));
