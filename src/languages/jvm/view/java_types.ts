/** Making, erasing and substituting Java types. */
import type {
  JavaClassType,
  JavaErrorType,
  JavaPrimitive,
  JavaTypeArgument,
  JavaWildcard,
} from "../model/java_types.ts";
import { allTypeParameters } from "../model/substitution.ts";
import { type ClassSymbol, Flag, type TypeParameterSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { holderOf } from "./names.ts";

export const VOID: JavaPrimitive = { kind: "primitive", name: "void" };
export const INT: JavaPrimitive = { kind: "primitive", name: "int" };
export const ERROR: JavaErrorType = { kind: "error" };
export const ANY_ARGUMENT: JavaWildcard = { kind: "wildcard", relation: "extends", bound: undefined };

/** Without arguments, a generic class gives its raw type. */
export function javaClass(symbol: ClassSymbol, args: readonly JavaTypeArgument[] = NONE): JavaClassType {
  return { kind: "class", symbol, args };
}

export function isRaw(type: JavaClassType): boolean {
  return type.args.length === 0 && allTypeParameters(type.symbol).length > 0;
}

/** Whether the type is the class as declared: its arguments, if any, are its own type variables. */
export function isDeclaredType({ symbol, args }: JavaClassType): boolean {
  const parameters = allTypeParameters(symbol);
  if (args.length !== parameters.length) return false;
  return args.every((arg, i) => arg.kind === "variable" && arg.symbol === parameters[i]);
}

/** Gives a type variable's argument, or nothing to leave the variable alone. */
export type JavaSubstitution = (variable: TypeParameterSymbol) => JavaTypeArgument | undefined;

/** Maps a class's type variables to this type's arguments. */
export function argumentsOf({ symbol, args }: JavaClassType): JavaSubstitution {
  const parameters = allTypeParameters(symbol);
  return (variable) => args[parameters.indexOf(variable)];
}

export function substituteClass(type: JavaClassType, substitution: JavaSubstitution): JavaClassType {
  let args: JavaTypeArgument[] | undefined;
  for (let i = 0; i < type.args.length; i++) {
    const replaced = substituteArgument(type.args[i], substitution);
    if (replaced !== type.args[i]) (args ??= type.args.slice())[i] = replaced;
  }
  return args ? javaClass(type.symbol, args) : type;
}

/** A variable may become a wildcard, which the caller must resolve where it needs a type. */
export function substituteArgument(type: JavaTypeArgument, substitution: JavaSubstitution): JavaTypeArgument {
  switch (type.kind) {
    case "class":
      return substituteClass(type, substitution);
    case "variable":
      return substitution(type.symbol) ?? type;
    case "array": {
      const component = substituteArgument(type.component, substitution);
      if (component === type.component) return type;
      if (component.kind !== "wildcard") return { kind: "array", component };
      // Arrays are covariant. With no upper bound in sight, the variable stays.
      return component.relation === "extends" && component.bound ? { kind: "array", component: component.bound } : type;
    }
    case "wildcard": {
      const bound = type.bound && substituteArgument(type.bound, substitution);
      if (bound === type.bound) return type;
      if (bound?.kind !== "wildcard") return { kind: "wildcard", relation: type.relation, bound };
      return bound.relation === type.relation ? bound : ANY_ARGUMENT;
    }
    default:
      return type;
  }
}

/** To kotlinc, an anonymous class takes the type variables of the class around it. Nothing for a named class. */
export function variablesAround(symbol: ClassSymbol): readonly TypeParameterSymbol[] {
  const holder = symbol.flags & Flag.Anonymous ? holderOf(symbol) : undefined;
  return holder?.kind === "class" ? allTypeParameters(holder) : NONE;
}
