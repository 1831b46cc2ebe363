import type { BuiltDbscheme } from "../dbscheme.ts";
import { generatedFile, type OutputFile } from "../output_file.ts";
import type { Schema } from "../schema/model.ts";
import { refuse } from "../schema/schema_error.ts";
import { generateClasses } from "./classes.ts";
import { emitterName, generateEmitters } from "./emitters.ts";

/** The TypeScript that writes a schema's TRAP, under `ts/`. It imports the TRAP library from `library`. */
export function generateTypeScript(schema: Schema, { scheme, docs }: BuiltDbscheme, library: string): OutputFile[] {
  const emitters = new Map<string, string>();
  for (const { name, columns } of scheme.tables) {
    const where = `${schema.path}: table ${name}`;
    const twin = emitters.get(emitterName(name));
    if (twin) refuse(where, `its emitter would have the same name as that of ${twin}; rename one of them`);
    if (columns.some(({ type }) => type === "date")) refuse(where, "emitters cannot write a date; use a string or int");
    emitters.set(emitterName(name), name);
  }
  const files = generateEmitters(scheme, docs, library);
  if (schema.root) files.set("classes.ts", generateClasses(schema, library));
  // A project's own formatter settings would otherwise turn these into hand-edited files.
  return [...files].map(([name, lines]) => generatedFile(`ts/${name}`, ["// deno-fmt-ignore-file", "", ...lines]));
}
