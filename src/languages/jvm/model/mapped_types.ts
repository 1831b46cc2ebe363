/** Kotlin's built-in classes and the JVM classes that stand for them, by class id, in both directions. */
import type { JavaPrimitiveName } from "./java_types.ts";

/** One of the eight primitives, under each of its names. */
export interface Primitive {
  /** `kotlin/Int` */
  readonly kotlinId: string;
  /** `kotlin/IntArray` */
  readonly arrayId: string;
  /** `java/lang/Integer` */
  readonly boxId: string;
  readonly javaName: Exclude<JavaPrimitiveName, "void">;
  /** `I` */
  readonly descriptor: string;
}

function primitive(name: string, javaName: Primitive["javaName"], descriptor: string, box = name): Primitive {
  return {
    kotlinId: `kotlin/${name}`,
    arrayId: `kotlin/${name}Array`,
    boxId: `java/lang/${box}`,
    javaName,
    descriptor,
  };
}

export const PRIMITIVES: readonly Primitive[] = [
  primitive("Boolean", "boolean", "Z"),
  primitive("Char", "char", "C", "Character"),
  primitive("Byte", "byte", "B"),
  primitive("Short", "short", "S"),
  primitive("Int", "int", "I", "Integer"),
  primitive("Long", "long", "J"),
  primitive("Float", "float", "F"),
  primitive("Double", "double", "D"),
];

function primitivesBy(key: keyof Primitive): ReadonlyMap<string, Primitive> {
  return new Map(PRIMITIVES.map((primitive) => [primitive[key], primitive]));
}

export const PRIMITIVE_BY_KOTLIN_ID = primitivesBy("kotlinId");
export const PRIMITIVE_BY_ARRAY_ID = primitivesBy("arrayId");
export const PRIMITIVE_BY_BOX_ID = primitivesBy("boxId");
export const PRIMITIVE_BY_JAVA_NAME = primitivesBy("javaName");

/** Java's interface, then Kotlin's read-only and mutable views of it. */
const COLLECTIONS = [
  ["java/lang/Iterable", "Iterable", "MutableIterable"],
  ["java/util/Iterator", "Iterator", "MutableIterator"],
  ["java/util/Collection", "Collection", "MutableCollection"],
  ["java/util/List", "List", "MutableList"],
  ["java/util/ListIterator", "ListIterator", "MutableListIterator"],
  ["java/util/Set", "Set", "MutableSet"],
  ["java/util/Map", "Map", "MutableMap"],
  ["java/util/Map.Entry", "Map.Entry", "MutableMap.MutableEntry"],
].map(([java, readOnly, mutable]) => ({
  java,
  readOnly: `kotlin/collections/${readOnly}`,
  mutable: `kotlin/collections/${mutable}`,
}));

/** `kotlin/collections/List` to `kotlin/collections/MutableList`. */
export const MUTABLE_BY_READ_ONLY: ReadonlyMap<string, string> = new Map(
  COLLECTIONS.map(({ readOnly, mutable }) => [readOnly, mutable]),
);
export const READ_ONLY_BY_MUTABLE: ReadonlyMap<string, string> = new Map(
  COLLECTIONS.map(({ readOnly, mutable }) => [mutable, readOnly]),
);

/** How Kotlin reads a Java class: boxes give the primitives' classes, and collections their read-only views. */
export const KOTLIN_BY_JAVA: ReadonlyMap<string, string> = new Map([
  ["java/lang/Object", "kotlin/Any"],
  ["java/lang/annotation/Annotation", "kotlin/Annotation"],
  ...["String", "CharSequence", "Throwable", "Cloneable", "Number", "Comparable", "Enum"]
    .map((name) => [`java/lang/${name}`, `kotlin/${name}`] as const),
  ...PRIMITIVES.map(({ boxId, kotlinId }) => [boxId, kotlinId] as const),
  ...COLLECTIONS.map(({ java, readOnly }) => [java, readOnly] as const),
]);

const JAVA_BY_KOTLIN: ReadonlyMap<string, string> = new Map([
  ...[...KOTLIN_BY_JAVA].map(([java, kotlin]) => [kotlin, java] as const),
  ...COLLECTIONS.map(({ java, mutable }) => [mutable, java] as const),
  ...[...PRIMITIVE_BY_KOTLIN_ID.keys(), "kotlin/String", "kotlin/Enum"]
    .map((id) => [`${id}.Companion`, `kotlin/jvm/internal/${id.slice("kotlin/".length)}CompanionObject`] as const),
  ...[
    ["Int", "Integer"],
    ["Long", "Long"],
    ["Boolean", "Boolean"],
    ["Reference", "Reference"],
    ["IntArray", "IntegerArray"],
    ["LongArray", "LongArray"],
    ["Array", "ReferenceArray"],
  ].map(([kotlin, java]) =>
    [`kotlin/concurrent/atomics/Atomic${kotlin}`, `java/util/concurrent/atomic/Atomic${java}`] as const
  ),
  ["kotlin/Nothing", "java/lang/Void"],
]);

/** One of the unbounded families of function classes. `arity` leaves out a suspend function's continuation. */
export interface FunctionClass {
  readonly arity: number;
  readonly isSuspend: boolean;
  /** `KFunctionN` and `KSuspendFunctionN`, the types of references. */
  readonly isReflective: boolean;
}

const FUNCTION_CLASS =
  /^kotlin\/(Function|coroutines\/SuspendFunction|reflect\/K(?:Suspend)?Function)(0|[1-9]\d{0,2})$/;

/** What `kotlin/Function2` or `kotlin/reflect/KSuspendFunction0` is; nothing for any other id. */
export function functionClassOf(id: string): FunctionClass | undefined {
  if (id.charCodeAt(id.length - 1) > 0x39) return undefined;
  const match = FUNCTION_CLASS.exec(id);
  if (!match) return undefined;
  return { arity: +match[2], isSuspend: match[1].includes("Suspend"), isReflective: match[1].startsWith("reflect") };
}

export function functionClassId({ arity, isSuspend, isReflective }: FunctionClass): string {
  if (isReflective) return `kotlin/reflect/K${isSuspend ? "Suspend" : ""}Function${arity}`;
  return isSuspend ? `kotlin/coroutines/SuspendFunction${arity}` : `kotlin/Function${arity}`;
}

/** Functions with more parameters share the JVM's `FunctionN`. */
export const MAX_JVM_FUNCTION_ARITY = 22;

/** The JVM class for a built-in one (a box for a primitive). Nothing for arrays and for classes that are not mapped. */
export function javaClassId(kotlinId: string): string | undefined {
  const functionClass = functionClassOf(kotlinId);
  if (!functionClass) return JAVA_BY_KOTLIN.get(kotlinId);
  if (functionClass.isReflective) return "kotlin/reflect/KFunction";
  const arity = functionClass.arity + (functionClass.isSuspend ? 1 : 0);
  return `kotlin/jvm/functions/Function${arity > MAX_JVM_FUNCTION_ARITY ? "N" : arity}`;
}

/** `KOTLIN_BY_JAVA`, and `kotlin/Function2` for `kotlin/jvm/functions/Function2`. */
export function kotlinClassId(javaId: string): string | undefined {
  const arity = javaId.startsWith("kotlin/jvm/functions/") ? /\/Function(\d+)$/.exec(javaId)?.[1] : undefined;
  return arity === undefined ? KOTLIN_BY_JAVA.get(javaId) : `kotlin/Function${arity}`;
}
