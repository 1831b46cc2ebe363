import { docComment } from "../comments.ts";
import { camelCase } from "../names.ts";
import { isFinal, type Property, type Schema, type SchemaClass } from "../schema/model.ts";
import { refuse } from "../schema/schema_error.ts";
import { columnType, entityType, type Storage, storageOf } from "../schema/storage.ts";
import { emitterName, valueType } from "./emitters.ts";
import { commaList, WIDTH } from "./syntax.ts";

/** The lines of `classes.ts`: for each final class, the type of its properties and a `TrapClass` that writes them. */
export function generateClasses(schema: Schema, library: string): string[] {
  const stored = schema.classes.filter((type) => !type.isSynth);
  const own = new Map(stored.map((type) => [type, storageOf(type, schema).filter((table) => isWritten(table, type))]));
  const code = stored.filter((type) => isFinal(type) && !type.pragmas.includes("ts.skip")).flatMap((type) => {
    return ["", ...structuredClass(type, type.lineage.flatMap((ancestor) => own.get(ancestor)!), schema)];
  });
  // Lower-case namespaces cannot clash with the name of a class.
  return [
    `import * as library from ${JSON.stringify(library)};`,
    'import * as rows from "./emitters.ts";',
    ...(code.some((line) => line.includes("tags.Id<")) ? ['import type * as tags from "./tags.ts";'] : []),
    ...code,
  ];
}

/** A row is written whole or not at all, so a skipped column takes its table along. */
function isWritten({ table, properties }: Storage, owner: SchemaClass): boolean {
  if (owner.pragmas.includes("ts.skip")) return false;
  const skipped = properties.filter((property) => property.pragmas.includes("ts.skip"));
  if (skipped.length === 0) return true;
  if (skipped.length === properties.length && table.columns[0].ref) return false;
  refuse(skipped[0].where, `it cannot be skipped, as every row of ${table.name} needs it; make it optional`);
}

function structuredClass(type: SchemaClass, storage: readonly Storage[], schema: Schema): string[] {
  const fields = storage.flatMap(({ properties }) => properties).flatMap((property) => field(property, schema));
  const typeArguments = `<"${entityType(type).slice(1)}", ${type.name}>`;
  return [
    `/** The properties of one \`${type.name}\`. */`,
    ...fields.length === 0
      ? [`export type ${type.name} = { readonly [name: string]: never };`]
      : [`export interface ${type.name} {`, ...fields, "}"],
    "",
    ...docComment(type.doc ?? `Labels and writes instances of \`${type.name}\`.`, WIDTH),
    `export const ${type.name} = new library.TrapClass${typeArguments}(`,
    `  "${type.name}",`,
    `  (trap, id${fields.length === 0 ? "" : ", entry"}) => {`,
    ...storage.flatMap(statements),
    "  },",
    ");",
  ];
}

/** What TypeScript calls a property. */
export function fieldName({ name }: Property): string {
  // An absent `constructor` would otherwise be found on the prototype.
  return camelCase(name) in Object.prototype ? `${camelCase(name)}_` : camelCase(name);
}

function field(property: Property, schema: Schema): string[] {
  const value = valueType(columnType(property, schema) ?? "boolean").replace(/^Id</, "tags.Id<");
  const type = {
    single: `: ${value}`,
    optional: `?: ${value}`,
    predicate: `?: ${value}`,
    list: `?: readonly ${value}[]`,
    sparse: `?: readonly (${value} | undefined)[]`,
    set: `?: readonly ${value}[]`,
  }[property.cardinality];
  const doc = [property.doc?.replace(/\{(\w+)\}/g, "$1"), property.description].filter((part) => part).join("\n\n");
  return [...docComment(doc, WIDTH - 2), `readonly ${fieldName(property)}${type};`].map((line) => `  ${line}`);
}

function statements({ table, properties }: Storage): string[] {
  const values = properties.map((property) => `entry.${fieldName(property)}`);
  const emit = (indent: string, ...columns: string[]) => {
    return commaList(`rows.${emitterName(table.name)}(`, ["trap", "id", ...columns], ");", indent);
  };
  const block = (head: string, end: string, ...columns: string[]) => {
    return [`    ${head} {`, ...emit("      ", ...columns), `    ${end}`];
  };
  const [value] = values;
  switch (properties[0]?.cardinality ?? "single") {
    case "single":
      return emit("    ", ...values);
    case "predicate":
      return block(`if (${value})`, "}");
    case "optional":
      return block(`if (${value} !== undefined)`, "}", value);
    case "set":
      return block(`for (const value of new globalThis.Set(${value}))`, "}", "value");
    case "list":
      return block(`${value}?.forEach((value, index) =>`, "});", "index", "value");
    case "sparse":
      return [
        `    ${value}?.forEach((value, index) => {`,
        "      if (value === undefined) return;",
        ...emit("      ", "index", "value"),
        "    });",
      ];
  }
}
