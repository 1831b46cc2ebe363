/** Opening a type's projections into captured types, and closing them again so that the type can be written down. */
import {
  allTypeParameters,
  IDENTITY,
  substitute,
  type Substitution,
  substitutionOf,
} from "../../../jvm/model/substitution.ts";
import type { TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import {
  type ClassType,
  classType,
  Nullability,
  projection,
  STAR,
  type Type,
  type TypeArgument,
  TypeFlag,
  withNullability,
} from "../../../jvm/model/types.ts";
import type { Builtins } from "../builtins.ts";
import { LITERAL_FLAGS } from "./integer_literals.ts";
import { CapturedParameter, resolved } from "./type_variable.ts";

/** Whether the argument is a star, or has `in` or `out`. */
export function isProjected(argument: TypeArgument): boolean {
  return argument.kind === "star" || argument.kind === "projection";
}

function isCaptured(argument: TypeArgument): boolean {
  return argument.kind === "parameter" && argument.symbol instanceof CapturedParameter;
}

/** The type with a proper type for each argument. */
export function capture(type: ClassType, builtins: Builtins): ClassType {
  if (!type.args.some(isProjected)) return type;
  const parameters = allTypeParameters(type.symbol);
  const siblings: Substitution = (parameter) => args[parameters.indexOf(parameter)];
  const args: TypeArgument[] = type.args.map((argument, i) => {
    const parameter = parameters[i];
    if (!parameter || argument.kind !== "star" && argument.kind !== "projection") return argument;
    if (type.flags & TypeFlag.Raw) return withNullability(starBound(parameter, builtins), Nullability.Platform);
    if (argument.kind === "projection" && argument.variance === parameter.variance) return argument.type;
    if (argument.kind === "star" && parameter.variance === "out") {
      return starBound(parameter, builtins, substitutionOf(parameters, type.args));
    }
    return new CapturedParameter(argument, parameter, siblings).type;
  });
  return classType(type.symbol, args, type.nullability, type.flags);
}

/** What can be read from a `*` in this parameter's place, given the arguments beside it. */
export function starBound(parameter: TypeParameterSymbol, builtins: Builtins, siblings: Substitution = IDENTITY): Type {
  const [bound] = parameter.bounds;
  if (!bound) return builtins.nullableAny;
  const known = (other: TypeParameterSymbol) => {
    const argument = siblings(other);
    return argument && !isProjected(argument) && !isCaptured(argument) ? argument : STAR;
  };
  return bound.kind === "parameter" && known(bound.symbol) === STAR
    ? starBound(bound.symbol, builtins, siblings)
    : substitute(bound, known);
}

const INTERNAL_FLAGS = LITERAL_FLAGS | TypeFlag.NoInfer | TypeFlag.Exact;

/** The nearest supertype that has no fixed variable, captured type or literal type in it. */
export function denotable(type: Type, builtins: Builtins): Type {
  return approximate(resolved(type), builtins);
}

function approximate(type: Type, builtins: Builtins): Type {
  if (type.kind === "class") return approximateClass(type, builtins);
  if (type.kind === "intersection") return { ...type, parts: type.parts.map((part) => approximate(part, builtins)) };
  if (type.kind !== "parameter" || !(type.symbol instanceof CapturedParameter)) return type;
  const { origin, parameter, siblings } = type.symbol;
  const isOut = origin.kind === "projection" && origin.variance === "out";
  const bound = isOut
    ? denotable(origin.type, builtins)
    : denotable(starBound(parameter, builtins, siblings), builtins);
  return substitute(type, () => bound);
}

function approximateClass(type: ClassType, builtins: Builtins): ClassType {
  let args: TypeArgument[] | undefined;
  for (let i = 0; i < type.args.length; i++) {
    const argument = approximateArgument(type.args[i], type.symbol.typeParameters[i], builtins);
    if (argument !== type.args[i]) (args ??= type.args.slice())[i] = argument;
  }
  if (!args && !(type.flags & INTERNAL_FLAGS)) return type;
  return classType(type.symbol, args ?? type.args, type.nullability, type.flags & ~INTERNAL_FLAGS);
}

function approximateArgument(
  argument: TypeArgument,
  parameter: TypeParameterSymbol | undefined,
  builtins: Builtins,
): TypeArgument {
  if (argument.kind === "star") return argument;
  const inner = argument.kind === "projection" ? argument.type : argument;
  const variance = argument.kind === "projection" ? argument.variance : parameter?.variance;
  const approximated = approximate(inner, builtins);
  if (inner.kind !== "parameter" || !(inner.symbol instanceof CapturedParameter)) {
    if (approximated === inner) return argument;
    return argument.kind === "projection" ? projection(argument.variance, approximated) : approximated;
  }
  const { origin, lowerBound } = inner.symbol;
  if (lowerBound && variance !== "out") {
    const lower = denotable(lowerBound, builtins);
    return parameter?.variance === "in" ? lower : projection("in", lower);
  }
  // A star says no less than `out` and a bound, unless the bound was another parameter's.
  const isBare = origin.kind === "star" && (inner.symbol.parameter === parameter || inner.symbol.bounds.length === 0);
  if (variance === "in" || isBare && variance !== "out") return STAR;
  return parameter?.variance === "out" ? approximated : projection("out", approximated);
}
