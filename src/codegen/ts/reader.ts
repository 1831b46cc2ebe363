import { generatedFile, type OutputFile } from "../output_file.ts";
import { allProperties, isFinal, type Property, type Schema, type SchemaClass } from "../schema/model.ts";
import { storageOf } from "../schema/storage.ts";
import { fieldName } from "./classes.ts";

const PRIMITIVE_TYPES: Readonly<Record<string, string>> = { string: "string", boolean: "boolean" };

/**
 * `elements.ts`: a type for each class of a schema that includes `source.yml`, and the layout by which `readElements`
 * in the module `reader` fills objects of those types from a database. Locations are left to that reader.
 */
export function generateReader(schema: Schema, reader: string): OutputFile {
  const classes = schema.classes.filter((type) => !type.isSynth && type.name !== "Location");
  const tables = classes.flatMap((owner) => {
    return storageOf(owner, schema).filter(({ properties }) => properties.every(isRead)).map(
      ({ table, properties }) => {
        const cardinality = properties[0]?.cardinality ?? "single";
        const makes = cardinality === "single" && isFinal(owner);
        const lists = allProperties(owner).filter(isMany).map(fieldName);
        const layout = { cardinality, fields: properties.map(fieldName), ...makes && { makes: owner.name, lists } };
        return `  ${table.name}: ${JSON.stringify(layout)},`;
      },
    );
  });
  return generatedFile("elements.ts", [
    "// deno-fmt-ignore-file",
    `import type { Layout } from ${JSON.stringify(reader)};`,
    ...classes.flatMap((type) => ["", ...declaration(type, classes, schema)]),
    "",
    "/** Which fields each table fills. */",
    "export const LAYOUT: Layout<Element> = {",
    ...tables,
    "};",
  ]);
}

function isRead({ type, isSynth }: Property): boolean {
  return type?.name !== "Location" && !isSynth;
}

function isMany({ cardinality }: Property): boolean {
  return cardinality === "list" || cardinality === "sparse" || cardinality === "set";
}

function declaration(type: SchemaClass, classes: readonly SchemaClass[], schema: Schema): string[] {
  if (!isFinal(type)) {
    const members = type.derived.filter((member) => classes.includes(member));
    return [`export type ${type.name} = ${members.map(({ name }) => name).join(" | ")};`];
  }
  return [
    `export interface ${type.name} {`,
    `  readonly is: "${type.name}";`,
    "  readonly id: number;",
    ...allProperties(type).filter(isRead).map((property) => `  readonly ${field(property, schema)};`),
    "}",
  ];
}

function field(property: Property, { nullClass }: Schema): string {
  const { type, cardinality } = property;
  const name = fieldName(property);
  if (type === undefined) return `${name}?: true`;
  const value = type.kind === "class" ? `${type.name} | ${nullClass?.name}` : PRIMITIVE_TYPES[type.name] ?? "number";
  if (isMany(property)) return `${name}: readonly (${value}${cardinality === "sparse" ? " | undefined" : ""})[]`;
  return `${name}${cardinality === "optional" ? "?" : ""}: ${value}`;
}
