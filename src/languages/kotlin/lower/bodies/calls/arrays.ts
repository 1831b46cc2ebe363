/** Array accesses and array creation. */
import { emitCallableBinding } from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import { PRIMITIVE_BY_ARRAY_ID } from "../../../../jvm/model/mapped_types.ts";
import { substitute, substitutionOf } from "../../../../jvm/model/substitution.ts";
import type { FunctionSymbol, ParameterSymbol, SourceSpan } from "../../../../jvm/model/symbols.ts";
import { argumentType, isClass, NONE, type Type } from "../../../../jvm/model/types.ts";
import { isMixOfInterfaces } from "../../../../jvm/view/type_mapper.ts";
import type { Call, Expr, Vararg } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { lowerExpr } from "../expressions.ts";
import { spanOf } from "../spans.ts";
import { lowerInteger } from "../values/literals.ts";

/** Whether `Array` or a primitive array declares it. */
export function isArrayMember({ owner }: FunctionSymbol): boolean {
  return owner.kind === "class" && (owner.id === "kotlin/Array" || PRIMITIVE_BY_ARRAY_ID.has(owner.id));
}

/** Whether it is `a[i]` or `a[i] = x` on an array. A written `a.get(i)` stays a call. */
export function isArrayIndexing(expr: Expr): boolean {
  return expr.kind === "Call" && expr.form !== "call" && isArrayMember(expr.callee);
}

/** The element that a call of `get` or `set` names. */
export function lowerArrayAccess(
  body: Body,
  call: Call,
  type: Type,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): void {
  const id = body.expr(ExprKind.arrayaccess, type, parent, index, span);
  lowerExpr(body, call.dispatchReceiver!, id, 0);
  lowerExpr(body, call.args[0] as Expr, id, 1);
}

/** `arrayOf(…)` and its like. Spreading one array, and nothing else, clones it. */
export function lowerArrayOf(
  body: Body,
  type: Type,
  elements: Vararg["elements"],
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): void {
  if (elements.length === 1 && elements[0].spread) {
    const id = body.expr(ExprKind.methodaccess, type, parent, index, span);
    emitCallableBinding(body.trap, id, body.entities.arrayClone(elements[0].value.type));
    return lowerExpr(body, elements[0].value, id, -1);
  }
  const initializer = startArrayLiteral(body, type, elements.length, parent, index, span);
  for (let i = 0; i < elements.length; i++) lowerExpr(body, elements[i].value, initializer, i);
}

/** A `$default` takes a `vararg` as one array. */
export function lowerVarargAsArray(
  body: Body,
  call: Call,
  { elements }: Vararg,
  parameter: ParameterSymbol,
  parent: ExprParent,
  index: number,
): void {
  const { callee, typeArguments } = call;
  const type = substitute(parameter.type, substitutionOf(callee.typeParameters, typeArguments));
  const span = elements.length === 0 ? call : spanOf(elements[0].value.start, elements.at(-1)!.value.end);
  lowerArrayOf(body, type, elements, parent, index, span);
}

/** Writes `new T[size] { }`, and gives the initialiser that the elements go in. */
export function startArrayLiteral(
  body: Body,
  type: Type,
  size: number,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): Id<"arrayinit"> {
  const creation = startArrayCreation(body, type, parent, index, span);
  lowerInteger(body, size, creation, 0, span);
  return body.expr(ExprKind.arrayinit, type, creation, -2, span);
}

/** Writes `new T[…]`. The size is for the caller to add, as child 0. */
export function startArrayCreation(body: Body, type: Type, parent: ExprParent, index: number, span: SourceSpan) {
  const id = body.expr(ExprKind.arraycreationexpr, type, parent, index, span);
  const primitive = type.kind === "class" ? PRIMITIVE_BY_ARRAY_ID.get(type.symbol.id) : undefined;
  if (primitive) body.typeAccess(body.builtins.named(primitive.kotlinId), id, -1, span);
  else body.typeAccess(elementType(body, type), id, -1, span, "argument");
  return id;
}

/** The `T` of `Array<T>` or `Array<out T>`. */
export function elementType(body: Body, array: Type): Type {
  const [argument] = array.kind === "class" && isClass(array, "kotlin/Array") ? array.args : NONE;
  const element = argument && argumentType(argument);
  return element && !isMixOfInterfaces(element) ? element : body.builtins.nullableAny;
}
