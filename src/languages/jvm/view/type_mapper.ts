import type { JavaClassType, JavaPrimitive, JavaType, JavaTypeArgument } from "../model/java_types.ts";
import {
  type FunctionClass,
  functionClassOf,
  javaClassId,
  MAX_JVM_FUNCTION_ARITY,
  PRIMITIVE_BY_ARRAY_ID,
  PRIMITIVE_BY_KOTLIN_ID,
} from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { allTypeParameters } from "../model/substitution.ts";
import type { ClassSymbol, TypeParameterSymbol } from "../model/symbols.ts";
import {
  argumentType,
  type ClassType,
  classType,
  isClass,
  NONE,
  Nullability,
  type Type,
  type TypeArgument,
  TypeFlag,
  type Variance,
} from "../model/types.ts";
import { ANY_ARGUMENT, ERROR, javaClass, VOID } from "./java_types.ts";
import { modeInside, modeOn, takesWildcard, Wildcards } from "./wildcards.ts";

/** Where a type stands: `Unit` is `void` only as a `return` type, and primitives are boxed as an `argument`. */
export type Position = "value" | "return" | "argument";

/** What a Kotlin class is on the JVM. */
interface ClassMapping {
  /** The raw class, or the array for a primitive array. */
  readonly erased: JavaType;
  readonly primitive: JavaPrimitive | undefined;
  readonly functionClass: FunctionClass | undefined;
}

const UNSIGNED: ReadonlyMap<string, JavaPrimitive> = new Map([
  ["kotlin/UByte", { kind: "primitive", name: "byte" }],
  ["kotlin/UShort", { kind: "primitive", name: "short" }],
  ["kotlin/UInt", { kind: "primitive", name: "int" }],
  ["kotlin/ULong", { kind: "primitive", name: "long" }],
]);

/** Whether the type is one of Kotlin's unsigned numbers, which share their primitives with the signed ones. */
export function isUnsigned(type: Type): type is ClassType {
  return type.kind === "class" && UNSIGNED.has(type.symbol.id);
}

/** Turns Kotlin's types into Java's. */
export class TypeMapper {
  readonly #mappings = new Map<ClassSymbol, ClassMapping>();
  readonly #bounds = new WeakMap<TypeParameterSymbol, readonly JavaType[]>();
  #object: JavaClassType | undefined;

  constructor(readonly classes: ClassFinder) {}

  /** A class that is not generic, or its raw type. */
  named(id: string): JavaClassType {
    return javaClass(this.classes.classNamed(id));
  }

  get object(): JavaClassType {
    return this.#object ??= this.named("java/lang/Object");
  }

  /** `guide` is what a Java declaration wrote in the same place; where it has a say, it decides the wildcards. */
  map(type: Type, position: Position, mode: Wildcards, guide?: JavaTypeArgument): JavaType {
    switch (type.kind) {
      case "unknown":
        return ERROR;
      case "parameter":
        return { kind: "variable", symbol: type.symbol };
      case "intersection":
        return this.map(type.parts[0], type.nullability === Nullability.NotNull ? position : "argument", mode, guide);
    }
    const { erased, primitive, functionClass } = this.#mappingOf(type.symbol);
    if (primitive && position !== "argument" && type.nullability === Nullability.NotNull) {
      if (!(type.flags & TypeFlag.Boxed) && (primitive !== VOID || position === "return")) return primitive;
    }
    mode = modeOn(type, mode);
    if (type.symbol.id === "kotlin/Array") return this.#array(type.args[0], mode, guide);
    if (type.args.length === 0 || erased.kind !== "class" || type.flags & TypeFlag.Raw) return erased;
    if (functionClass) type = this.#asJvmFunction(type, functionClass, erased.symbol);
    const parameters = allTypeParameters(type.symbol);

    const guides = guide?.kind === "class" && guide.symbol === erased.symbol ? guide.args : NONE;
    const args = type.args.map((argument, i) => this.#argument(argument, parameters[i]?.variance, mode, guides[i]));
    return javaClass(erased.symbol, args);
  }

  /** The class that stands for this one on the JVM: `java/util/List` for `kotlin/collections/MutableList`. */
  jvmClass(symbol: ClassSymbol): ClassSymbol {
    const { erased } = this.#mappingOf(symbol);
    return erased.kind === "class" ? erased.symbol : symbol;
  }

  /** A type variable's bounds, a class first. Empty where the bound is `Object`. */
  boundsOf(variable: TypeParameterSymbol): readonly JavaType[] {
    let bounds = this.#bounds.get(variable);
    if (bounds) return bounds;
    const mode = variable.owner.kind === "class" ? Wildcards.Useful : Wildcards.Always;
    const all = variable.javaBounds ?? variable.bounds.map((bound) => this.map(bound, "argument", mode));
    if (all.length === 1) bounds = all[0].kind === "class" && all[0].symbol.id === "java/lang/Object" ? NONE : all;
    else bounds = variable.javaBounds ?? [...all.filter((b) => !isInterface(b)), ...all.filter(isInterface)];
    this.#bounds.set(variable, bounds);
    return bounds;
  }

  erase(type: JavaTypeArgument): JavaType {
    // Bounds that lead back to themselves do not compile, but they do parse.
    for (let steps = 0; type.kind === "variable"; steps++) {
      type = (steps < 32 ? this.boundsOf(type.symbol)[0] : undefined) ?? this.object;
    }
    switch (type.kind) {
      case "class":
        return type.args.length === 0 ? type : javaClass(type.symbol);
      case "array":
        return { kind: "array", component: this.erase(type.component) };
      case "wildcard":
        return type.relation === "extends" && type.bound ? this.erase(type.bound) : this.object;
      default:
        return type;
    }
  }

  #argument(
    argument: TypeArgument,
    declared: Variance,
    outer: Wildcards,
    guide: JavaTypeArgument | undefined,
  ): JavaTypeArgument {
    const type = argumentType(argument);
    const projected = argument.kind === "projection" ? argument.variance : undefined;
    if (!type || (projected && declared && projected !== declared)) return ANY_ARGUMENT;

    if (outer !== Wildcards.Projected && declared === "in" && isClass(type, "kotlin/Nothing")) return ANY_ARGUMENT;
    const mode = outer === Wildcards.Supertype ? outer : modeOn(type, outer);
    let variance = projected;
    if (declared && guide) variance = guide.kind === "wildcard" ? declared : undefined;
    else if (declared && mode !== Wildcards.Projected) {
      variance = takesWildcard(type, declared, mode) ? declared : undefined;
    }
    const inner = guide?.kind === "wildcard" ? guide.bound : guide;
    const bound = this.map(type, "argument", modeInside(mode, projected ?? declared), inner);
    return variance ? { kind: "wildcard", relation: variance === "in" ? "super" : "extends", bound } : bound;
  }

  #array(element: TypeArgument | undefined, mode: Wildcards, guide: JavaTypeArgument | undefined): JavaType {
    const variance = element?.kind === "projection" ? element.variance : undefined;
    const type = element && variance !== "in" ? argumentType(element) : undefined;
    const inner = guide?.kind === "array" ? guide.component : undefined;
    const component = type && !isMixOfInterfaces(type)
      ? this.map(type, "argument", modeInside(mode, variance), inner)
      : this.object;
    return { kind: "array", component };
  }

  /** Gives a function type the arguments of its JVM class: with a continuation, or only the result. */
  #asJvmFunction(type: ClassType, { arity, isSuspend, isReflective }: FunctionClass, jvm: ClassSymbol): ClassType {
    const result = type.args[type.args.length - 1];
    if (isReflective) return classType(jvm, [result]);
    const anything = () => classType(this.classes.classNamed("kotlin/Any"), NONE, Nullability.Nullable);
    if (arity + +isSuspend > MAX_JVM_FUNCTION_ARITY) return classType(jvm, [isSuspend ? anything() : result]);
    if (!isSuspend) return type;
    const continuation = classType(this.classes.classNamed("kotlin/coroutines/Continuation"), [result]);
    return classType(jvm, [...type.args.slice(0, -1), continuation, anything()]);
  }

  #mappingOf(symbol: ClassSymbol): ClassMapping {
    let mapping = this.#mappings.get(symbol);
    if (mapping) return mapping;
    const { id } = symbol;
    const element = PRIMITIVE_BY_ARRAY_ID.get(id)?.javaName;
    const name = PRIMITIVE_BY_KOTLIN_ID.get(id)?.javaName;
    const mappedId = javaClassId(id);
    mapping = {
      erased: element
        ? { kind: "array", component: { kind: "primitive", name: element } }
        : javaClass(mappedId ? this.classes.classNamed(mappedId) : symbol),
      primitive: name ? { kind: "primitive", name } : id === "kotlin/Unit" ? VOID : UNSIGNED.get(id),
      functionClass: functionClassOf(id),
    };
    this.#mappings.set(symbol, mapping);
    return mapping;
  }
}

/** Whether the type is an interface or an annotation. */
export function isInterface(type: JavaType | ClassType): boolean {
  return type.kind === "class" && (type.symbol.classKind === "interface" || type.symbol.classKind === "annotation");
}

/** No one of them stands for the rest, so an array of such values is one of objects. */
export function isMixOfInterfaces(type: Type): boolean {
  return type.kind === "intersection" && type.parts.every((part) => part.kind === "class" && isInterface(part));
}
