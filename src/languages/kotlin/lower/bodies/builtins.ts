/** The built-in types that lowered code mentions, and the tests that pick a shape by type. */
import { MAX_JVM_FUNCTION_ARITY, type Primitive, PRIMITIVE_BY_KOTLIN_ID } from "../../../jvm/model/mapped_types.ts";
import { type ClassType, classType, type Type } from "../../../jvm/model/types.ts";
import { Builtins as LanguageBuiltins } from "../../check/builtins.ts";

/** The built-in types of one file, each made once so that its labels are found by identity. */
export class Builtins extends LanguageBuiltins {
  readonly int: ClassType = this.named("kotlin/Int");
  /** `Array<Any?>`, in which a function of big arity takes its arguments. */
  readonly argumentArray: ClassType = this.named("kotlin/Array", [this.nullableAny]);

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

/** The primitive that a type is, or is the box of. */
export function primitiveOf(type: Type): Primitive | undefined {
  return type.kind === "class" ? PRIMITIVE_BY_KOTLIN_ID.get(type.symbol.id) : undefined;
}

/** Whether it is a primitive other than `Boolean` and `Char`. */
export function isNumeric(primitive: Primitive | undefined): primitive is Primitive {
  return primitive !== undefined && primitive.javaName !== "boolean" && primitive.javaName !== "char";
}
