/** The executable, cold, against kotlinc compiling the same sources, which is the least that a compiler plugin costs. */
import { DELIMITER, relative } from "@std/path";
import { runTool } from "../packaging/run_tool.ts";
import { filesUnder, kotlinCompiler, type Library, library } from "../tests/conformance/corpus.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { TempFolder } from "../tests/support/temp_folder.ts";
import { buildExecutable, classpathFlags, runExecutable } from "./executable.ts";
import { bestTimes, speedup } from "./timing.ts";

const LIBRARIES = ["com.github.ajalt.clikt:clikt-jvm:4.4.0", "com.squareup.okhttp3:okhttp:4.12.0"];
const ROUNDS = 4;

/** One taint rule, so that Semgrep has a reason to parse and analyse every file. */
const SEMGREP_RULE = `rules:
  - id: sql
    languages: [kotlin]
    severity: ERROR
    message: sql
    mode: taint
    pattern-sources: [{ pattern: $X.$READ() }]
    pattern-sinks: [{ pattern: $X.executeQuery(...) }]
`;

export function measure(): Figure[] {
  buildExecutable();
  return LIBRARIES.map(library).flatMap(compare);
}

function compare(subject: Library): Figure[] {
  using folder = new TempFolder({ "rule.yml": SEMGREP_RULE });
  const inputs = [subject.sources, ...classpathFlags(subject.dependencies)];
  let count = 0;
  const best = bestTimes({
    start: () => runExecutable("--version"),
    extract: () => runExecutable("extract", ...inputs, "--db", folder.join(`db-${++count}`)),
    import: () => runExecutable("import", folder.join(`db-${count}`)),
    scan: () => runExecutable("scan", ...inputs),
    kotlinc: () => compile(subject, folder.join("classes")),
  }, ROUNDS);
  const phase = (name: string, value: number) => ({ name: `${subject.name}: ${name}`, value, unit: " s" });
  const semgrep = timeSemgrep(subject.sources, folder.join("rule.yml"));
  return [
    speedup(`${subject.name}: extract against kotlinc`, best.extract, best.kotlinc, 20),
    speedup(`${subject.name}: scan against kotlinc`, best.scan, best.kotlinc, 8),
    phase("starting", best.start),
    phase("extracting", best.extract - best.start),
    phase("importing", best.import - best.start),
    phase("the rest of a scan", best.scan - best.extract - best.import + best.start),
    ...semgrep === undefined ? [] : [phase("Semgrep with one rule", semgrep)],
  ];
}

function compile({ sources, dependencies }: Library, output: string): void {
  const files = filesUnder(sources, ".kt"),
    common = files.filter((file) => relative(sources, file).startsWith("commonMain"));
  runTool(kotlinCompiler().kotlinc, [
    ...files,
    ...common.length > 0 ? ["-Xmulti-platform", `-Xcommon-sources=${common}`] : [],
    ...["-nowarn", "-classpath", dependencies.join(DELIMITER), "-d", output],
  ]);
}

function timeSemgrep(sources: string, rule: string): number | undefined {
  const args = [
    "scan",
    "--quiet",
    "--metrics=off",
    "--disable-version-check",
    "--no-git-ignore",
    "--config",
    rule,
    ".",
  ];
  try {
    return bestTimes({ semgrep: () => runTool("semgrep", args, { cwd: sources }) }, 2).semgrep;
  } catch (thrown) {
    if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
    console.log("  semgrep is not on PATH, so it is not timed");
    return undefined;
  }
}
