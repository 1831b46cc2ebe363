/**
 * Compiles the JVM view's fixtures in each `-jvm-default` mode, and keeps the jars and what `javap` says of them, so
 * that the tests need no JVM. `deno task fixtures` runs it.
 */
import { join } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { MODES, oraclePath, sourcesFor } from "../../languages/jvm/view/fixtures.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { filesUnder, kotlinCompiler } from "../corpus.ts";

function run(program: string, ...args: string[]): string {
  return runTool(program, args);
}

function pack(classes: string, jar: string): void {
  run("jar", "--create", "--no-manifest", "--date=2020-01-01T00:00:00Z", "--file", jar, "-C", classes, ".");
}

/** Each class's heading, then its members, with the two flags that `javap` shows only among its details. */
function listing(classes: string): string {
  const details = run("javap", "-J-Dfile.encoding=UTF-8", "-p", "-v", ...filesUnder(classes, ".class"));
  const entries = details.matchAll(
    /^(\S.*\b(?:class|interface) .*|(?:class|interface) .*)\n {2}minor|^( {2}\S.*;)\n.*\n(.*)/gm,
  );
  return Array.from(entries, ([, heading, member, flags]) => {
    const marks = flags?.match(/ACC_(BRIDGE|SYNTHETIC)/g) ?? [];
    return heading ?? (flags.includes("flags:") ? [member, ...marks].join(" ") : []);
  }).flat().join("\n") + "\n";
}

using scratch = new TempFolder({});
const { kotlinc, lib } = kotlinCompiler();

// One interface compiled in each mode, for classes compiled in each mode to inherit from.
for (const mode of MODES) {
  const name = mode.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
  scratch.write(`${name}.kt`, `package modes\ninterface ${name} { fun inherited() {} }`);
  run(kotlinc, `-jvm-default=${mode}`, "-module-name", name, scratch.join(`${name}.kt`), "-d", scratch.join("modes"));
}
pack(scratch.join("modes"), oraclePath("modes.jar"));

const javaSources = sourcesFor("enable").flatMap((folder) => filesUnder(folder, ".java"));
for (const mode of MODES) {
  const classes = scratch.join(mode);
  run(kotlinc, "-nowarn", `-jvm-default=${mode}`, "-cp", oraclePath("modes.jar"), ...sourcesFor(mode), "-d", classes);
  const classpath = `${classes}:${join(lib, "kotlin-stdlib.jar")}`;
  run("javac", "-nowarn", "-parameters", "-cp", classpath, "-d", classes, ...javaSources);
  pack(classes, oraclePath(`${mode}.jar`));
  Deno.writeTextFileSync(oraclePath(`${mode}.javap`), listing(classes));
}
