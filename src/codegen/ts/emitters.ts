import type { CaseSplit, Column, Dbscheme, Table } from "../../dbscheme/model.ts";
import type { DbschemeDocs } from "../../dbscheme/printer.ts";
import { docComment } from "../comments.ts";
import { pascalCase } from "../names.ts";
import { commaList, importUsed, parameterName, unionType, WIDTH } from "./syntax.ts";

const PRIMITIVE_TYPES: Readonly<Record<string, string>> = {
  int: "number",
  float: "number",
  string: "string",
  boolean: "boolean",
};

/** The name of the function that writes a row of `table`. */
export function emitterName(table: string): string {
  return `emit${pascalCase(table)}`;
}

/** The TypeScript type of a column type's values. */
export function valueType(type: string): string {
  return PRIMITIVE_TYPES[type] ?? `Id<"${type.slice(1)}">`;
}

/** The lines of `tags.ts`, `kinds.ts` and `emitters.ts`, by file name. They import the TRAP library from `library`. */
export function generateEmitters(scheme: Dbscheme, docs: DbschemeDocs, library: string): Map<string, string[]> {
  const files = new Map([["tags.ts", tags(scheme, docs, library)], ["emitters.ts", emitters(scheme, docs, library)]]);
  if (scheme.cases.length > 0) files.set("kinds.ts", kinds(scheme.cases, library));
  return files;
}

function tags(scheme: Dbscheme, docs: DbschemeDocs, library: string): string[] {
  const members = new Map<string, readonly string[] | undefined>();
  for (const { type, ref } of scheme.tables.flatMap((table) => table.columns)) if (!ref) members.set(type, undefined);
  for (const split of scheme.cases) {
    members.set(split.type, split.kinds.map((kind) => kind.name));
    for (const kind of split.kinds) members.set(kind.name, undefined);
  }
  for (const union of scheme.unions) members.set(union.name, union.members);
  const spell = (type: string) => members.get(type) ? `Tags["${type.slice(1)}"]` : `"${type.slice(1)}"`;
  return [
    `import type { Label } from ${JSON.stringify(library)};`,
    "",
    '/** A label of an entity type: `Id<"expr">` fits a column of type `@expr`. */',
    "export type Id<Type extends keyof Tags> = Label<Tags[Type]>;",
    "",
    "/** Each entity type, as the union of the leaf types in it. */",
    "export interface Tags {",
    ...[...members.keys()].sort().flatMap((type) => [
      ...docComment(docs.get(type), WIDTH - 2).map((line) => `  ${line}`),
      ...unionType(`${type.slice(1)}:`, (members.get(type) ?? [type]).map(spell), "  "),
    ]),
    "}",
  ];
}

function kinds(cases: readonly CaseSplit[], library: string): string[] {
  return [
    `import type { Kind } from ${JSON.stringify(library)};`,
    ...cases.flatMap(({ type, column, kinds }) => [
      "",
      `/** The values of \`${type}.${column}\`. */`,
      `export const ${pascalCase(type.slice(1))}Kind = {`,
      ...kinds.map(({ name, value }) => `  ${name.slice(1)}: ${value} as Kind<"${name.slice(1)}">,`),
      "} as const;",
    ]),
  ];
}

function emitters(scheme: Dbscheme, docs: DbschemeDocs, library: string): string[] {
  const code = scheme.tables.flatMap((table) => ["", ...emitter(table, scheme.cases, docs.get(table.name))]);
  return [
    ...importUsed(["type Kind", "type Label", "RowHead", "type TrapDomain"], library, code),
    ...importUsed(["type Id", "type Tags"], "./tags.ts", code),
    ...code,
  ];
}

function emitter({ name, columns }: Table, cases: readonly CaseSplit[], doc: string | undefined): string[] {
  const head = `head${pascalCase(name)}`;
  const split = cases.find(({ type }) => columns.some((column) => !column.ref && column.type === type));
  const typeOf = (column: Column) => {
    if (split && !column.ref && column.type === split.type) return "Label<Tag>";
    return column.name === split?.column ? "Kind<NoInfer<Tag>>" : valueType(column.type);
  };
  const names = columns.map((column) => parameterName(column.name, ["trap", "out", "at", head]));
  const writes = columns.map(({ type }, i) => `out.${type in PRIMITIVE_TYPES ? type : "label"}(at, ${names[i]})`);
  return [
    ...commaList(`const ${head} = new RowHead(`, [`"${name}"`], ");"),
    ...docComment(doc ?? `Writes a row of \`${name}\`.`, WIDTH),
    ...commaList(
      `export function ${emitterName(name)}${split ? `<Tag extends Tags["${split.type.slice(1)}"]>` : ""}(`,
      ["trap: TrapDomain", ...columns.map((column, i) => `${names[i]}: ${typeOf(column)}`)],
      "): void {",
    ),
    "  const out = trap.writer;",
    `  ${writes.length > 1 ? "let" : "const"} at = out.open(${head});`,
    ...writes.slice(0, -1).map((write) => `  at = ${write};`),
    `  out.close(${writes.at(-1)});`,
    "}",
  ];
}
