/** Accessors that have no written body. */
import { Flag, type FunctionSymbol, type PropertySymbol } from "../../../jvm/model/symbols.ts";
import { type Body, lowerDelegateAccessor } from "../bodies/mod.ts";
import { read, returned } from "../bodies/nodes.ts";
import { NOWHERE } from "../context.ts";
import { delegateOf } from "../declarations/steps.ts";
import type { Lowering } from "../lowering.ts";
import { assignment, backingField, writeBlock } from "./trees.ts";

/** Goes to the delegate or the backing field. An abstract accessor has neither, and so no body. */
export function lowerAccessor(cx: Lowering, body: Body, accessor: FunctionSymbol, property: PropertySymbol): void {
  if (property.flags & Flag.Delegated) {
    const delegate = delegateOf(cx, property);
    if (delegate) lowerDelegateAccessor(body, delegate, property);
  } else if (body.view.propertyOf(property).field) {
    const span = accessor.span ?? NOWHERE;
    const field = backingField(property, span);
    const [value] = accessor.parameters;
    writeBlock(body, span, [value ? assignment(body, field, read(value, span)) : returned(field)]);
  }
}
