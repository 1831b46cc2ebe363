import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Operand } from "../check/operands.ts";
import type { GoSymbol } from "../check/symbols.ts";
import { UNKNOWN } from "../check/types.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import type { Context } from "./context.ts";

/** The properties that every expression has. */
export function typed({ type, isType }: Operand, cx: Context): { type?: Id<"type">; isType?: boolean } {
  return { type: type.is === "unknown" ? undefined : cx.entities.type(type), isType };
}

/** A name that has been resolved. */
export function name(node: TreeNode, operand: Operand, cx: Context, isDefinition = false): Id<"identifier"> {
  const { text } = node;
  const { symbol } = operand;
  if (!isDefinition && text !== "_") cx.file.countName(symbol !== undefined && symbol.kind !== "assumed");
  return cx.file.emit(go.Identifier, node, () => {
    const { type, isType } = typed(operand, cx);
    return { type, isType, text, symbol: symbol && cx.entities.symbol(symbol), isDefinition };
  });
}

/** The name in a declaration. */
export function definition(node: TreeNode, cx: Context): Id<"identifier"> {
  return name(node, operandFor(cx.scope.file.definitions.get(node.start)), cx, true);
}

/** A label, where it is declared or jumped to. */
export function label(node: TreeNode, cx: Context, isDefinition: boolean): Id<"identifier"> {
  return name(node, operandFor(cx.scope.labels?.().get(node.text)), cx, isDefinition);
}

function operandFor(symbol: GoSymbol | undefined): Operand {
  return { symbol, type: symbol?.type() ?? UNKNOWN, isType: symbol?.kind === "type" };
}
