import type { Dbscheme, Union } from "../dbscheme/model.ts";
import { parseDbscheme } from "../dbscheme/parser.ts";
import { type DbschemeDocs, printDbscheme } from "../dbscheme/printer.ts";
import { UserError } from "../platform/user_error.ts";
import { byName } from "./names.ts";
import { isFinal, type Schema } from "./schema/model.ts";
import { refuse } from "./schema/schema_error.ts";
import { columnType, entityType, storageOf } from "./schema/storage.ts";

/** A schema's dbscheme, included files and all. */
export interface BuiltDbscheme {
  readonly text: string;
  readonly scheme: Dbscheme;
  readonly docs: DbschemeDocs;
}

/** Lays a schema out as tables and unions, and checks them together with what it includes. */
export function buildDbscheme(schema: Schema): BuiltDbscheme {
  const { relations, relationDocs: docs } = schema;
  const stored = schema.classes.filter((type) => !type.isSynth);
  const hierarchy = stored.filter((type) => !isFinal(type)).map((type) => ({
    name: entityType(type),
    members: type.derived.filter((subclass) => !subclass.isSynth).map(entityType),
  }));
  const generated = printDbscheme({
    tables: [...relations.tables, ...stored.flatMap((type) => storageOf(type, schema).map(({ table }) => table))],
    unions: [...relations.unions, ...hierarchy, ...nullableUnions(schema)],
    cases: relations.cases,
  }, docs);
  const text = [...schema.includes.map(({ text }) => `${text.trimEnd()}\n`), generated].join("\n");
  const scheme = parseWhole(text, schema);
  checkDefinitions(scheme, schema.path);
  return { text, scheme, docs };
}

function nullableUnions(schema: Schema): Union[] {
  const unions = new Map<string, Union>();
  for (const property of schema.classes.flatMap((type) => type.properties)) {
    if (schema.nullClass === undefined || property.isSynth || property.type?.kind !== "class") continue;
    const name = columnType(property, schema)!;
    const members = [...new Set([property.type, schema.nullClass].map(entityType))];
    if (name !== members[0]) unions.set(name, { name, members });
  }
  return [...unions.values()].sort(byName);
}

/** Includes may refer to generated types, so they are parsed as one text. A fault is traced back to its source. */
function parseWhole(text: string, schema: Schema): Dbscheme {
  try {
    return parseDbscheme(text, "");
  } catch (thrown) {
    const fault = thrown instanceof UserError ? /^:(\d+):(\d+):? ([^]*)/.exec(thrown.message) : null;
    if (fault === null) throw thrown;
    const [, wholeLine, column, problem] = fault;
    let line = Number(wholeLine);
    for (const include of schema.includes) {
      const length = include.text.trimEnd().split("\n").length + 1;
      if (line <= length) refuse(`${include.path}:${line}:${column}`, problem);
      line -= length;
    }
    const opening = text.split("\n").slice(0, Number(wholeLine)).findLast((line) => /^[\w@]/.test(line)) ?? "";
    refuse(`${schema.path}: ${opening.replace(/^case |(\(| =| of)$/g, "")}`, problem);
  }
}

function checkDefinitions({ tables, unions, cases }: Dbscheme, path: string): void {
  const names = [
    ...tables.flatMap((table) =>
      table.columns.filter(({ ref, type }) => !ref && type[0] === "@").map(({ type }) => type)
    ),
    ...cases.flatMap((split) => split.kinds.map((kind) => kind.name)),
    ...unions.map((union) => union.name),
  ].sort();
  const repeated = names.find((name, i) => name === names[i + 1]);
  if (repeated) refuse(path, `${repeated} is defined twice; rename the class, kind, union or column that repeats it`);

  const members = new Map(unions.map((union) => [union.name, union.members]));
  const visit = (name: string, trail: readonly string[]) => {
    if (trail.includes(name)) refuse(path, `union cycle ${[...trail, name].join(" -> ")}; remove one of these members`);
    for (const member of members.get(name) ?? []) visit(member, [...trail, name]);
    members.delete(name);
  };
  for (const union of unions) visit(union.name, []);
}
