/** `this`, `super` and objects. */
import type { TypeLabels } from "../../../../jvm/emit/entities.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, type SourceSpan } from "../../../../jvm/model/symbols.ts";
import { classType } from "../../../../jvm/model/types.ts";
import type { Super, This } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";

/**
 * The nearest member of the class decides what `this` is: a parameter in a `$default`, the instance field in an
 * object's static code, and otherwise itself. It is written bare only under a plain member function.
 */
export function lowerThis(body: Body, self: This, parent: ExprParent, index: number): void {
  const { symbol, type } = self;
  let member: Body | undefined = body;
  while (member && member.method.owner !== symbol) member = member.outer;
  if (member?.method.parameters[0]?.role === "dispatch") {
    return void body.variableAccess(member.parameter(0), type, parent, index, self);
  }
  if (symbol.classKind === "object" && (!member || member.method.isStatic)) {
    const field = body.view.instanceFieldOf(symbol);
    return body.ownerAccess(
      field.owner,
      body.variableAccess(body.entities.field(field), type, parent, index, self),
      self,
    );
  }
  const id = body.expr(ExprKind.thisaccess, type, parent, index, self);
  if (!member || member.method.name === CONSTRUCTOR_NAME || member.method.origin.symbol?.receiver) {
    body.typeAccess(declaredClass(body, symbol), id, 0, self);
  }
}

/** `super` names the immediate supertype that was chosen, wherever the implementation lies. */
export function lowerSuper(body: Body, { type }: Super, parent: ExprParent, index: number, span: SourceSpan): void {
  const named = type.kind === "class" ? declaredClass(body, type.symbol) : type;
  body.typeAccess(named, body.expr(ExprKind.superaccess, named, parent, index, span), 0, span);
}

/** The class with no arguments at all, not even as a raw type. */
function declaredClass({ entities, view }: Body, symbol: ClassSymbol): TypeLabels {
  return { java: entities.owner(view.types.jvmClass(symbol)), kotlin: entities.kotlinType };
}

/** A read of the object's `INSTANCE`, or of the companion's field. */
export function lowerObjectValue(
  body: Body,
  symbol: ClassSymbol,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): void {
  body.variableAccess(body.entities.field(body.view.instanceFieldOf(symbol)), classType(symbol), parent, index, span);
}
