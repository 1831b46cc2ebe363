/** Refreshes the generated code of this repository, or of the schemas named. With `--check`, only fails if it is stale. */
import { basename, fromFileUrl, join } from "@std/path";
import { buildDbscheme } from "../src/codegen/dbscheme.ts";
import { loadSchema } from "../src/codegen/load/load_schema.ts";
import { generatedFile, type OutputFile } from "../src/codegen/output_file.ts";
import { generateQlLibrary } from "../src/codegen/ql/library.ts";
import { generateQlTests } from "../src/codegen/ql/tests.ts";
import { OutputFolder } from "../src/codegen/render/output_folder.ts";
import { render } from "../src/codegen/render/render.ts";
import type { Schema } from "../src/codegen/schema/model.ts";
import { generateTypeScript } from "../src/codegen/ts/bindings.ts";
import { generateReader } from "../src/codegen/ts/reader.ts";
import { tryList, tryStat } from "../src/platform/paths.ts";
import { qlBundleOf } from "./ql_bundle.ts";

const check = Deno.args.includes("--check");
const named = Deno.args.filter((argument) => !argument.startsWith("--"));
const schemas = tryList(pathOf(".")).filter((file) => file.endsWith(".yml")).map((file) => basename(file, ".yml"));

for (const name of named.length > 0 ? named : schemas) {
  const schema = await loadSchema(pathOf(`${name}.yml`));
  if (name === "java") await refresh("languages/jvm", () => [dbschemeFile(schema, name), ...flatBindings(schema)]);
  else if (name === "source") await refresh("extract/tree", () => flatBindings(schema));
  else {
    await refresh(`languages/${name}`, (folder) => [
      dbschemeFile(schema, name),
      ...generateQlLibrary(schema, name).map((file) => sharedStub(file, name) ?? file),
      ...generateQlTests(schema, name, (path) => folder.list(path)),
      ...generateTypeScript(schema, buildDbscheme(schema), "../../../../trap/mod.ts"),
    ]);
    refreshBundle(pathOf(`../src/languages/${name}/generated`));
    await refresh(`analysis/${name}`, () => [generateReader(schema, "../../source/read_elements.ts")]);
  }
}

function pathOf(relative: string): string {
  return fromFileUrl(new URL(relative, import.meta.url));
}

function dbschemeFile(schema: Schema, name: string): OutputFile {
  return generatedFile(`${name}.dbscheme`, ["", buildDbscheme(schema).text]);
}

function flatBindings(schema: Schema): OutputFile[] {
  const files = generateTypeScript(schema, buildDbscheme(schema), "../../../trap/mod.ts");
  return files.map(({ path, text }) => ({ path: basename(path), text }));
}

/** The stubs of the classes in source.yml are written once, in stubs/, for all languages. */
function sharedStub({ path }: OutputFile, language: string): OutputFile | undefined {
  const name = tryList(pathOf("stubs")).find((stub) => path.endsWith(`/elements/${stub}`));
  if (name === undefined) return undefined;
  return generatedFile(path, [Deno.readTextFileSync(pathOf(`stubs/${name}`)).replaceAll("LANG", language)]);
}

/** Made from the files on disk, since the stubs among them are edited by hand. */
function refreshBundle(folder: string): void {
  const [path, text] = [join(folder, "ql_library.json"), qlBundleOf(join(folder, "ql"))];
  if (tryStat(path) && Deno.readTextFileSync(path) === text) return;
  console.log(`${check ? "stale" : "updated"}: ${path}`);
  if (check) Deno.exitCode = 1;
  else Deno.writeTextFileSync(path, text);
}

async function refresh(parent: string, filesFor: (folder: OutputFolder) => OutputFile[]): Promise<void> {
  const folder = new OutputFolder(pathOf(`../src/${parent}/generated`));
  const options = { check, force: Deno.args.includes("--force"), owns: () => true };
  const { written, removed } = await render(filesFor(folder), folder, options);
  const changed = [...written, ...removed];
  for (const path of changed) console.log(`${check ? "stale" : "updated"}: ${folder.locate(path)}`);
  if (check && changed.length > 0) Deno.exitCode = 1;
}
