import { functionClassId } from "../../jvm/model/mapped_types.ts";
import type { ClassFinder } from "../../jvm/model/provider.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import {
  type ClassType,
  classType,
  isClass,
  Nullability,
  type Type,
  type TypeArgument,
  withNullability,
} from "../../jvm/model/types.ts";

/** The types that the language itself speaks of. */
export class Builtins {
  readonly any: ClassType;
  readonly nullableAny: ClassType;
  readonly nothing: ClassType;
  readonly nullableNothing: ClassType;
  readonly unit: ClassType;
  readonly boolean: ClassType;
  readonly string: ClassType;

  constructor(readonly classes: ClassFinder) {
    this.any = this.type("kotlin/Any");
    this.nullableAny = nullable(this.any);
    this.nothing = this.type("kotlin/Nothing");
    this.nullableNothing = nullable(this.nothing);
    this.unit = this.type("kotlin/Unit");
    this.boolean = this.type("kotlin/Boolean");
    this.string = this.type("kotlin/String");
  }

  type(id: string, args?: readonly TypeArgument[]): ClassType {
    const symbol = this.classes.classNamed(id);
    return args ? classType(symbol, args) : ownType(symbol);
  }

  functionType(
    inputs: readonly Type[],
    result: Type,
    { isSuspend = false, isReflective = false, flags = 0 } = {},
  ): ClassType {
    const symbol = this.classes.classNamed(functionClassId({ arity: inputs.length, isSuspend, isReflective }));
    return classType(symbol, [...inputs, result], Nullability.NotNull, flags);
  }
}

export function nullable<T extends Type>(type: T): T {
  return withNullability(type, Nullability.Nullable);
}

/** True for `Nothing?` too. */
export function isNothing(type: Type): boolean {
  return isClass(type, "kotlin/Nothing");
}

/** Whether an expression of this type never completes. */
export function neverCompletes(type: Type): boolean {
  return type.nullability === Nullability.NotNull && isNothing(type);
}

export function isUnit(type: Type): boolean {
  return type.nullability !== Nullability.Nullable && isClass(type, "kotlin/Unit");
}

/** Whether `null` may be given where this type is expected. */
export function acceptsNull(type: Type): boolean {
  return type.nullability === Nullability.Nullable || type.nullability === Nullability.Platform;
}
