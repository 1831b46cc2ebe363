/** The rows of types that no declaration writes: instantiations, arrays, wildcards and bare classes. */
import * as rows from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaArrayType, JavaClassType, JavaWildcard } from "../model/java_types.ts";
import { allTypeParameters } from "../model/substitution.ts";
import { type ClassSymbol, Flag } from "../model/symbols.ts";
import { INT, javaClass, variablesAround } from "../view/java_types.ts";
import { holderOf, isLocalClass } from "../view/names.ts";
import { seenFrom } from "../view/supertypes.ts";
import { isInterface } from "../view/type_mapper.ts";
import type { Entities } from "./entities.ts";
import { genericClassLocation, unknownLocation } from "./files.ts";
import { type ClassEntry, Detail, elementOf, ownArgumentCount } from "./type_table.ts";

/** What a class and each of its instantiations have alike. */
export function emitOutline(e: Entities, entry: ClassEntry, symbol: ClassSymbol, location: Id<"location">): void {
  const { trap } = e;
  const { packageName, modifiers } = e.spellings.of(symbol);
  rows.emitClassesOrInterfaces(trap, entry.label, entry.name, e.package(packageName), e.types.owner(symbol).label);
  rows.emitHasLocation(trap, entry.label, location);
  if (isInterface(javaClass(symbol))) rows.emitIsInterface(trap, entry.label);
  if (symbol.classKind === "enum") rows.emitIsEnumType(trap, entry.label);
  e.addModifiers(entry.label, modifiers);
}

/** The location that a generic class in Kotlin source shares with its raw type. */
export function sharedLocation(e: Entities, symbol: ClassSymbol): Id<"location_default"> | undefined {
  const { isSource, language } = symbol.unit;
  if (!isSource || language !== "kotlin") return undefined;
  if (allTypeParameters(symbol).length === 0 && variablesAround(symbol).length === 0) return undefined;
  return genericClassLocation(e.trap, e.types.owner(symbol).label);
}

/** A class with no members or supertypes. These rows are among those that its full declaration has. */
export function emitBareClass(e: Entities, entry: ClassEntry, symbol: ClassSymbol, location: Id<"location">): void {
  const { trap } = e;
  emitOutline(e, entry, symbol, location);
  if (symbol.classKind === "annotation") rows.emitIsAnnotType(trap, entry.label);
  if (symbol.owner.kind === "class") {
    rows.emitEnclInReftype(trap, entry.label, e.provideOwner(symbol.owner, Detail.Mentioned).label);
  }
  for (const variable of symbol.typeParameters) {
    const label = e.types.entry({ kind: "variable", symbol: variable }).label as Id<"typevariable">;
    rows.emitTypeVars(trap, label, variable.name, variable.index, entry.label);
    rows.emitHasLocation(trap, label, location);
  }
}

/** Brings a parameterised or raw type from one level of detail to a higher one. */
export function emitInstantiation(e: Entities, entry: ClassEntry, type: JavaClassType, from: Detail, to: Detail): void {
  const { trap } = e;
  const { symbol } = type;
  e.provideOwner(symbol, to);
  const own = ownArgumentCount(type);
  const args = type.args.map((argument) => e.provide(argument, detailOfParts(to)).label as Id<"reftype">);
  if (from === Detail.Key) {
    const declaration = args.length === 0 ? sharedLocation(e, symbol) : undefined;
    emitOutline(e, entry, symbol, declaration ?? e.classFile(symbol).locate(undefined));
    for (let i = 0; i < Math.min(own, args.length); i++) rows.emitTypeArgs(trap, args[i], i, entry.label);
    if (args.length === 0) rows.emitIsRaw(trap, entry.label);
    else rows.emitIsParameterized(trap, entry.label);
    if (symbol.owner.kind === "class") {
      const outer = symbol.flags & Flag.Inner
        ? e.provideClass(javaClass(symbol.owner, type.args.slice(own)), Detail.Mentioned)
        : e.provideOwner(symbol.owner, Detail.Mentioned);
      rows.emitEnclInReftype(trap, entry.label, outer.label);
    } else if (isLocalClass(symbol)) {
      const holder = holderOf(symbol);
      const outer = holder.kind === "class" && args.length === 0
        ? e.provideClass(javaClass(holder), Detail.Mentioned)
        : e.provideOwner(holder, Detail.Mentioned);
      rows.emitEnclInReftype(trap, entry.label, outer.label);
    }
  }
  if (from < Detail.Inherited && to >= Detail.Inherited) {
    const supertypes = e.view.hierarchy.supertypesOf(symbol).map((supertype) => seenFrom(type, supertype));
    emitSupertypes(e, entry.label, isInterface(type), supertypes, Detail.Inherited);
  }
}

/** An interface extends its interfaces; a class or an array implements them. */
export function emitSupertypes(
  e: Entities,
  label: Id<"classorarray">,
  ofInterface: boolean,
  supertypes: readonly JavaClassType[],
  detail: Detail,
): void {
  for (const supertype of supertypes) {
    const target = e.provideClass(supertype, detail).label;
    if (ofInterface || !isInterface(supertype)) rows.emitExtendsReftype(e.trap, label, target);
    else rows.emitImplInterface(e.trap, label, target);
  }
}

export function emitArray(e: Entities, type: JavaArrayType, from: Detail, to: Detail): void {
  const { trap, view: { types } } = e;
  const entry = e.types.entry(type);
  const label = entry.label as Id<"array">;
  const component = e.provide(type.component, detailOfParts(to)).label;
  if (from === Detail.Key) {
    const [element, dimensions] = elementOf(type);
    rows.emitArrays(trap, label, entry.name, e.types.entry(element).label, dimensions, component);
  }
  if (from >= Detail.Inherited || to < Detail.Inherited) return;
  const supertypes = [types.object, types.named("java/lang/Cloneable"), types.named("java/io/Serializable")];
  emitSupertypes(e, label, false, supertypes, Detail.Inherited);
  const length = trap.key("field;").label(label).text(";length").intern<"field">();
  rows.emitFields(trap, length, "length", e.types.entry(INT).label, label);
  rows.emitFieldsKotlinType(trap, length, e.kotlinType);
  e.addModifiers(length, ["public", "final"]);
  const clone = cloneLabel(e, label);
  rows.emitMethods(trap, clone, "clone", "clone()", label, label, clone);
  rows.emitMethodsKotlinType(trap, clone, e.kotlinType);
  e.addModifiers(clone, ["public"]);
}

export function cloneLabel({ trap }: Entities, array: Id<"type">): Id<"method"> {
  return trap.key("callable;").label(array).text(".clone()").label(array).intern();
}

export function emitWildcard(e: Entities, type: JavaWildcard, from: Detail, to: Detail): void {
  const { trap } = e;
  const bound = e.provide(type.bound ?? e.view.types.object, detailOfParts(to));
  if (from !== Detail.Key) return;
  const entry = e.types.entry(type);
  const label = entry.label as Id<"wildcard">;
  rows.emitWildcards(trap, label, entry.name, type.bound && type.relation === "super" ? 2 : 1);
  rows.emitHasLocation(trap, label, unknownLocation(trap));
  emitBound(e, label, 0, bound.label);
}

export function emitBound({ trap }: Entities, bounded: Id<"boundedtype">, index: number, bound: Id<"type">): void {
  const label = trap.key(`bound;${index};`).label(bounded).intern<"typebound">();
  rows.emitTypeBounds(trap, label, bound as Id<"reftype">, index, bounded);
}

/** A supertype's arguments are only mentioned, which is what ends the expansion of `class A<T> : B<A<A<T>>>`. */
function detailOfParts(whole: Detail): Detail {
  return whole === Detail.Used ? whole : Detail.Mentioned;
}
