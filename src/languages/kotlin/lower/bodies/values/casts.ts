import type { Kind } from "../../../../../trap/mod.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id, Tags } from "../../../../jvm/generated/tags.ts";
import { isClass, type Type } from "../../../../jvm/model/types.ts";
import type { Cast, Conversion, TypeTest } from "../../../check/tree.ts";
import type { Body, ExprParent, Span } from "../body.ts";
import { lowerExpr } from "../expressions.ts";
import { selectorSpan } from "../spans.ts";

/** Writes a cast and its type access. The operand is for the caller to add, as child 1. */
export function wrapInCast(
  body: Body,
  kind: Kind<Tags["expr"]>,
  type: Type,
  parent: ExprParent,
  index: number,
  span: Span,
): Id<"expr"> {
  const id = body.expr(kind, type, parent, index, span);
  body.typeAccess(type, id, 0, span);
  return id;
}

/** `as` and `as?`. */
export function lowerCast(body: Body, cast: Cast, parent: ExprParent, index: number): void {
  const kind = cast.safe ? ExprKind.safecastexpr : ExprKind.castexpr;
  const id = body.expr<"safecastexpr" | "castexpr">(kind, cast.type, parent, index, cast);
  body.typeAccess(cast.target, id, 0, cast);
  lowerExpr(body, cast.operand, id, 1);
}

/** `is` and `!is`. */
export function lowerTypeTest(body: Body, test: TypeTest, parent: ExprParent, index: number): void {
  const kind = test.negated ? ExprKind.notinstanceofexpr : ExprKind.instanceofexpr;
  const id = body.expr<"notinstanceofexpr" | "instanceofexpr">(kind, test.type, parent, index, test);
  lowerExpr(body, test.operand, id, 0);
  body.typeAccess(test.tested, id, 1, test);
}

/** A smart cast that only tells whether the value is null leaves no trace. */
export function lowerSmartCast(body: Body, cast: Conversion, parent: ExprParent, index: number): void {
  const { type, operand } = cast;
  const { entities } = body;
  if (
    isClass(type, "kotlin/Nothing") ||
    entities.type(type, "argument").java === entities.type(operand.type, "argument").java
  ) {
    return lowerExpr(body, operand, parent, index);
  }
  lowerExpr(body, operand, wrapInCast(body, ExprKind.implicitcastexpr, type, parent, index, selectorSpan(cast)), 1);
}
