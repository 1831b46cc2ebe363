import { extname, join } from "@std/path";
import { tryStat } from "../../platform/paths.ts";
import { checkClashes } from "../schema/check_clashes.ts";
import type { Declarations } from "../schema/declarations.ts";
import type { Schema } from "../schema/model.ts";
import { resolveSchema } from "../schema/resolve.ts";
import { refuse } from "../schema/schema_error.ts";
import { loadPython } from "./python/module.ts";
import { loadYaml } from "./yaml/document.ts";

/** Reads and checks a schema in either spelling. Any fault is a `UserError`. */
export async function loadSchema(path: string): Promise<Schema> {
  const schema = resolveSchema(await declarationsIn(path));
  if (schema.classes.length + schema.relations.tables.length + schema.includes.length === 0) {
    refuse(path, "the schema is empty; declare a class or a table");
  }
  checkClashes(schema);
  return schema;
}

function declarationsIn(path: string): Declarations | Promise<Declarations> {
  const extension = extname(path).toLowerCase();
  if (extension === ".yml" || extension === ".yaml") return loadYaml(path);
  if (extension === ".py") return loadPython(path);
  if (tryStat(join(path, "__init__.py"))) return loadPython(join(path, "__init__.py"));
  refuse(path, "a schema's name must end in .yml, .yaml or .py");
}
