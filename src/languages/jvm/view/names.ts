/** What declarations are called on the JVM. */
import { findAnnotation } from "../model/annotations.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type Unit,
  type Visibility,
} from "../model/symbols.ts";
import { builtinSignatureOf } from "./builtin_members.ts";

/** The name that Kotlin code knows a function by; for an accessor, the plain `getX`, `isX` or `setX`. */
export function kotlinNameOf(symbol: FunctionSymbol): string {
  const { property, owner } = symbol;
  if (symbol.flags & Flag.Anonymous) return "invoke";
  if (!property) return symbol.name;
  const { name } = property;
  if (owner.kind === "class" && owner.classKind === "annotation") return name;
  const startsWithIs = /^is[^a-z]/.test(name);
  if (property.setter === symbol) return `set${startsWithIs ? name.slice(2) : capitalized(name)}`;
  return startsWithIs ? name : `get${capitalized(name)}`;
}

/** A function's, accessor's or constructor's name in the database. Value classes do not mangle it. */
export function jvmNameOf(symbol: FunctionSymbol): string {
  if (symbol.name === CONSTRUCTOR_NAME) return CONSTRUCTOR_NAME;
  const compiled = symbol.jvmSignature?.name;
  if (compiled && symbol.unit.language === "java") return compiled;
  const plain = kotlinNameOf(symbol);
  const builtin = builtinSignatureOf(symbol)?.name;
  if (builtin) return builtin;
  const isPlainAccessor = symbol.flags & Flag.DefaultAccessor && !((symbol.property?.flags ?? 0) & Flag.Delegated);
  if (isPlainAccessor && jvmVisibilityOf(symbol) === "private") return `${plain}$private`;
  if (compiled) return compiled.startsWith(`${plain}-`) ? plain + moduleSuffixOf(compiled, plain) : compiled;
  const given = findAnnotation(symbol, "kotlin/jvm/JvmName")?.values.get("name");
  if (given?.kind === "string") return given.value;
  if (isRecordComponent(symbol)) return symbol.property?.name ?? plain;
  return isMangled(symbol) ? `${plain}$${symbol.unit.module.name.replace(/[^\p{L}\p{Nd}]/gu, "_")}` : plain;
}

/** As declared, but for what kotlinc hides: a sealed class's constructors, and a value class's internal value. */
export function jvmVisibilityOf({ visibility, name, owner, property, unit }: FunctionSymbol): Visibility {
  if (visibility === "local") return "public";
  if (owner.kind !== "class" || unit.language !== "kotlin") return visibility;
  if (name === CONSTRUCTOR_NAME) return owner.modality === "sealed" ? "private" : visibility;
  const isValue = owner.flags & Flag.Value && property && property.flags & Flag.HasField;
  return isValue && visibility === "internal" ? "private" : visibility;
}

/** What follows the hash in `name-hash$module`. */
function moduleSuffixOf(compiled: string, plain: string): string {
  const at = compiled.indexOf("$", plain.length);
  return at < 0 ? "" : compiled.slice(at);
}

function isMangled(symbol: FunctionSymbol): boolean {
  if (symbol.visibility !== "internal" || symbol.owner.kind !== "class") return false;
  return !findAnnotation(symbol.property ?? symbol, "kotlin/PublishedApi");
}

function isRecordComponent({ property, owner }: FunctionSymbol): boolean {
  if (!property || !(property.flags & Flag.HasField) || owner.kind !== "class") return false;
  return (owner.flags & Flag.Record) !== 0 || findAnnotation(owner, "kotlin/jvm/JvmRecord") !== undefined;
}

/** kotlinc raises only ASCII letters. */
function capitalized(name: string): string {
  return /^[a-z]/.test(name) ? name[0].toUpperCase() + name.slice(1) : name;
}

/** The parts of a class's or facade's name: its package with slashes, then the classes from the outermost in. */
export function splitClassId(id: string): [packageName: string, names: string[]] {
  const slash = id.lastIndexOf("/");
  return [id.slice(0, Math.max(slash, 0)), id.slice(slash + 1).split(".")];
}

/** `java/util/Map$Entry` for `java/util/Map.Entry`. */
export function binaryName(id: string): string {
  return id.replaceAll(".", "$");
}

/** Whether the class has no name outside its file, or is nested in such a class. */
export function isLocalClass(symbol: ClassSymbol): boolean {
  return symbol.id.startsWith("<local>");
}

/** The nearest class around a class, or else its file. Lambdas and local functions do not count. */
export function holderOf(symbol: ClassSymbol): ClassSymbol | Unit {
  let { owner } = symbol;
  while (owner.kind !== "class" && owner.kind !== "unit") owner = owner.owner;
  return owner;
}

/** Whether the facade holds the members of several files. */
export function isMultifile(unit: Unit): boolean {
  return findAnnotation(unit, "kotlin/jvm/JvmMultifileClass") !== undefined;
}
