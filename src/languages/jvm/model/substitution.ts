/** Replacing type parameters by arguments. */
import { type ClassSymbol, Flag, type TypeParameterSymbol } from "./symbols.ts";
import {
  type ClassType,
  classType,
  nonNull,
  Nullability,
  type ParameterType,
  parameterType,
  projection,
  STAR,
  type Type,
  type TypeArgument,
  TypeFlag,
  UNKNOWN,
  withAttributes,
} from "./types.ts";

/** Gives a parameter's argument, or nothing to leave the parameter alone. */
export type Substitution = (parameter: TypeParameterSymbol) => TypeArgument | undefined;

export const IDENTITY: Substitution = () => undefined;

/** The parameters that a `ClassType`'s arguments stand for: the class's own, then its outer classes'. */
export function allTypeParameters(symbol: ClassSymbol): readonly TypeParameterSymbol[] {
  if (!(symbol.flags & Flag.Inner) || symbol.owner.kind !== "class") return symbol.typeParameters;
  const outer = allTypeParameters(symbol.owner);
  return outer.length === 0 ? symbol.typeParameters : [...symbol.typeParameters, ...outer];
}

const ownTypes = new WeakMap<ClassSymbol, ClassType>();

/** The type of `this` inside the class. */
export function ownType(symbol: ClassSymbol): ClassType {
  let type = ownTypes.get(symbol);
  if (!type) ownTypes.set(symbol, type = classType(symbol, allTypeParameters(symbol).map((p) => parameterType(p))));
  return type;
}

/** The class with a star for each argument. */
export function starType(symbol: ClassSymbol): ClassType {
  return classType(symbol, allTypeParameters(symbol).map(() => STAR));
}

export function substitutionOf(
  parameters: readonly TypeParameterSymbol[],
  args: readonly TypeArgument[],
): Substitution {
  if (parameters.length === 0) return IDENTITY;
  return (parameter) => {
    const index = parameters.indexOf(parameter);
    return index < 0 ? undefined : args[index] ?? STAR;
  };
}

/** Maps a class's parameters to this type's arguments. */
export function classSubstitution(type: ClassType): Substitution {
  return substitutionOf(allTypeParameters(type.symbol), type.args);
}

/** Where the whole type becomes a projection or a star, the result is what can be read from it. */
export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution === IDENTITY) return type;
  const result = substituteArgument(type, substitution);
  if (result.kind !== "star" && result.kind !== "projection") return result;
  if (result.kind === "projection" && result.variance === "out") return result.type;
  const bound = (type as ParameterType).symbol.bounds[0];
  return bound ? substitute(bound, (parameter) => substitution(parameter) && STAR) : UNKNOWN;
}

export function substituteClass(type: ClassType, substitution: Substitution): ClassType {
  let args: TypeArgument[] | undefined;
  for (let i = 0; i < type.args.length; i++) {
    const replaced = substituteArgument(type.args[i], substitution);
    if (replaced !== type.args[i]) (args ??= type.args.slice())[i] = replaced;
  }
  return args ? classType(type.symbol, args, type.nullability, type.flags) : type;
}

function substituteArgument(argument: TypeArgument, substitution: Substitution): TypeArgument {
  switch (argument.kind) {
    case "class":
      return substituteClass(argument, substitution);
    case "parameter": {
      const replacement = substitution(argument.symbol);
      if (!replacement) return argument;
      if (replacement.kind === "star") return STAR;
      if (replacement.kind !== "projection") return inPlaceOf(argument, replacement);
      return projection(replacement.variance, inPlaceOf(argument, replacement.type));
    }
    case "projection": {
      const inner = substituteArgument(argument.type, substitution);
      if (inner === argument.type) return argument;
      if (inner.kind === "star") return STAR;
      if (inner.kind !== "projection") return projection(argument.variance, inner);
      return inner.variance === argument.variance ? inner : STAR;
    }
    case "intersection":
      return { ...argument, parts: argument.parts.map((part) => substitute(part, substitution)) };
    default:
      return argument;
  }
}

/** The replacement, with what the use of the parameter adds: `?`, `!`, `& Any` and annotations. */
function inPlaceOf(use: ParameterType, replacement: Type): Type {
  const flags = replacement.flags | (use.flags & ~TypeFlag.Boxed);
  switch (use.nullability) {
    case Nullability.NotNull:
      return withAttributes(replacement, replacement.nullability, flags);
    case Nullability.DefinitelyNotNull:
      return withAttributes(replacement, nonNull(replacement).nullability, flags);
    case Nullability.Platform:
      if (replacement.nullability === Nullability.Nullable) return replacement;
      return withAttributes(replacement, Nullability.Platform, flags);
    case Nullability.Nullable:
      return withAttributes(replacement, Nullability.Nullable, flags);
  }
}
