import type { Column, Table } from "../../dbscheme/model.ts";
import { plural, singular } from "../inflection.ts";
import { snakeCase } from "../names.ts";
import { QL_KEYWORDS } from "../ql/syntax.ts";
import { isFinal, isIndexed, isRepeated, type Property, type Schema, type SchemaClass } from "./model.ts";

/** Words of the dbscheme's own syntax, which a column name avoids with a trailing underscore. */
const DBSCHEME_KEYWORDS = ["boolean", "case", "int", "string", "type"];

/** A table, and the properties that its last columns hold. */
export interface Storage {
  readonly table: Table;
  readonly properties: readonly Property[];
}

/** `@call_expr` for `CallExpr`. */
export function entityType(type: SchemaClass): string {
  return `@${snakeCase(type.name)}`;
}

/** The type of the column that holds a property. With a null class, any reference may be to that instead. */
export function columnType({ type }: Property, schema: Schema): string | undefined {
  if (type?.kind !== "class") return type?.columnType;
  return entityType(type) + (schema.nullClass && type !== schema.root ? "_or_none" : "");
}

/** The tables of a class's own properties: one for all that are single, then one for each of the others. */
export function storageOf(type: SchemaClass, schema: Schema): Storage[] {
  if (type.isSynth) return [];
  const stored = type.properties.filter((property) => !property.isSynth);
  const singles = stored.filter((property) => property.cardinality === "single");
  const others = stored.filter((property) => property.cardinality !== "single");
  return [
    ...(isFinal(type) || singles.length > 0 ? [{ table: classTable(type, singles, schema), properties: singles }] : []),
    ...others.map((property) => ({ table: propertyTable(property, schema), properties: [property] })),
  ];
}

function classTable(type: SchemaClass, singles: readonly Property[], schema: Schema): Table {
  const name = plural(snakeCase(type.name));
  const id = { name: "id", type: entityType(type), unique: isFinal(type), ref: !isFinal(type) };
  return {
    // QL could not refer to a table called `as` or `implies`.
    name: QL_KEYWORDS.has(name) ? `${name}_` : name,
    columns: [id, ...singles.flatMap((property) => valueColumn(property, schema))],
    keysets: isFinal(type) ? [] : [["id"]],
  };
}

function propertyTable(property: Property, schema: Schema): Table {
  const name = snakeCase(`${property.owner.name}_${property.name}`);
  const keys = [reference("id", entityType(property.owner))];
  if (isIndexed(property)) keys.push(reference("index", "int"));
  return {
    name: property.tableName ?? (property.cardinality === "predicate" ? name : plural(name)),
    columns: [...keys, ...valueColumn(property, schema)],
    keysets: property.cardinality === "set" ? [] : [keys.map((key) => key.name)],
  };
}

function valueColumn(property: Property, schema: Schema): Column[] {
  const type = columnType(property, schema);
  const name = isRepeated(property) ? singular(property.name) : property.name;
  return type === undefined ? [] : [reference(DBSCHEME_KEYWORDS.includes(name) ? `${name}_` : name, type)];
}

function reference(name: string, type: string): Column {
  return { name, type, unique: false, ref: true };
}
