/** The pieces of string literals. */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { argumentIn, type ArgumentSyntax } from "./terms.ts";

/** Decoded text, or an interpolation. */
export type Segment = Span & ({ readonly text: string } | { readonly args: readonly ArgumentSyntax[] });

const ESCAPES: Readonly<Record<string, string>> = { 0: "\0", t: "\t", n: "\n", r: "\r", "\n": "" };

/** The segments of a string of any kind. A string without interpolations has one. */
export function segmentsOf(literal: TreeNode): Segment[] {
  const { text, start } = literal;
  const hashes = /^#*/.exec(text)![0];
  const isMultiline = text.startsWith('"""', hashes.length) && text.includes("\n");
  const delimiter = hashes.length + (isMultiline ? 3 : 1);
  const indent = isMultiline ? text.slice(text.lastIndexOf("\n") + 1, -delimiter) : "";
  const escape = new RegExp(`\\\\${hashes}(?:u\\{([\\da-fA-F]{1,6})\\}|([^]))`, "g");
  const holes = interpolationsOf(literal);

  const segments: Segment[] = [];
  for (let index = 0; index <= holes.length; index++) {
    const span = {
      start: holes[index - 1]?.end ?? start + delimiter,
      end: holes[index]?.start ?? literal.end - delimiter,
    };
    let written = text.slice(span.start - start, span.end - start);
    if (isMultiline) {
      if (index === holes.length) written = written.slice(0, Math.max(0, written.lastIndexOf("\n")));
      written = written.replaceAll(`\n${indent}`, "\n");
      if (index === 0) written = written.slice(written.indexOf("\n") + 1);
    }
    if (written !== "" || holes.length === 0) segments.push({ ...span, text: written.replace(escape, unescaped) });
    if (index < holes.length) segments.push(holes[index]);
  }
  return segments;
}

function unescaped(whole: string, code: string | undefined, character: string): string {
  if (code === undefined) return ESCAPES[character] ?? character;
  return parseInt(code, 16) <= 0x10ffff ? String.fromCodePoint(parseInt(code, 16)) : whole;
}

function interpolationsOf(literal: TreeNode): Segment[] {
  const holes: { start: number; end: number; args: ArgumentSyntax[] }[] = [];
  for (
    const node of literal.children.flatMap((child) => child.type === "raw_str_interpolation" ? child.children : child)
  ) {
    const hole = holes.at(-1);
    if (node.type === "\\(" || node.type === "raw_str_interpolation_start") {
      holes.push({ start: node.start, end: node.end, args: [] });
    } else if (hole && node.type === ")") hole.end = node.end;
    else if (hole && node.type === "interpolated_expression") hole.args.push(...[argumentIn(node) ?? []].flat());
  }
  return holes;
}
