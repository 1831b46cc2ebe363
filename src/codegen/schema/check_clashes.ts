import { camelCase } from "../names.ts";
import { memberSignatures, ROOT_MEMBERS } from "../ql/accessors.ts";
import { QL_KEYWORDS } from "../ql/syntax.ts";
import { allProperties, type Property, type Schema, type SchemaClass } from "./model.ts";
import { refuse } from "./schema_error.ts";
import { storageOf } from "./storage.ts";

/** Refuses names that are distinct in the schema but would collide in the dbscheme or in generated code. */
export function checkClashes(schema: Schema): void {
  const tables = new Map<string, string>();
  const properties = schema.classes.flatMap((type) => type.properties);
  const names = new Map(properties.map((property) => [property, generatedNames(property)]));
  for (const type of schema.classes) {
    checkMembers(type, names);
    for (const { table, properties } of storageOf(type, schema)) {
      const isOwnTable = properties.some((property) => property.cardinality !== "single");
      const where = isOwnTable ? properties[0].where : type.where;
      const earlier = tables.get(table.name);
      if (earlier) refuse(where, `its table ${table.name} is also that of ${earlier}; rename one of them`);
      tables.set(table.name, where);

      const columns = table.columns.map((column) => column.name);
      const repeated = columns.findIndex((name, i) => columns.indexOf(name) < i);
      if (repeated === -1) continue;
      const property = properties.at(repeated - columns.length)!;
      refuse(property.where, `the column name ${columns[repeated]} is reserved; rename the property`);
    }
  }
}

/** The QL predicates and the TypeScript field that a property gives its class. */
function generatedNames(property: Property): string[] {
  const members = memberSignatures(property);
  const reserved = members.map((member) => member.replace("()", ""))
    .find((name) => ROOT_MEMBERS.includes(name) || QL_KEYWORDS.has(name));
  if (reserved) refuse(property.where, `the QL name ${reserved} is reserved; rename the property`);
  return [...members, `the field ${camelCase(property.name)}`];
}

function checkMembers(type: SchemaClass, names: ReadonlyMap<Property, readonly string[]>): void {
  const taken = new Map<string, Property>();
  for (const property of allProperties(type)) {
    for (const name of names.get(property)!) {
      const other = taken.get(name) ?? property;
      if (other !== property) {
        const both = [other, property].map(({ owner, name }) => `${owner.name}.${name}`).join(" and ");
        refuse(property.owner === type ? property.where : type.where, `${both} both give it ${name}; rename one`);
      }
      taken.set(name, property);
    }
  }
}
