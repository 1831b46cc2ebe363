/** Classes and files, as holders of members. */
import { emitAlias, emitClass } from "../../../jvm/emit/classes.ts";
import { emitField, emitFieldSignature, emitMember } from "../../../jvm/emit/members.ts";
import { emitBareClass, sharedLocation } from "../../../jvm/emit/type_rows.ts";
import type { Id } from "../../../jvm/generated/tags.ts";
import { type ClassSymbol, type Declaration, Flag, type Unit } from "../../../jvm/model/symbols.ts";
import type { JvmField, JvmMember } from "../../../jvm/view/members.ts";
import type { Initializer } from "../../check/tree.ts";
import { emitDelegateFields } from "../derived/class_delegation.ts";
import { isStaticStep, lowerStaticInitializer } from "../derived/initializers.ts";
import type { Lowering } from "../lowering.ts";
import { lowerMethod } from "./methods.ts";
import { delegateOf, initializersOf } from "./steps.ts";

/** Writes a class with all that it holds. */
export function lowerClass(cx: Lowering, symbol: ClassSymbol): Id<"classorinterface"> {
  const { entities, site } = cx;
  // Other files name the class, so some of it has to be written in any case.
  if (!cx.guard(`the header of ${symbol.name}`, symbol.span, () => emitClass(entities, symbol, site))) {
    emitBareClass(
      entities,
      entities.declare(symbol),
      symbol,
      site.locate(symbol.span, sharedLocation(entities, symbol)),
    );
  }
  const id = entities.owner(symbol);
  cx.comments.own(id, symbol.span);
  if (symbol.flags & Flag.Anonymous && symbol.span) cx.comments.ownAfterColon(id, symbol.span);
  cx.comments.countLines(id, symbol.span);
  lowerContents(cx, symbol);
  return id;
}

/** Writes what a class or a file holds. `needsHolder` is called first if there is anything but classes and aliases. */
export function lowerContents(cx: Lowering, owner: ClassSymbol | Unit, needsHolder?: () => void): void {
  const steps = initializersOf(cx, owner);
  const staticSteps = steps.filter((step) => isStaticStep(owner, step));
  const members = membersOf(cx, owner);
  if (members.length > 0 || staticSteps.length > 0) needsHolder?.();

  for (const declaration of owner.kind === "unit" ? owner.declarations : owner.members) lowerType(cx, declaration);
  for (const step of steps) lowerEntryClass(cx, step);
  if (owner.kind === "class") emitDelegateFields(cx, owner);
  for (const member of members) {
    const name = member.kind === "property" ? member.symbol.name : member.name;
    cx.guard(`the ${member.kind} ${name}`, member.span, () => lowerMember(cx, member));
  }
  if (staticSteps.length > 0) lowerStaticInitializer(cx, owner, staticSteps);
}

function membersOf(cx: Lowering, owner: ClassSymbol | Unit): readonly JvmMember[] {
  return cx.entities.view.membersOf(
    owner,
    (symbol, list) => cx.guard(`the declaration ${symbol.name}`, symbol.span, list),
  );
}

function lowerType(cx: Lowering, declaration: Declaration): void {
  if (declaration.kind === "class") {
    cx.guard(`the class ${declaration.name}`, declaration.span, () => lowerClass(cx, declaration));
  } else if (declaration.kind === "alias") {
    cx.guard(`the type alias ${declaration.name}`, declaration.span, () => {
      resolveUnrecorded(declaration);
      const id = emitAlias(cx.entities, declaration, cx.site);
      if (id !== undefined) cx.comments.own(id, declaration.span);
    });
  }
}

/**
 * Asks for the parts that have no rows. Otherwise their unresolved types would be reported only when another file had
 * happened to ask first.
 */
function resolveUnrecorded(declaration: Declaration): void {
  for (const annotation of declaration.annotations) void annotation.values;
  for (const parameter of declaration.typeParameters) void parameter.bounds;
  if (declaration.kind === "alias") void declaration.expansion;
}

/** An enum entry's own body is a class nested in the enum. */
function lowerEntryClass(cx: Lowering, step: Initializer): void {
  if (step.kind !== "entry") return;
  const { name, span } = step.property;
  cx.guard(`the class ${name}`, span, () => step.body && lowerClass(cx, step.body));
}

function lowerMember(cx: Lowering, member: JvmMember): void {
  if (member.kind === "method") return void lowerMethod(cx, member);
  if (member.kind === "field") return lowerField(cx, member);
  const isWritten = !(member.symbol.flags & (Flag.Synthesized | Flag.Forwarding));
  resolveUnrecorded(member.symbol);
  emitMember(cx.entities, member, cx.site);
  if (isWritten) cx.comments.own(cx.entities.property(member.symbol), member.span);
}

/** A delegate's field has the type and the place of the expression after `by`. */
function lowerField(cx: Lowering, field: JvmField): void {
  const { entities, site } = cx;
  if (field.origin.role !== "property") return void emitField(entities, field, site);
  const value = delegateOf(cx, field.origin.symbol)?.value;
  const typed = value ? { ...field, type: entities.view.javaType(value.type), span: value } : field;
  if (!cx.guard(`the annotation list of ${field.name}`, field.span, () => emitField(entities, typed, site))) {
    emitFieldSignature(entities, typed, site);
  }
  if (!(field.origin.symbol.flags & Flag.EnumEntry)) cx.comments.own(entities.key(typed), field.span);
}
