import { walkSync } from "@std/fs";
import { relative } from "@std/path";
import { generate, type GenerateOptions } from "../../../src/codegen/generate.ts";
import { type Files, TempFolder } from "../../support/temp_folder.ts";

/** A scratch folder whose first file is a schema of the language `toy`, generated into `out/`. */
export class Project extends TempFolder {
  readonly #schema: string;

  constructor(files: Files) {
    super(files);
    this.#schema = this.join(Object.keys(files)[0]);
  }

  generate(options: Partial<GenerateOptions> = {}) {
    return generate({ schema: this.#schema, out: this.join("out"), name: "toy", ...options });
  }

  /** The text of every file in `out/`, by path. */
  output(): Record<string, string> {
    const files = Array.from(walkSync(this.join("out"), { includeDirs: false }), ({ path }) => path).sort();
    return Object.fromEntries(files.map((path) => [relative(this.join("out"), path), Deno.readTextFileSync(path)]));
  }
}

/** Everything that is generated from these files. */
export async function outputOf(files: Files, options: Partial<GenerateOptions> = {}): Promise<Record<string, string>> {
  using project = new Project(files);
  await project.generate(options);
  return project.output();
}

/** Code without its comments, on one line. */
export function codeOf(text: string): string {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").replace(/\s+/g, " ").trim();
}
