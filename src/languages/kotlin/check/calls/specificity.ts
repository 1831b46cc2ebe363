/** Choosing among the candidates of one level that all fit. */
import { PRIMITIVE_BY_KOTLIN_ID } from "../../../jvm/model/mapped_types.ts";
import { substitute, type Substitution } from "../../../jvm/model/substitution.ts";
import { type FunctionSymbol, ParameterFlag } from "../../../jvm/model/symbols.ts";
import { Nullability, type Type } from "../../../jvm/model/types.ts";
import type { Checker } from "../checker.ts";
import { TypeVariable } from "../inference/type_variable.ts";
import { type Candidate } from "../lookup/candidate.ts";
import { type Attempt, declaredTypeFor } from "./applicability.ts";
import { expectedShape, typeOfShape } from "./function_shape.ts";
import { isSamConstructor } from "./sam.ts";

/** The most specific one, or several where none is. */
export function mostSpecific(checker: Checker, attempts: readonly Attempt[]): readonly Attempt[] {
  const unconverted = attempts.filter(({ conversions }) => conversions.every((conversion) => !conversion));
  for (
    const group of unconverted.length > 0 && unconverted.length < attempts.length ? [attempts, unconverted] : [attempts]
  ) {
    for (const prefersNonGeneric of [false, true]) {
      const best = group.filter((a) => group.every((b) => a === b || isAsSpecific(checker, a, b, prefersNonGeneric)));
      const chosen = breakTies(checker, best);
      if (chosen.length === 1) return chosen;
    }
  }
  return attempts;
}

/** The types that a candidate declares for the call's receiver and arguments. */
export function declaredInputs({ builtins }: Checker, attempt: Attempt, substitution: Substitution): Type[] {
  const { site, candidate: { typing }, mapping, conversions } = attempt;
  const inputs = mapping.parameters.map((index, i) => {
    const type = substitute(declaredTypeFor(site.args[i], (typing as FunctionSymbol).parameters[index]), substitution);
    const shape = conversions[i] === "sam" ? expectedShape(type, builtins) : undefined;
    return shape ? typeOfShape(shape, builtins) : type;
  });
  return typing.receiver ? [...inputs, substitute(typing.receiver.type, substitution)] : inputs;
}

/** Whether `a` could pass its own parameters on to `b`. */
function isAsSpecific(checker: Checker, a: Attempt, b: Attempt, prefersNonGeneric: boolean): boolean {
  const { solver } = checker, { typeParameters, view } = b.candidate;
  if (prefersNonGeneric) {
    if (a.candidate.typeParameters.length > 0) return false;
    if (typeParameters.length > 0) return true;
  }
  const { checkpoint, isLenient } = solver;
  solver.isLenient = false;
  const variables = typeParameters.map(() => new TypeVariable());
  const substitution: Substitution = (parameter) =>
    variables[typeParameters.indexOf(parameter)]?.type ?? view(parameter);
  variables.forEach((variable, i) => solver.declareBounds(variable, typeParameters[i], substitution));
  const own = declaredInputs(checker, a, a.candidate.view), other = declaredInputs(checker, b, substitution);
  const passes = own.every((type, i) =>
    !other[i] ||
    !isBoxAgainstPrimitive(type, other[i]) && (solver.constrain(type, other[i]) || isPreferredNumber(type, other[i]))
  );
  solver.undo(checkpoint);
  solver.isLenient = isLenient;
  return passes;
}

function isBoxAgainstPrimitive(a: Type, b: Type): boolean {
  return a.kind === "class" && b.kind === "class" && a.symbol === b.symbol && PRIMITIVE_BY_KOTLIN_ID.has(a.symbol.id) &&
    a.nullability === Nullability.Platform && b.nullability === Nullability.NotNull;
}

/** An integer literal fits several types, and would rather be the earlier of these. */
const NUMBER_ORDERS = ["Int Long", "Int Short Byte", "UInt ULong", "UInt UShort UByte"]
  .map((names) => names.split(" ").map((name) => `kotlin/${name}`));

function isPreferredNumber(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class") return false;
  return NUMBER_ORDERS.some((order) =>
    order.includes(a.symbol.id) && order.indexOf(a.symbol.id) < order.indexOf(b.symbol.id)
  );
}

function breakTies(checker: Checker, tied: readonly Attempt[]): readonly Attempt[] {
  const costs: readonly ((attempt: Attempt) => number)[] = [
    ({ candidate: { typing } }) =>
      Number(typing.kind === "function" && typing.parameters.some(({ flags }) => flags & ParameterFlag.Vararg)),
    ({ mapping }) => mapping.defaultCount,
    ({ candidate }) => Number(isSamConstructor(candidate.symbol)),
    ({ candidate }) => -candidate.typing.contexts.length,
    ({ candidate }) => isMember(candidate) ? 0 : Number(candidate.symbol.unit !== checker.scope.file.unit),
    ({ candidate }) => isMember(candidate) ? 0 : checker.scope.file.symbols.distanceTo(candidate.symbol),
  ];
  for (const cost of costs) {
    if (tied.length < 2) return tied;
    const least = Math.min(...tied.map(cost));
    tied = tied.filter((attempt) => cost(attempt) === least);
  }
  // A receiver's members come in order of preference, and a class declares no two that tie.
  return tied.length > 1 && tied.every(({ candidate }) => isMember(candidate)) ? [tied[0]] : tied;
}

function isMember({ dispatch, extension }: Candidate): boolean {
  return dispatch !== undefined && !extension;
}
