import { basename, dirname, extname, resolve } from "@std/path";
import { UserError } from "../platform/user_error.ts";
import { buildDbscheme } from "./dbscheme.ts";
import { loadSchema } from "./load/load_schema.ts";
import { generatedFile, type OutputFile } from "./output_file.ts";
import { generateQlLibrary } from "./ql/library.ts";
import { QL_KEYWORDS } from "./ql/syntax.ts";
import { generateQlTests, TEST_FOLDER } from "./ql/tests.ts";
import { runFormatter } from "./render/formatter.ts";
import { OutputFolder } from "./render/output_folder.ts";
import { type Changes, render } from "./render/render.ts";
import { generateTypeScript } from "./ts/bindings.ts";

/** What can be generated. */
export const TARGETS = ["dbscheme", "ql", "qltest", "ts"] as const;
export type Target = typeof TARGETS[number];

/** Options of {@link generate}. */
export interface GenerateOptions {
  /** A `.yml` file, or CodeQL's `schema.py`. */
  readonly schema: string;
  /** The output folder. */
  readonly out: string;
  /** The language. The default is the schema file's name, or its folder's if the file is called `schema`. */
  readonly name?: string;
  /** The default is all of them. What other targets generated earlier is left alone. */
  readonly targets?: readonly Target[];
  /** Change nothing, and only report what is stale. */
  readonly check?: boolean;
  /** Write every file again, even over edits. Stubs without their header are still left alone. */
  readonly force?: boolean;
  /** A program and its arguments, which is given the QL files that changed and formats them in place. */
  readonly qlFormat?: readonly string[];
  /** What generated TypeScript imports this library as. The default is `trapline`. */
  readonly library?: string;
}

/**
 * Generates a dbscheme, a QL library, its tests and TypeScript emitters from a schema. Needs read, write and env
 * permission, and run permission for `qlFormat`. A faulty schema is a `UserError`, and then nothing is written.
 *
 * ```ts
 * const { written } = await generate({ schema: "ini.yml", out: "generated" });
 * ```
 */
export async function generate(options: GenerateOptions): Promise<Changes> {
  const { targets = TARGETS, library = "trapline", qlFormat } = options;
  const schema = await loadSchema(options.schema);
  const name = checkedName(options.name ?? defaultName(options.schema));
  const dbscheme = buildDbscheme(schema);
  const folder = new OutputFolder(options.out);
  const generators: Record<Target, () => OutputFile[]> = {
    dbscheme: () => [generatedFile(`${name}.dbscheme`, ["", dbscheme.text])],
    ql: () => generateQlLibrary(schema, name),
    qltest: () => generateQlTests(schema, name, (path) => folder.list(path)),
    ts: () => generateTypeScript(schema, dbscheme, library),
  };
  const qlFiles = (paths: readonly string[]) => paths.filter((path) => /\.qll?$/.test(path));
  return await render(
    TARGETS.filter((target) => targets.includes(target)).flatMap((target) => generators[target]()),
    folder,
    {
      check: options.check,
      force: options.force,
      owns: (path) => targets.includes(targetOf(path)),
      format: qlFormat &&
        ((paths) => runFormatter(qlFormat, qlFiles(paths).map((path) => resolve(folder.locate(path))))),
    },
  );
}

function targetOf(path: string): Target {
  if (path.startsWith(TEST_FOLDER)) return "qltest";
  return path.startsWith("ql/") ? "ql" : path.startsWith("ts/") ? "ts" : "dbscheme";
}

function defaultName(path: string): string {
  const stem = basename(path, extname(path));
  const isGeneric = stem === "schema" || stem === "__init__";
  return isGeneric ? defaultName(dirname(resolve(path))) : stem.toLowerCase().replace(/[-. ]/g, "_");
}

function checkedName(name: string): string {
  if (/^[a-z]\w*$/.test(name) && !QL_KEYWORDS.has(name)) return name;
  const rule = "a lower-case letter, then letters, digits or underscores, and no QL keyword";
  throw new UserError(`${JSON.stringify(name)} cannot name a language; give --name ${rule}`);
}
