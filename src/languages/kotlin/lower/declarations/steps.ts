/** The steps that initialise a class or a file, asked for so that a fault of the checker stays confined. */
import { type ClassSymbol, Flag, type PropertySymbol, type Unit } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { Delegate, Initializer } from "../../check/tree.ts";
import type { Lowering } from "../lowering.ts";

/** In the order written. */
export function initializersOf(cx: Lowering, owner: ClassSymbol | Unit): readonly Initializer[] {
  let steps: readonly Initializer[] = NONE;
  const [name, span] = owner.kind === "unit" ? ["the file", undefined] : [owner.name, owner.span];
  cx.guard(`the initialisation of ${name}`, span, () => steps = cx.program.initializersOf(owner));
  return steps;
}

/** Runs `lower` so that a fault loses only the property's initial value. */
export function guardInitializer(cx: Lowering, property: PropertySymbol, lower: () => void): boolean {
  return cx.guard(`the initialiser of ${property.name}`, property.span, lower);
}

/** What follows the `by` of a member or top-level property. */
export function delegateOf(cx: Lowering, property: PropertySymbol): Delegate | undefined {
  if (!(property.flags & Flag.Delegated)) return undefined;
  let delegate: Delegate | undefined;
  for (const step of initializersOf(cx, property.owner.kind === "class" ? property.owner : property.unit)) {
    if (step.kind !== "delegate" || step.property !== property) continue;
    guardInitializer(cx, property, () => delegate = step.delegate);
  }
  return delegate;
}
