import type { CaseSplit, Column, Table, Union } from "../../../dbscheme/model.ts";
import { checkIdentifier } from "../../schema/check_names.ts";
import type { Declarations } from "../../schema/declarations.ts";
import { PRIMITIVES } from "../../schema/resolve.ts";
import { refuse } from "../../schema/schema_error.ts";
import type { YamlValue } from "./value.ts";

/** Reads `tables`, `kinds` and `unions`. Entity types are written without their `@`, which YAML reserves. */
export function readRelations(
  { tables, kinds, unions }: Record<"tables" | "kinds" | "unions", YamlValue>,
  path: string,
): Pick<Declarations, "relations" | "relationDocs"> {
  const relationDocs = new Map<string, string>();
  const relations = {
    tables: tables.entries("table", `${path}:`).map(([name, body]) => readTable(name, body, relationDocs)),
    cases: kinds.entries("kinds", `${path}:`).map(([name, body]) => readKinds(name, body)),
    unions: unions.entries("union", `${path}:`).map(([name, body]) => readUnion(name, body)),
  };
  return { relations, relationDocs };
}

function readTable(name: string, body: YamlValue, docs: Map<string, string>): Table {
  checkIdentifier(name, "a table", body.where);
  const fields = body.fields(["doc", "columns", "keysets"]);
  if (!fields.doc.isAbsent) docs.set(name, fields.doc.string());
  const columns = fields.columns.entries("column", `${body.where},`).map(([key, value]) => readColumn(key, value));
  if (columns.length === 0) refuse(body.where, "a table needs a column; add `columns`");
  const names = columns.map((column) => column.name);
  const keysets = fields.keysets.list().map((keyset) => {
    if (!Array.isArray(keyset.value)) refuse(keyset.where, "write each keyset as a list, as in [[parent, index]]");
    return keyset.words("column", names);
  });
  return { name, columns, keysets };
}

function readColumn(name: string, spelling: YamlValue): Column {
  const { where } = spelling;
  const [, modifier, type] = /^(?:(new|unique) +)?(\w+)$/.exec(spelling.string()) ??
    refuse(where, "write a type, after `new` if the column defines it or `unique` if no value repeats");
  const isPrimitive = PRIMITIVES.includes(type);
  if (isPrimitive && modifier === "new") refuse(where, `only an entity type can be new, not ${type}; use unique`);
  return {
    name: word(name, where),
    type: isPrimitive ? type : entity(type, where),
    unique: modifier !== undefined,
    ref: modifier !== "new",
  };
}

function readKinds(name: string, body: YamlValue): CaseSplit {
  const [, type, column] = /^(\w+)\.(\w+)$/.exec(name) ?? refuse(body.where, "name it TYPE.COLUMN, as in expr.kind");
  const kinds = body.entries("kind", `${body.where},`).map(([kind, value]) => {
    return { name: entity(kind, value.where), value: value.integer() };
  });
  if (kinds.length === 0) refuse(body.where, "list at least one kind, as in { literal: 1 }");
  return { type: entity(type, body.where), column, kinds };
}

function readUnion(name: string, body: YamlValue): Union {
  const members = body.strings().map((member) => entity(member, body.where));
  if (members.length === 0) refuse(body.where, "list at least one member");
  return { name: entity(name, body.where), members };
}

function entity(name: string, where: string): string {
  return `@${word(name, where)}`;
}

function word(name: string, where: string): string {
  if (/^[A-Za-z]\w*$/.test(name)) return name;
  refuse(where, `${JSON.stringify(name)} is not a name; use a letter, then letters, digits and underscores`);
}
