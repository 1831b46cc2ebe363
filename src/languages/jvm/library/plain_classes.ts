/** Classes that no file holds: the unbounded families of function classes, and classes known by name alone. */
import { STANDARD_LIBRARY } from "../metadata/built_ins.ts";
import type { Linker } from "../metadata/class_files.ts";
import { ClassFileUnit, JAVA_MODULE } from "../model/class_file_unit.ts";
import { type FunctionClass, functionClassId } from "../model/mapped_types.ts";
import { plainFunction, plainParameter, plainTypeParameter } from "../model/plain_symbols.ts";
import {
  type ClassKind,
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type Modality,
  type TypeParameterSymbol,
  type Unit,
} from "../model/symbols.ts";
import { type ClassType, classType, NONE, parameterType } from "../model/types.ts";

class PlainClass implements ClassSymbol {
  readonly kind = "class";
  readonly name: string;
  readonly owner: Unit | ClassSymbol;
  readonly visibility = "public";
  readonly span = undefined;
  readonly annotations = NONE;
  readonly javaSupertypes = undefined;
  readonly constructors = NONE;
  readonly companion = undefined;
  readonly sealedSubclasses = NONE;
  typeParameters: readonly TypeParameterSymbol[] = NONE;
  supertypes: readonly ClassType[] = NONE;
  members: readonly FunctionSymbol[] = NONE;

  constructor(
    readonly id: string,
    readonly classKind: ClassKind,
    readonly modality: Modality,
    readonly flags: number,
    readonly unit: Unit & { readonly declarations: Declaration[] },
    outer?: ClassSymbol,
  ) {
    this.name = id.slice(Math.max(id.lastIndexOf("/"), id.lastIndexOf(".")) + 1);
    this.owner = outer ?? unit;
    if (!outer) unit.declarations.push(this);
  }

  functions(name: string): readonly FunctionSymbol[] {
    return this.members[0]?.name === name ? this.members : NONE;
  }

  properties() {
    return NONE;
  }

  nested() {
    return undefined;
  }
}

export function notLoadedClass(id: string, outer: ClassSymbol | undefined): ClassSymbol {
  return new PlainClass(id, "class", "open", Flag.NotLoaded, new ClassFileUnit(id, "java", JAVA_MODULE), outer);
}

/** `Function2<in P1, in P2, out R>` and its kin, each with an operator `invoke`. */
export function functionClass(family: FunctionClass, linker: Linker): ClassSymbol {
  const id = functionClassId(family);
  const unit = new ClassFileUnit(id, "kotlin", linker.module(STANDARD_LIBRARY, "disable"));
  const symbol = new PlainClass(id, "interface", "abstract", Flag.None, unit);
  const inputs = Array.from({ length: family.arity }, (_, i) => plainTypeParameter(symbol, i, `P${i + 1}`, "in"));
  symbol.typeParameters = [...inputs, plainTypeParameter(symbol, family.arity, "R", "out")];

  const args = symbol.typeParameters.map((parameter) => parameterType(parameter)), result = args[family.arity];
  const named = (id: string) => linker.classes.classNamed(id);
  symbol.supertypes = family.isReflective
    ? [
      classType(named("kotlin/reflect/KFunction"), [result]),
      classType(named(functionClassId({ ...family, isReflective: false })), args),
    ]
    : [classType(named("kotlin/Function"), [result])];

  const parameters = inputs.map((_, i) => plainParameter(`p${i + 1}`, args[i]));
  const flags = Flag.Operator | (family.isSuspend ? Flag.Suspend : 0);
  symbol.members = [plainFunction(symbol, "invoke", result, { modality: "abstract", flags, parameters })];
  return symbol;
}
