import type { CaseSplit, Column, Dbscheme, Table, Union } from "./model.ts";

/** Descriptions by table name or by entity type (`@expr`). */
export type DbschemeDocs = ReadonlyMap<string, string>;

/** The text of a `.dbscheme` file. */
export function printDbscheme(scheme: Dbscheme, docs: DbschemeDocs = new Map()): string {
  return [
    ...scheme.tables.map((table) => comment(docs.get(table.name)) + printTable(table)),
    ...scheme.cases.map(printCase),
    ...scheme.unions.map((union) => comment(docs.get(union.name)) + printUnion(union)),
  ].join("\n");
}

function comment(doc: string | undefined): string {
  if (doc === undefined) return "";
  const lines = doc.trim().replaceAll("*/", "*&#47;").split(/\r\n|[\r\n]/);
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

function printTable({ name, columns, keysets }: Table): string {
  const annotations = keysets.map((keyset) => `#keyset[${keyset.join(", ")}]\n`).join("");
  return `${annotations}${name}(\n${columns.map(printColumn).join(",\n")}\n);\n`;
}

function printColumn({ name, type, unique, ref }: Column): string {
  const representation = type.startsWith("@") ? "int" : type;
  return `  ${unique ? "unique " : ""}${representation} ${name}: ${type}${ref ? " ref" : ""}`;
}

function printCase({ type, column, kinds }: CaseSplit): string {
  return `case ${type}.${column} of\n  ${kinds.map(({ value, name }) => `${value} = ${name}`).join("\n| ")}\n;\n`;
}

function printUnion({ name, members }: Union): string {
  return `${name} =\n  ${members.join("\n| ")}\n;\n`;
}
