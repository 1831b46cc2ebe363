import { camelCase } from "../names.ts";

/** Generated TypeScript is laid out as `deno fmt` would at this width. */
export const WIDTH = 120;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** A parameter name for a column. No other name in generated code ends in an underscore. */
export function parameterName(column: string, taken: readonly string[]): string {
  const name = camelCase(column);
  return RESERVED.has(name) || taken.includes(name) ? `${name}_` : name;
}

/** `open a, b close` on one line if that fits, else an item a line. */
export function commaList(open: string, items: readonly string[], close: string, indent = ""): string[] {
  const pad = open.endsWith("{") ? " " : "";
  const line = `${indent}${open}${pad}${items.join(", ")}${pad}${close}`;
  if (line.length <= WIDTH) return [line];
  return [indent + open, ...items.map((item) => `${indent}  ${item},`), indent + close];
}

/** `head a | b;` on one line if that fits, else a member a line. */
export function unionType(head: string, members: readonly string[], indent = ""): string[] {
  const line = `${indent}${head} ${members.join(" | ") || "never"};`;
  if (line.length <= WIDTH) return [line];
  return [indent + head, ...members.map((member, i) => `${indent}  | ${member}${i === members.length - 1 ? ";" : ""}`)];
}

/** An import of those `names` that `code` mentions, since an unused import fails linting. */
export function importUsed(names: readonly string[], from: string, code: readonly string[]): string[] {
  const words = new Set(code.filter((line) => !/^\s*(\/\*|\*)/.test(line)).join("\n").match(/(?<![\w".])\w+/g));
  const used = names.filter((name) => words.has(name.replace("type ", "")));
  if (used.length === 0) return [];
  const close = `} from ${JSON.stringify(from)};`;
  return used.every((name) => name.startsWith("type "))
    ? commaList("import type {", used.map((name) => name.replace("type ", "")), close)
    : commaList("import {", used, close);
}
