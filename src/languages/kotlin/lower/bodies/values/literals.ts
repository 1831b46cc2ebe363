import { LITERAL_KINDS, literalText, valueText } from "../../../../jvm/emit/literal_text.ts";
import { emitNamestrings, emitPrimitives } from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id, Tags } from "../../../../jvm/generated/tags.ts";
import type { Constant } from "../../../../jvm/model/annotations.ts";
import type { Primitive } from "../../../../jvm/model/mapped_types.ts";
import { Nullability, type Type } from "../../../../jvm/model/types.ts";
import type { Literal } from "../../../check/tree.ts";
import type { Body, ExprParent, Span } from "../body.ts";
import { primitiveOf } from "../builtins.ts";
import { spanOf } from "../spans.ts";

const ZEROS: Readonly<Record<Primitive["javaName"], Constant>> = {
  boolean: { kind: "boolean", value: false },
  char: { kind: "char", value: "\0" },
  byte: { kind: "byte", value: 0 },
  short: { kind: "short", value: 0 },
  int: { kind: "int", value: 0 },
  long: { kind: "long", value: 0n },
  float: { kind: "float", value: 0 },
  double: { kind: "double", value: 0 },
};

/** The sign is part of an integer literal, but an operator before a floating-point one or one that ends in `L`. */
export function lowerLiteral(body: Body, literal: Literal, parent: ExprParent, index: number): void {
  const { value, type, start, end } = literal;
  const { text } = body.cx.file;
  const magnitude = value && text[start] === "-" ? withoutSign(value, text[end - 1]) : undefined;
  if (magnitude) {
    const minus = body.expr(ExprKind.minusexpr, type, parent, index, literal);
    lowerConstant(body, magnitude, type, minus, 0, spanOf(start + 1, end));
  } else lowerConstant(body, value, type, parent, index, literal);
}

function withoutSign(constant: Constant, suffix: string): Constant | undefined {
  if (constant.kind === "double" || constant.kind === "float") return { kind: constant.kind, value: -constant.value };
  return constant.kind === "long" && suffix === "L" ? { kind: "long", value: -constant.value } : undefined;
}

/** No constant means `null`. */
export function lowerConstant(
  body: Body,
  constant: Constant | undefined,
  type: Type,
  parent: ExprParent,
  index: number,
  span: Span,
): Id<"literal"> {
  if (!constant) return lowerNull(body, parent, index, span);
  const kind = LITERAL_KINDS[constant.kind];
  const id = body.expr<Tags["literal"]>(
    kind,
    kind === ExprKind.integerliteral ? body.builtins.int : type,
    parent,
    index,
    span,
  );
  emitNamestrings(body.trap, literalText(constant), valueText(constant), id);
  return id;
}

/** An `Int` literal. */
export function lowerInteger(body: Body, value: number, parent: ExprParent, index: number, span: Span): Id<"literal"> {
  return lowerConstant(body, { kind: "int", value }, body.builtins.int, parent, index, span);
}

/** What the JVM passes for an argument that was left out: `0`, `false` or `null`. */
export function lowerZero(body: Body, type: Type, parent: ExprParent, index: number, span: Span): void {
  const primitive = type.nullability === Nullability.NotNull ? primitiveOf(type) : undefined;
  lowerConstant(body, primitive && ZEROS[primitive.javaName], type, parent, index, span);
}

function lowerNull(body: Body, parent: ExprParent, index: number, span: Span): Id<"nullliteral"> {
  const java = body.trap.keyed<"primitive">("type;<nulltype>");
  if (body.trap.firstVisit(java)) emitPrimitives(body.trap, java, "<nulltype>");
  return body.expr(ExprKind.nullliteral, { java, kotlin: body.entities.kotlinType }, parent, index, span);
}
