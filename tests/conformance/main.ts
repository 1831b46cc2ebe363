/** `deno task conformance [SUITE…] [--codeql PATH] [--only REGEX] [--reference FILE] [--seconds N] [--project PATH]… [--library GROUP:ARTIFACT:VERSION]…` */
import { parseArgs } from "@std/cli";
import { type Measurements, runMeasurements } from "./figures.ts";
import type { SuiteOptions } from "./options.ts";

const SUITES: Measurements<SuiteOptions> = {
  "syntax": () => import("./syntax/no_errors.ts"),
  "syntax-shapes": () => import("./syntax/tree_shapes.ts"),
  "java-sources": () => import("./java_source/javac_agreement.ts"),
  "codegen": () => import("./codegen/schemas.ts"),
  "bodies": () => import("./bodies/shapes.ts"),
  "libraries": () => import("./libraries/load_all.ts"),
  "declarations": () => import("./declarations/against_bytecode.ts"),
  "labels": () => import("./declarations/labels.ts"),
  "foreign-trap": () => import("./database/codeql_files.ts"),
  "consistency": () => import("./database/consistency.ts"),
  "types": () => import("./types/marks.ts"),
  "flow": () => import("./flow/marks.ts"),
  "projects": () => import("./projects.ts"),
  "go-bindings": () => import("./go/bindings.ts"),
  "go-logging": () => import("./go/cleartext_logging.ts"),
  "swift-logging": () => import("./swift/cleartext_logging.ts"),
  "rules": () => import("./scan/rule_cases.ts"),
  "sarif": () => import("./scan/sarif_schema.ts"),
  "findings": () => import("./scan/corpus_findings.ts"),
  "python-imports": () => import("./python/importlib_agreement.ts"),
  "python-import-flow": () => import("./python/import_flow.ts"),
  "python-trees": () => import("./python/ast_agreement.ts"),
  "models": () => import("./scan/model_rows.ts"),
  "ql-libraries": () => import("./ql/libraries.ts"),
  "ql-tests": () => import("./ql/library_tests.ts"),
  "ql-consistency": () => import("./ql/consistency_queries.ts"),
  "fuzz": () => import("./fuzz/parsers.ts"),
  "reruns": () => import("./hosts/reruns.ts"),
  "installation": () => import("./hosts/installation.ts"),
  "calls": () => import("./calls/with_dependencies.ts"),
  "calls-alone": () => import("./calls/without_classpath.ts"),
};

const flags = parseArgs(Deno.args, {
  string: ["_", "codeql", "library", "only", "project", "reference", "seconds"],
  collect: ["library", "project"],
  unknown(argument, key) {
    if (key === undefined) return true;
    console.error(
      `There is no ${argument}. The flags are --codeql PATH, --only REGEX, --project PATH, --reference FILE, --seconds N and --library GROUP:ARTIFACT:VERSION.`,
    );
    Deno.exit(2);
  },
});
const options = {
  codeql: flags.codeql as string | undefined,
  reference: flags.reference as string | undefined,
  only: flags.only === undefined ? undefined : new RegExp(flags.only as string),
  projects: flags.project as string[],
  seconds: flags.seconds === undefined ? undefined : Number(flags.seconds),
  libraries: flags.library as string[],
};
Deno.exit(await runMeasurements(SUITES, flags._.map(String), options));
