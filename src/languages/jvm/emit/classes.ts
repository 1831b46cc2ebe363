/** The declarations of classes, facades and type aliases, without their members. */
import * as rows from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaClassType } from "../model/java_types.ts";
import { type ClassSymbol, Flag, type TypeAliasSymbol, type Unit } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import { classAnnotations } from "../view/annotations.ts";
import { isRaw, javaClass } from "../view/java_types.ts";
import type { JvmOwner, SyntheticClass } from "../view/members.ts";
import { holderOf, isLocalClass } from "../view/names.ts";
import { seenFrom } from "../view/supertypes.ts";
import { isInterface } from "../view/type_mapper.ts";
import { emitAnnotations } from "./annotations.ts";
import type { Entities } from "./entities.ts";
import { Generated } from "./generated_kinds.ts";
import type { Site } from "./site.ts";
import { emitOutline, emitSupertypes, sharedLocation } from "./type_rows.ts";
import { Detail } from "./type_table.ts";
import { emitTypeVariables } from "./type_variables.ts";

/** Write it before its methods. */
export function emitClass(e: Entities, symbol: ClassSymbol, site: Site): Id<"classorinterface"> {
  const { trap, view } = e;
  const entry = e.declare(symbol);
  const { label } = entry;
  emitOutline(e, entry, symbol, site.locate(symbol.span, sharedLocation(e, symbol)));
  if (symbol.classKind === "annotation") rows.emitIsAnnotType(trap, label);
  if (symbol.flags & Flag.Data) rows.emitKtDataClasses(trap, label);
  if (symbol.flags & Flag.Record) rows.emitIsRecord(trap, label);
  if (symbol.owner.kind === "class" || isLocalClass(symbol)) {
    rows.emitEnclInReftype(trap, label, e.provideOwner(holderOf(symbol), Detail.Inherited).label);
  }
  emitTypeVariables(e, symbol.typeParameters, label, site);
  const supertypes = view.hierarchy.supertypesOf(symbol).map((type) => e.scoped(type) as JavaClassType);
  emitSupertypes(e, label, isInterface(javaClass(symbol)), supertypes, Math.max(e.detail, Detail.Inherited));
  e.genericAncestors.set(symbol, genericAncestors(e, supertypes));
  if (symbol.unit.language === "java" && symbol.modality === "sealed") {
    for (const subclass of symbol.sealedSubclasses) rows.emitPermits(trap, label, e.owner(subclass));
  }
  emitAnnotations(e, classAnnotations(view.classes, symbol), label, symbol.unit, site);
  return label;
}

/** The class that holds a Kotlin file's top-level members. A library's has no location, as in CodeQL. */
export function emitFacade(e: Entities, unit: Unit, site: Site): Id<"classorinterface"> {
  const { trap } = e;
  const { label, name } = e.declare(unit);
  const { packageName, modifiers } = e.spellings.of(unit);
  rows.emitClassesOrInterfaces(trap, label, name, e.package(packageName), label);
  rows.emitFileClass(trap, label);
  if (site.isSource) rows.emitHasLocation(trap, label, site.locate(undefined));
  e.addModifiers(label, modifiers);
  return label;
}

/** The class around a lambda, a local function or a reference. Write it before its methods. */
export function emitSyntheticClass(
  e: Entities,
  synthetic: SyntheticClass,
  supertypes: readonly Type[],
  enclosing: JvmOwner,
  location: Id<"location">,
  kind: Generated = Generated.CallableClass,
): Id<"classorinterface"> {
  const { trap, view } = e;
  const { label } = e.declare(synthetic);
  rows.emitClassesOrInterfaces(trap, label, "", e.package(""), label);
  rows.emitCompilerGenerated(trap, label, kind);
  rows.emitHasLocation(trap, label, location);
  rows.emitEnclInReftype(trap, label, e.owner(enclosing));
  e.addModifiers(label, ["final", "private"]);
  const direct = view.hierarchy.supertypesFrom(supertypes.map((type) => e.scoped(view.javaType(type, "argument"))));
  emitSupertypes(e, label, false, direct, e.detail);
  e.genericAncestors.set(synthetic, genericAncestors(e, direct));
  return label;
}

/** Records an alias that has no type parameters; CodeQL has no place for the others. */
export function emitAlias(e: Entities, alias: TypeAliasSymbol, site: Site): Id<"kt_type_alias"> | undefined {
  if (alias.typeParameters.length > 0) return undefined;
  const parent = alias.owner.kind === "class" ? e.owner(alias.owner) : e.package(alias.unit.packageName);
  const label = e.trap.key("type_alias;").label(parent).text(`;${alias.name}`).intern<"kt_type_alias">();
  rows.emitKtTypeAlias(e.trap, label, alias.name, e.type(alias.expansion).kotlin);
  rows.emitHasLocation(e.trap, label, site.locate(alias.span));
  return label;
}

function genericAncestors({ view }: Entities, supertypes: readonly JavaClassType[]): JavaClassType[] {
  const generic: JavaClassType[] = [];
  const add = (type: JavaClassType) => (type.args.length > 0 || isRaw(type)) && generic.push(type);
  for (const supertype of supertypes) {
    add(supertype);
    view.hierarchy.ancestorsOf(supertype.symbol).forEach((ancestor) => add(seenFrom(supertype, ancestor)));
  }
  return generic;
}
