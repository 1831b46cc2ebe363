import { StmtKind } from "../../../jvm/generated/kinds.ts";
import { type ClassSymbol, Flag, type FunctionSymbol } from "../../../jvm/model/symbols.ts";
import type { AnyCall } from "../../check/tree.ts";
import { type Body, lowerConstructorDelegation, lowerStatements } from "../bodies/mod.ts";
import { initializersOf } from "../declarations/steps.ts";
import type { Lowering } from "../lowering.ts";
import { isStaticStep, lowerSteps } from "./initializers.ts";

/**
 * A constructor calls another, then runs the class's initialisers unless that other one is of the same class, then
 * runs what was written in it. The initialisers stand in each such constructor, so that its parameters are in scope.
 */
export function lowerConstructor(cx: Lowering, body: Body, constructor: FunctionSymbol): void {
  const { owner, span } = constructor;
  if (owner.kind !== "class") return;
  const delegation = cx.program.delegationOf(constructor);
  const written = cx.program.bodyOf(constructor);
  const root = body.block(span);
  let index = 0;
  if (delegation) lowerConstructorDelegation(body, delegation, root, index++);
  if (runsInitializers(constructor, owner, delegation)) {
    const steps = initializersOf(cx, owner).filter((step) => !isStaticStep(owner, step));
    lowerSteps(cx, body, steps, body.stmt(StmtKind.block, root, index++, span));
  }
  if (written) lowerStatements(body, written.kind === "Block" ? written.statements : [written], root, index, false);
}

/** Initialisers may read the primary constructor's parameters, so where there is one they stand nowhere else. */
function runsInitializers(constructor: FunctionSymbol, owner: ClassSymbol, delegation: AnyCall | undefined): boolean {
  const primary = owner.constructors.find(({ flags }) => flags & Flag.Primary);
  if (primary) return constructor === primary;
  // The call's type tells `this(…)` from `super(…)` even when its callee is not bound.
  return !(delegation?.type.kind === "class" && delegation.type.symbol === owner);
}
