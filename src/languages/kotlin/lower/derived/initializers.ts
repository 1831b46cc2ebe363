/** Property initialisers, `init` blocks, enum entries and a script's statements. */
import { emitMethod } from "../../../jvm/emit/members.ts";
import { emitKtInitializerAssignment } from "../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../jvm/generated/kinds.ts";
import type { Id } from "../../../jvm/generated/tags.ts";
import type { ClassSymbol, SourceSpan, Unit } from "../../../jvm/model/symbols.ts";
import type { Type } from "../../../jvm/model/types.ts";
import type { JvmField } from "../../../jvm/view/members.ts";
import type { Initializer } from "../../check/tree.ts";
import { type Body, lowerBody, lowerDelegateValue, lowerExpr, lowerStatements } from "../bodies/mod.ts";
import { guardInitializer } from "../declarations/steps.ts";
import type { Lowering } from "../lowering.ts";
import { delegateFieldOf } from "./class_delegation.ts";

/** Whether a step runs in `<clinit>`. Those of an object run in its constructor, whatever its fields are. */
export function isStaticStep(owner: ClassSymbol | Unit, step: Initializer): boolean {
  return owner.kind === "unit" || step.kind === "entry";
}

/** Writes `<clinit>`. */
export function lowerStaticInitializer(cx: Lowering, owner: ClassSymbol | Unit, steps: readonly Initializer[]): void {
  const method = cx.entities.view.staticInitializerOf(owner);
  emitMethod(cx.entities, method, cx.site);
  lowerBody(cx, method, (body) => lowerSteps(cx, body, steps, body.block(undefined)));
}

/** Fills `block` with the steps' statements. */
export function lowerSteps(cx: Lowering, body: Body, steps: readonly Initializer[], block: Id<"block">): void {
  let index = 0;
  steps.forEach((step, position) => {
    const lower = () => {
      index = lowerStep(cx, body, step, block, index);
      body.drain();
    };
    if ("property" in step) guardInitializer(cx, step.property, lower);
    else cx.guard(`initialisation step ${position + 1}`, body.method.span, lower);
  });
}

/** Gives the next free index. */
function lowerStep(cx: Lowering, body: Body, step: Initializer, block: Id<"block">, index: number): number {
  if (step.kind === "block") return lowerStatements(body, step.body.statements, block, index, false);
  if (step.kind === "supertype") {
    const field = delegateFieldOf(cx, body.method.owner as ClassSymbol, step);
    lowerExpr(body, step.value, initialize(body, field, step.supertype, step.value.type, block, index, field.span), 1);
    return index + 1;
  }
  const { property } = step;
  const { field } = body.view.propertyOf(property);
  // Only code that does not compile gives a value to a property without a field.
  if (!field) return index;
  if (step.kind === "delegate") {
    const { value } = step.delegate;
    const assignment = initialize(body, field, value.type, value.type, block, index, value);
    lowerDelegateValue(body, step.delegate, property, assignment, 1);
  } else {
    lowerExpr(
      body,
      step.value,
      initialize(body, field, property.type, step.value.type, block, index, property.span),
      1,
    );
  }
  return index + 1;
}

/** Writes `field = …`, and gives the assignment for its value to be put in. */
function initialize(
  body: Body,
  field: JvmField,
  fieldType: Type,
  valueType: Type,
  block: Id<"block">,
  index: number,
  span: SourceSpan | undefined,
): Id<"assignexpr"> {
  const statement = body.stmt(StmtKind.exprstmt, block, index, span);
  const assignment = body.expr(ExprKind.assignexpr, valueType, statement, 0, span);
  emitKtInitializerAssignment(body.trap, assignment);
  const target = body.variableAccess(body.entities.field(field), fieldType, assignment, 0, span);
  if (body.method.isStatic) body.ownerAccess(field.owner, target, span);
  return assignment;
}
