import type { Table } from "../../dbscheme/model.ts";
import { isFinal, isIndexed, type Property, type Schema, type SchemaClass } from "../schema/model.ts";
import { entityType, storageOf } from "../schema/storage.ts";
import { accessorsOf, indexOf } from "./accessors.ts";
import { importsFor } from "./layout.ts";
import { type Code, container, predicate, qlFile } from "./syntax.ts";
import { accessorDocs, classDoc } from "./wording.ts";

/** The module whose classes read the tables directly. */
export function rawModule(schema: Schema): string[] {
  const stored = schema.classes.filter((type) => !type.isSynth);
  return qlFile(
    "INTERNAL: Do not use. Provides the classes of the schema just as the database holds them.",
    importsFor(stored.flatMap((type) => type.properties.map((property) => property.type))),
    container("The stored classes.", "module Raw", stored.map((type) => rawClass(type, schema))),
  );
}

function rawClass(type: SchemaClass, schema: Schema): Code {
  const getters = storageOf(type, schema).flatMap(({ table, properties }) => {
    return properties.map((property) => getter(property, table, properties));
  });
  const supertypes = [entityType(type), ...type.bases.map((base) => base.name)];
  return container(classDoc(type), `class ${type.name} extends ${supertypes.join(", ")}`, [
    ...toString(type, schema),
    ...getters,
  ]);
}

function toString(type: SchemaClass, schema: Schema): Code[] {
  const body = isFinal(type) ? [`result = "${type.name}"`] : [];
  if (type === schema.root) return [predicate("Gets the name of this element's class.", "string toString()", ...body)];
  return isFinal(type) ? [predicate(undefined, "override string toString()", ...body)] : [];
}

function getter(property: Property, table: Table, neighbours: readonly Property[]): Code {
  const values = property.type ? neighbours.map((other) => other === property ? "result" : "_") : [];
  const row = ["this", ...(isIndexed(property) ? ["index"] : []), ...values];
  const head = `${property.type?.name ?? "predicate"} ${accessorsOf(property).get}(${indexOf(property).parameter})`;
  return predicate(accessorDocs(property).get, head, `${table.name}(${row.join(", ")})`);
}
