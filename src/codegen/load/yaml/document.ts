import { dirname, isAbsolute, join, resolve } from "@std/path";
import { parseYaml } from "../../../platform/parse_yaml.ts";
import type { Declarations } from "../../schema/declarations.ts";
import { refuse } from "../../schema/schema_error.ts";
import { readSchemaFile } from "../schema_file.ts";
import { readClass } from "./classes.ts";
import { readRelations } from "./relations.ts";
import { YamlValue } from "./value.ts";

/** Reads the YAML spelling of a schema. `includers` are the files on the way to an included one. */
export function loadYaml(path: string, namedAt?: string, includers: readonly string[] = []): Declarations {
  if (includers.includes(resolve(path))) refuse(namedAt ?? path, `${path} includes itself; remove this include`);
  const document = new YamlValue(parseYaml(readSchemaFile(path, namedAt), path), path);
  const { include, imports, classes, ...relations } = document.fields(
    ["include", "imports", "classes", "tables", "kinds", "unions"],
  );
  const included = include.strings().map((name) => isAbsolute(name) ? name : join(dirname(path), name));
  const isSchema = (name: string) => /\.ya?ml$/i.test(name);
  const own: Declarations = {
    path,
    includes: included.filter((name) => !isSchema(name)).map((name) => {
      return { path: name, text: readSchemaFile(name, include.where) };
    }),
    imports: imports.entries("import", `${path}:`).map(([name, module]) => {
      return { name, module: module.string(), where: module.where };
    }),
    classes: classes.entries("class", `${path}:`).map(([name, body]) => readClass(name, body)),
    ...readRelations(relations, path),
  };
  return included.filter(isSchema).map((name) => loadYaml(name, include.where, [...includers, resolve(path)]))
    .reduce(merged, own);
}

function merged(a: Declarations, b: Declarations): Declarations {
  return {
    path: a.path,
    includes: [...a.includes, ...b.includes],
    imports: [...a.imports, ...b.imports],
    classes: [...a.classes, ...b.classes],
    relations: {
      tables: [...a.relations.tables, ...b.relations.tables],
      cases: [...a.relations.cases, ...b.relations.cases],
      unions: [...a.relations.unions, ...b.relations.unions],
    },
    relationDocs: new Map([...a.relationDocs, ...b.relationDocs]),
  };
}
