import { parse } from "@std/yaml";
import type { Dbscheme } from "../../dbscheme/model.ts";
import type { DbschemeDocs } from "../../dbscheme/printer.ts";

interface Document {
  tables: Record<string, { doc?: string; columns: Record<string, string>; keysets?: string[][] }>;
  unions: Record<string, string[]>;
  kinds: Record<string, Record<string, number>>;
}

/** Reads a schema that lists tables, unions and kinds. */
export function loadRelational(text: string): { scheme: Dbscheme; docs: DbschemeDocs } {
  const document = parse(text) as Document;
  const docs = new Map<string, string>();
  const tables = Object.entries(document.tables).map(([name, { doc, columns, keysets = [] }]) => {
    if (doc) docs.set(name, doc);
    return {
      name,
      keysets,
      columns: Object.entries(columns).map(([name, spelling]) => {
        const [type, modifier] = spelling.split(" ").reverse();
        const primitive = ["int", "float", "string", "boolean"].includes(type);
        return { name, type: primitive ? type : `@${type}`, unique: modifier !== undefined, ref: modifier !== "new" };
      }),
    };
  });
  const unions = Object.entries(document.unions).map(([name, members]) => ({
    name: `@${name}`,
    members: members.map((member) => `@${member}`),
  }));
  const cases = Object.entries(document.kinds).map(([key, kinds]) => ({
    type: `@${key.split(".")[0]}`,
    column: key.split(".")[1],
    kinds: Object.entries(kinds).map(([name, value]) => ({ name: `@${name}`, value })),
  }));
  return { scheme: { tables, unions, cases }, docs };
}
