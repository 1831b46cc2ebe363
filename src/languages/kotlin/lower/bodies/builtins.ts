/** The built-in types that lowered code mentions, and the tests that pick a shape by type. */
import { MAX_JVM_FUNCTION_ARITY, type Primitive, PRIMITIVE_BY_KOTLIN_ID } from "../../../jvm/model/mapped_types.ts";
import type { ClassFinder } from "../../../jvm/model/provider.ts";
import {
  type ClassType,
  classType,
  isClass,
  Nullability,
  type Type,
  withNullability,
} from "../../../jvm/model/types.ts";

/** The built-in types of one file, each made once so that its labels are found by identity. */
export class Builtins {
  readonly any: ClassType;
  readonly nullableAny: ClassType;
  readonly unit: ClassType;
  readonly nothing: ClassType;
  readonly nullableNothing: ClassType;
  readonly boolean: ClassType;
  readonly int: ClassType;
  readonly string: ClassType;
  /** `Array<Any?>`, in which a function of big arity takes its arguments. */
  readonly argumentArray: ClassType;

  constructor(readonly classes: ClassFinder) {
    this.any = this.named("kotlin/Any");
    this.nullableAny = withNullability(this.any, Nullability.Nullable);
    this.unit = this.named("kotlin/Unit");
    this.nothing = this.named("kotlin/Nothing");
    this.nullableNothing = withNullability(this.nothing, Nullability.Nullable);
    this.boolean = this.named("kotlin/Boolean");
    this.int = this.named("kotlin/Int");
    this.string = this.named("kotlin/String");
    this.argumentArray = this.named("kotlin/Array", [this.nullableAny]);
  }

  named(id: string, args?: readonly Type[]): ClassType {
    return classType(this.classes.classNamed(id), args);
  }

  /** The interface that a function value implements. Being `suspend` makes no difference to it. */
  functionInterface(parameters: readonly Type[], result: Type): ClassType {
    return hasBigArity(parameters.length)
      ? this.named("kotlin/jvm/functions/FunctionN", [result])
      : this.named(`kotlin/Function${parameters.length}`, [...parameters, result]);
  }
}

/** Whether a function value takes this many arguments in one array. */
export function hasBigArity(parameterCount: number): boolean {
  return parameterCount > MAX_JVM_FUNCTION_ARITY;
}

/** `Unit?` does not count. */
export function isUnit(type: Type): boolean {
  return isClass(type, "kotlin/Unit") && type.nullability !== Nullability.Nullable;
}

/** The primitive that a type is, or is the box of. */
export function primitiveOf(type: Type): Primitive | undefined {
  return type.kind === "class" ? PRIMITIVE_BY_KOTLIN_ID.get(type.symbol.id) : undefined;
}

/** Whether it is a primitive other than `Boolean` and `Char`. */
export function isNumeric(primitive: Primitive | undefined): primitive is Primitive {
  return primitive !== undefined && primitive.javaName !== "boolean" && primitive.javaName !== "char";
}
