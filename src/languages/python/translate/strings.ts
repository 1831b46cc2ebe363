import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Scope } from "../scopes/scope.ts";
import { decodeString, prefixOf, stringValue } from "../syntax/strings.ts";
import type { Context } from "./context.ts";
import { expression, type ExprId } from "./expressions.ts";

/** Translates a string, or several side by side. */
export function strings(cx: Context, node: TreeNode, scope: Scope): ExprId {
  const pieces = node.type === "string" ? [node] : node.children.filter(({ type }) => type === "string");
  const prefixes = pieces.map(prefixOf).join("");
  if (!/[ft]/.test(prefixes)) {
    return cx.file.emit(py.StringLiteral, node, () => ({
      value: pieces.map((piece) => stringValue(piece, cx.file.text)).join(""),
      isBytes: prefixes.includes("b"),
    }));
  }
  return cx.file.emit(py.FormatString, node, () => ({
    isTemplate: prefixes.includes("t"),
    parts: pieces.flatMap((piece) => {
      const inside = { start: piece.children[0].end, end: piece.children.at(-1)!.start };
      return partsIn(cx, piece, inside, prefixOf(piece), scope);
    }),
  }));
}

/** The interpolations of a string or format, and the text around them. */
function partsIn(cx: Context, node: TreeNode, inside: Span, prefix: string, scope: Scope): ExprId[] {
  const parts: ExprId[] = [];
  let start = inside.start;
  const textUpTo = (end: number) => {
    const value = decodeString(cx.file.text.slice(start, end), prefix);
    if (end > start) parts.push(cx.file.emit(py.StringLiteral, { start, end }, () => ({ value })));
  };
  for (const child of node.children) {
    if (child.type !== "interpolation" && child.type !== "format_expression") continue;
    textUpTo(child.start);
    parts.push(interpolation(cx, child, prefix, scope));
    start = child.end;
  }
  textUpTo(inside.end);
  return parts;
}

function interpolation(cx: Context, node: TreeNode, prefix: string, scope: Scope): ExprId {
  return cx.file.emit(py.Interpolation, node, () => {
    const format = node.field("format_specifier");
    return {
      value: expression(cx, node.need("expression"), scope),
      conversion: node.field("type_conversion")?.text.slice(1),
      format: format && cx.file.emit(py.FormatString, format, () => {
        return { parts: partsIn(cx, format, { start: format.start + 1, end: format.end }, prefix, scope) };
      }),
    };
  });
}
