/** Properties are used through their accessors, or through their field where they have none. */
import { ownType } from "../../../../jvm/model/substitution.ts";
import type { FunctionSymbol, PropertySymbol, SourceSpan } from "../../../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../../../jvm/model/types.ts";
import type { JvmField } from "../../../../jvm/view/members.ts";
import type { Call, Expr, FieldRead, PropertyRead } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { lowerMethodCall } from "../calls/calls.ts";
import { lowerExpr } from "../expressions.ts";
import { callSpan, selectorSpan } from "../spans.ts";
import { lowerThis } from "./receivers.ts";

/** A call of the getter, or else a read of the field. */
export function lowerPropertyRead(body: Body, read: PropertyRead, parent: ExprParent, index: number): void {
  const { property } = read;
  if (property.getter && body.view.propertyOf(property).getter) {
    const call = accessorCall(read, property.getter, NONE, read.type);
    lowerMethodCall(body, call, parent, index, callSpan(body, read));
  } else lowerFieldOf(body, read, parent, index, selectorSpan(read));
}

/** The call of a getter or a setter, on the receivers of `access`. */
export function accessorCall(access: PropertyRead, callee: FunctionSymbol, args: readonly Expr[], type: Type): Call {
  return {
    kind: "Call",
    callee,
    form: "accessor",
    dispatchReceiver: access.dispatchReceiver,
    extensionReceiver: access.extensionReceiver,
    contextArguments: access.contextArguments,
    typeArguments: access.typeArguments,
    args,
    type,
    nameStart: access.nameStart,
    start: access.start,
    end: access.end,
  };
}

/** The property's field, on the receiver of `access`. */
export function lowerFieldOf(
  body: Body,
  access: PropertyRead,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): void {
  const field = fieldOf(body, access.property);
  const id = body.variableAccess(body.entities.field(field), access.type, parent, index, span);
  if (field.isStatic || !access.dispatchReceiver) body.ownerAccess(field.owner, id, span);
  else lowerExpr(body, access.dispatchReceiver, id, -1);
}

/** `field` in an accessor. */
export function lowerFieldRead(body: Body, read: FieldRead, parent: ExprParent, index: number): void {
  const field = fieldOf(body, read.property);
  const id = body.variableAccess(body.entities.field(field), read.type, parent, index, read);
  if (field.isStatic || field.owner.kind !== "class") return body.ownerAccess(field.owner, id, read);
  const { start, end } = read;
  lowerThis(
    body,
    { kind: "This", symbol: field.owner, implicit: true, type: ownType(field.owner), start, end },
    id,
    -1,
  );
}

/** Throws if the property has none. */
export function fieldOf(body: Body, property: PropertySymbol): JvmField {
  const { field } = body.view.propertyOf(property);
  if (!field) throw new Error(`property \`${property.name}\` has no field`);
  return field;
}
