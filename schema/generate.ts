/** Refreshes the generated code of this repository. With `--check`, only fails if it is stale. */
import { basename, fromFileUrl } from "@std/path";
import { buildDbscheme } from "../src/codegen/dbscheme.ts";
import { loadSchema } from "../src/codegen/load/load_schema.ts";
import { generatedFile } from "../src/codegen/output_file.ts";
import { OutputFolder } from "../src/codegen/render/output_folder.ts";
import { render } from "../src/codegen/render/render.ts";
import { generateTypeScript } from "../src/codegen/ts/bindings.ts";

const check = Deno.args.includes("--check");
const folder = new OutputFolder(fromFileUrl(new URL("../src/languages/jvm/generated", import.meta.url)));
const schema = await loadSchema(fromFileUrl(new URL("java.yml", import.meta.url)));
const dbscheme = buildDbscheme(schema);
const files = [
  generatedFile("java.dbscheme", ["", dbscheme.text]),
  ...generateTypeScript(schema, dbscheme, "../../../trap/mod.ts").map(({ path, text }) => ({
    path: basename(path),
    text,
  })),
];

const { written, removed } = await render(files, folder, {
  check,
  force: Deno.args.includes("--force"),
  owns: () => true,
});
const changed = [...written, ...removed];
for (const path of changed) console.log(`${check ? "stale" : "updated"}: ${folder.locate(path)}`);
if (check && changed.length > 0) Deno.exitCode = 1;
