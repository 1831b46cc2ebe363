import { dirname, isAbsolute, join } from "@std/path";
import { parse } from "@std/yaml";
import { messageOf } from "../../../platform/user_error.ts";
import type { Declarations } from "../../schema/declarations.ts";
import { refuse } from "../../schema/schema_error.ts";
import { readSchemaFile } from "../schema_file.ts";
import { readClass } from "./classes.ts";
import { readRelations } from "./relations.ts";
import { YamlValue } from "./value.ts";

/** Reads the YAML spelling of a schema. */
export function loadYaml(path: string): Declarations {
  const document = new YamlValue(parseYaml(readSchemaFile(path), path), path);
  const { include, imports, classes, ...relations } = document.fields(
    ["include", "imports", "classes", "tables", "kinds", "unions"],
  );
  return {
    path,
    includes: include.strings().map((name) => {
      const included = isAbsolute(name) ? name : join(dirname(path), name);
      return { path: included, text: readSchemaFile(included, include.where) };
    }),
    imports: imports.entries("import", `${path}:`).map(([name, module]) => {
      return { name, module: module.string(), where: module.where };
    }),
    classes: classes.entries("class", `${path}:`).map(([name, body]) => readClass(name, body)),
    ...readRelations(relations, path),
  };
}

function parseYaml(text: string, path: string): unknown {
  try {
    return parse(text);
  } catch (thrown) {
    refuse(path, `invalid YAML: ${messageOf(thrown).trimEnd()}`);
  }
}
