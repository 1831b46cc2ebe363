/** Types as Kotlin sees them, whatever language declared them. They are immutable and hold no type aliases. */
import type { ClassSymbol, TypeParameterSymbol } from "./symbols.ts";

export type Type = ClassType | ParameterType | IntersectionType | UnknownType;

export const enum Nullability {
  NotNull,
  Nullable,
  /** `T!`: Java did not say. */
  Platform,
  /** `T & Any`, on a type parameter only. */
  DefinitelyNotNull,
}

export const enum TypeFlag {
  None = 0,
  /** From Java: `MutableList` that stands for `(Mutable)List`, or `Array<T>` that stands for `Array<(out) T>`. */
  Flexible = 1 << 0,
  /** A Java raw type. Its arguments are stars. */
  Raw = 1 << 1,
  /** A Java box such as `Integer` that an annotation made non-null, so it is no JVM primitive. */
  Boxed = 1 << 2,
  /** A function type whose first parameter after the contexts is its receiver. */
  ExtensionFunction = 1 << 3,
  JvmWildcard = 1 << 4,
  JvmSuppressWildcards = 1 << 5,
  /** `@JvmSuppressWildcards(false)` */
  JvmKeepWildcards = 1 << 6,
  /** `@kotlin.internal.NoInfer` */
  NoInfer = 1 << 7,
  /** `@kotlin.internal.Exact` */
  Exact = 1 << 8,
}

/** A function type's count of context parameters sits in `flags`, above the `TypeFlag` bits. */
export const CONTEXT_COUNT_SHIFT = 16;

/** Function types are `kotlin/FunctionN` and `kotlin/coroutines/SuspendFunctionN`; arrays are `kotlin/Array`. */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly nullability: Nullability;
  readonly flags: number;
  /** The class's own arguments, then those of each outer class of an inner class. */
  readonly args: readonly TypeArgument[];
}

export interface ParameterType {
  readonly kind: "parameter";
  readonly symbol: TypeParameterSymbol;
  readonly nullability: Nullability;
  readonly flags: number;
}

/** Arises from smart casts and inference. The part that best stands for the whole comes first. */
export interface IntersectionType {
  readonly kind: "intersection";
  readonly parts: readonly Type[];
  readonly nullability: Nullability;
  readonly flags: number;
}

/** The type of what could not be resolved. A class known by name alone is a `ClassType` of a not-loaded class. */
export interface UnknownType {
  readonly kind: "unknown";
  readonly nullability: Nullability;
  readonly flags: number;
}

export type Variance = "in" | "out" | undefined;

export type TypeArgument = Type | Projection | Star;

export interface Projection {
  readonly kind: "projection";
  readonly variance: "in" | "out";
  readonly type: Type;
}

export interface Star {
  readonly kind: "star";
}

export const STAR: Star = { kind: "star" };
export const UNKNOWN: UnknownType = { kind: "unknown", nullability: Nullability.Platform, flags: 0 };
export const NONE: readonly never[] = [];

export function classType(
  symbol: ClassSymbol,
  args: readonly TypeArgument[] = NONE,
  nullability = Nullability.NotNull,
  flags = 0,
): ClassType {
  return { kind: "class", symbol, nullability, flags, args };
}

export function parameterType(
  symbol: TypeParameterSymbol,
  nullability = Nullability.NotNull,
  flags = 0,
): ParameterType {
  return { kind: "parameter", symbol, nullability, flags };
}

export function projection(variance: "in" | "out", type: Type): Projection {
  return { kind: "projection", variance, type };
}

/** The same type with other attributes. */
export function withAttributes<T extends Type>(type: T, nullability: Nullability, flags: number): T;
export function withAttributes(type: Type, nullability: Nullability, flags: number): Type {
  if (type.nullability === nullability && type.flags === flags) return type;
  switch (type.kind) {
    case "class":
      return classType(type.symbol, type.args, nullability, flags);
    case "parameter":
      return parameterType(type.symbol, nullability, flags);
    case "intersection":
      return { kind: "intersection", parts: type.parts, nullability, flags };
    case "unknown":
      return type;
  }
}

export function withNullability<T extends Type>(type: T, nullability: Nullability): T {
  return withAttributes(type, nullability, type.flags);
}

/** The type without `null`: `String` for `String?`, and `T & Any` for a `T` whose bounds allow null. */
export function nonNull(type: Type): Type {
  const needsMark = type.kind === "parameter" && boundsAllowNull(type.symbol);
  return withNullability(type, needsMark ? Nullability.DefinitelyNotNull : Nullability.NotNull);
}

/** Whether Kotlin treats the type as possibly null. A platform type is trusted not to be. */
export function allowsNull(type: Type): boolean {
  if (type.nullability !== Nullability.NotNull) return type.nullability === Nullability.Nullable;
  if (type.kind === "parameter") return boundsAllowNull(type.symbol);
  return type.kind === "intersection" && type.parts.every(allowsNull);
}

function boundsAllowNull(parameter: TypeParameterSymbol): boolean {
  return parameter.bounds.every(allowsNull);
}

/** The type inside an argument, whatever its projection; a star has none. */
export function argumentType(argument: TypeArgument): Type | undefined {
  return argument.kind === "star" ? undefined : argument.kind === "projection" ? argument.type : argument;
}

export function isClass(type: Type, id: string): boolean {
  return type.kind === "class" && type.symbol.id === id;
}
