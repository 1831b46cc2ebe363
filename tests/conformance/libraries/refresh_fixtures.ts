/** `deno task fixtures` compiles the jars that the ordinary tests keep as kotlinc's and javac's answers. */
import { join } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { CASES, casesJar, JVM_DEFAULT_MODES } from "../../languages/jvm/agreement/cases.ts";
import { FIXTURE_JAR, FIXTURES } from "../../languages/jvm/library/fixture.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { filesUnder, kotlinCompiler } from "../corpus.ts";

const { kotlinc, lib } = kotlinCompiler();

/** With a fixed date, the same classes give the same jar. */
function pack(folder: string, jar: string): void {
  runTool("jar", ["--create", "--no-manifest", "--date=2000-01-01T00:00:00Z", `--file=${jar}`, "-C", folder, "."]);
}

function compileKotlin(sources: string, into: string, ...options: string[]): void {
  runTool(kotlinc, [sources, "-d", into, "-nowarn", ...options]);
}

{
  using classes = new TempFolder();
  compileKotlin(join(FIXTURES, "kotlin"), classes.path, "-module-name", "sample-lib", "-jvm-default", "disable");
  const options = ["--release", "17", "-parameters", "-proc:none", "-cp", join(lib, "*"), "-d", classes.path];
  runTool("javac", [...options, ...filesUnder(join(FIXTURES, "java"), ".java")]);
  for (const name of ["Missing.class", "Missing$Nested.class"]) Deno.removeSync(classes.join("plain", name));
  pack(classes.path, FIXTURE_JAR);
}

for (const mode of JVM_DEFAULT_MODES) {
  using classes = new TempFolder();
  compileKotlin(CASES, classes.path, "-module-name", "main", "-jvm-default", mode);
  pack(classes.path, casesJar(mode));
}
