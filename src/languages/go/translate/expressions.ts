import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Label } from "../../../trap/label.ts";
import type { TrapClass } from "../../../trap/trap_class.ts";
import { functionScope } from "../check/blocks.ts";
import { evaluate, type Operand, typeNamedBy } from "../check/operands.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import {
  argumentsOf,
  calleeOf,
  formOf,
  indicesOf,
  isSpread,
  memberOf,
  operandOf,
  unwrapped,
} from "../syntax/shapes.ts";
import { stringValue } from "../syntax/strings.ts";
import { entries } from "./composite_literals.ts";
import type { Context } from "./context.ts";
import { callable, fieldSpec, methodSpec, signature } from "./declarations.ts";
import { definition, name, typed } from "./names.ts";

type Expr = Id<"expr" | "unspecified_element">;

const NUMBERS = {
  int_literal: go.IntLiteral,
  float_literal: go.FloatLiteral,
  imaginary_literal: go.ImaginaryLiteral,
  rune_literal: go.RuneLiteral,
};

/** An expression where a value or a type may stand. */
export function expression(node: TreeNode, cx: Context): Expr {
  return cx.file.guard(node, () => translate(node, evaluate(node, cx.scope), cx));
}

/** An expression where only a type may stand. */
export function typeExpression(node: TreeNode, cx: Context): Expr {
  return cx.file.guard(node, () => {
    const { symbol } = evaluate(node, cx.scope);
    return translate(node, { symbol, type: typeNamedBy(node, cx.scope), isType: true }, cx);
  });
}

/** What is assigned to: an expression, or a name that `:=` declares. */
export function target(node: TreeNode, cx: Context): Expr {
  return formOf(node) === "name" && cx.scope.file.definitions.has(node.start)
    ? definition(node, cx)
    : expression(node, cx);
}

/** Also for import paths and tags. */
export function stringLiteral(node: TreeNode, cx: Context): Id<"string_literal"> {
  const { text } = node;
  return cx.file.emit(
    go.StringLiteral,
    node,
    () => ({ ...typed(evaluate(node, cx.scope), cx), text, value: stringValue(text) }),
  );
}

function translate(node: TreeNode, operand: Operand, cx: Context): Expr {
  const emit = <Tag extends string, Entry extends { readonly location: Label }>(
    type: TrapClass<Tag, Entry>,
    properties: () => Omit<Entry, "location">,
  ) => cx.file.emit(type, node, () => Object.assign(properties(), typed(operand, cx)));
  const part = (field: string) => expression(node.need(field), cx);
  const optional = (field: string) => node.field(field) && part(field);
  const typePart = (field: string) => typeExpression(node.need(field), cx);
  const inner = (child: TreeNode) => operand.isType ? typeExpression(child, cx) : expression(child, cx);
  const form = formOf(node);
  switch (form) {
    case "name":
      // A receiver declares its type parameters by using them.
      return name(node, operand, cx, operand.isType && operand.symbol?.key === cx.scope.file.keyAt(node));
    case "string":
      return stringLiteral(node, cx);
    case "int_literal":
    case "float_literal":
    case "imaginary_literal":
    case "rune_literal":
      return emit(NUMBERS[form] as typeof go.IntLiteral, () => ({ text: node.text }));
    case "selector":
      return emit(go.SelectorExpr, () => ({
        operand: expression(operandOf(node), cx),
        member: name(memberOf(node), operand, cx),
        steps: cx.entities.fields(operand.steps),
      }));
    case "call":
      return emit(go.CallExpr, () => ({
        callee: expression(calleeOf(node), cx),
        arguments: argumentsOf(node).map((argument) => expression(argument, cx)),
        isSpread: isSpread(node),
      }));
    case "index":
      return emit(go.IndexExpr, () => ({ operand: inner(operandOf(node)), arguments: indicesOf(node).map(inner) }));
    case "paren":
      return emit(go.ParenExpr, () => ({ operand: inner(operandOf(node)) }));
    case "star":
      return emit(go.StarExpr, () => ({ operand: inner(operandOf(node)) }));
    case "unary":
      return emit(go.UnaryExpr, () => ({ operator: node.children[0].type, operand: inner(operandOf(node)) }));
    case "binary_expression":
      return emit(
        go.BinaryExpr,
        () => ({ operator: node.need("operator").type, left: part("left"), right: part("right") }),
      );
    case "slice_expression":
      return emit(go.SliceExpr, () => ({
        operand: part("operand"),
        low: optional("start"),
        high: optional("end"),
        capacity: optional("capacity"),
      }));
    case "type_assertion_expression":
      return emit(go.TypeAssertExpr, () => ({ operand: part("operand"), typeExpr: typePart("type") }));
    case "composite_literal":
      return emit(
        go.CompositeLiteral,
        () => ({ typeExpr: typePart("type"), entries: entries(node.need("body"), operand.type, cx) }),
      );
    case "func_literal":
      return emit(go.FuncLiteral, () => callable(node, functionScope(node, cx.scope), cx));
    case "array_type":
      return emit(go.ArrayTypeExpr, () => ({ length: optional("length"), element: typePart("element") }));
    case "slice_type":
      return emit(go.SliceTypeExpr, () => ({ element: typePart("element") }));
    case "map_type":
      return emit(go.MapTypeExpr, () => ({ key: typePart("key"), element: typePart("value") }));
    case "channel_type":
      return emit(go.ChanTypeExpr, () => ({ direction: directionOf(node), element: typePart("value") }));
    case "function_type":
      return emit(go.FuncTypeExpr, () => signature(node, cx));
    case "struct_type":
      return emit(go.StructTypeExpr, () => ({ fields: operandOf(node).named.map((field) => fieldSpec(field, cx)) }));
    case "interface_type":
      return emit(go.InterfaceTypeExpr, () => ({
        methods: node.named.filter(isMethod).map((method) => methodSpec(method, cx)),
        constraints: node.named.filter((child) => !isMethod(child)).map(unwrapped).map(inner),
      }));
    case "union":
      return emit(go.UnionTypeExpr, () => ({ terms: node.named.map(inner) }));
    default:
      return cx.file.unspecified(node);
  }
}

function isMethod({ type }: TreeNode): boolean {
  return type === "method_elem";
}

function directionOf({ children: [first, second] }: TreeNode): string {
  return first.type === "<-" ? "receive" : second.type === "<-" ? "send" : "both";
}
