/** `deno task index JDK_HOME` makes the embedded index anew. The same JDK and Kotlin release give the same bytes. */
import { kotlinCompiler } from "../../tests/conformance/corpus.ts";
import { writeIndexArchive } from "./archive_writer.ts";
import { catalogues } from "./catalogues.ts";
import { JDK_RELEASE, jdkModules, jdkSignatures } from "./jdk.ts";
import { jarSignatures } from "./kotlin_jars.ts";

const OUTPUT = "src/languages/jvm/library/generated/platform.index";
const MODULES = "src/languages/jvm/library/generated/jdk_modules.json";

if (Deno.args.length !== 1) {
  console.error(`usage: deno task index JDK_HOME    (the folder of JDK ${JDK_RELEASE})`);
  Deno.exit(2);
}

const { lib } = kotlinCompiler();
const stdlib = `${lib}/kotlin-stdlib.jar`, stdlibFiles = jarSignatures(Deno.readFileSync(stdlib));
const ctSym = Deno.readFileSync(`${Deno.args[0]}/lib/ct.sym`);
const files = new Map([
  ...jdkSignatures(ctSym),
  ...stdlibFiles,
  ...catalogues(stdlib, stdlibFiles.keys()),
  ...jarSignatures(Deno.readFileSync(`${lib}/annotations-13.0.jar`)),
]);
const index = writeIndexArchive(files);
Deno.writeFileSync(OUTPUT, index);
Deno.writeTextFileSync(MODULES, `${JSON.stringify(jdkModules(ctSym), undefined, 2)}\n`);
console.log(`${OUTPUT}: ${files.size} files in ${index.length} bytes`);
