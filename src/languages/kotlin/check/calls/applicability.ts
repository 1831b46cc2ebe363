/** Whether one candidate can take a call's receivers and arguments. */
import { isSubclass } from "../../../jvm/model/hierarchy.ts";
import { classSubstitution, substitute, type Substitution } from "../../../jvm/model/substitution.ts";
import { CONSTRUCTOR_NAME, Flag, type FunctionSymbol, type ParameterSymbol } from "../../../jvm/model/symbols.ts";
import { allowsNull, NONE, type Type, TypeFlag } from "../../../jvm/model/types.ts";
import { acceptsNull, isNothing, isUnit } from "../builtins.ts";
import type { Checker } from "../checker.ts";
import { resolved, TypeVariable, variableOf } from "../inference/type_variable.ts";
import type { Candidate, Receiver } from "../lookup/candidate.ts";
import { typeOfCallable } from "../lookup/members.ts";
import { isOpaque, mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import { hasTrait, isOperator, Trait } from "../lookup/traits.ts";
import { isOutOfReach, isVisible } from "../lookup/visibility.ts";
import { type ArgumentMapping, mapArguments, NO_ARGUMENTS } from "./argument_mapping.ts";
import { type CallArgument, type CallSite, stillPending } from "./call_site.ts";
import { findContextArgument } from "./receivers.ts";
import { expectedShape, inheritedShape, typeOfShape } from "./function_shape.ts";
import { isSamConstructor } from "./sam.ts";

export type ArgumentConversion = "sam" | "suspend" | undefined;

/** A candidate that fits. Its constraints are on the solver's trail until someone undoes them. */
export interface Attempt {
  readonly site: CallSite;
  readonly candidate: Candidate;
  readonly mapping: ArgumentMapping;
  readonly variables: readonly TypeVariable[];
  readonly typeArguments: readonly Type[];
  readonly substitution: Substitution;
  /** For each argument, the type that it must have, and how it is made to. */
  readonly expected: readonly Type[];
  readonly conversions: readonly ArgumentConversion[];
  readonly contexts: readonly Receiver[];
  /** It fits only if types that we cannot see allow it. */
  readonly isAssumed: boolean;
}

/** On failure, nothing stays on the trail. */
export function attempt(checker: Checker, site: CallSite, candidate: Candidate): Attempt | undefined {
  const { solver } = checker, { symbol, typing, dispatch, extension, typeParameters } = candidate;
  if (extension && cannotBe(extension.type, typing.receiver!.type)) return undefined;
  const takesArguments = typing.kind === "function" && site.reference !== "any";
  const mapping = takesArguments ? mapArguments(typing, site.args) : NO_ARGUMENTS;
  if (!mapping || !takesArguments && site.args.length > 0) return undefined;
  if (site.typeArguments.length > 0 && site.typeArguments.length !== typeParameters.length) return undefined;
  if (dispatch && allowsNull(dispatch.type) && !solver.isLenient) return undefined;
  // Code that suppresses the error can call a library's internal function.
  if (!isVisible(symbol, checker.frame.owner) && !(solver.isLenient && symbol.visibility === "internal")) {
    return undefined;
  }
  if (!solver.isLenient && isOutOfReach(candidate, checker.scope.file.unit)) return undefined;
  if (
    (site.form === "operator" || site.form === "implicit") && !isOperator(typing) && symbol.name !== CONSTRUCTOR_NAME
  ) {
    return undefined;
  }
  const { checkpoint } = solver, result = constrainCall(checker, site, candidate, mapping);
  if (result && !hasTrait(symbol, Trait.Hidden)) return result;
  solver.undo(checkpoint);
  return undefined;
}

/** A cheap refusal of most extensions, before any variable is made. */
function cannotBe(actual: Type, wanted: Type): boolean {
  if (actual.kind !== "class" || wanted.kind !== "class" || wanted.flags & TypeFlag.Flexible) return false;
  return !isSubclass(actual.symbol, wanted.symbol) && wanted.symbol.id !== "kotlin/Any" && !isNothing(actual) &&
    !mayHaveUnknownAncestors(actual.symbol);
}

function constrainCall(checker: Checker, site: CallSite, candidate: Candidate, mapping: ArgumentMapping) {
  const { solver } = checker, { typing, extension } = candidate;
  const { variables, typeArguments, substitution } = instantiate(checker, site, candidate);
  if (site.typeArguments.length > 0 && !solver.isLenient && !meetsBounds(checker, site, candidate, substitution)) {
    return undefined;
  }
  solver.assumed = false;
  if (extension) {
    if (!solver.constrain(extension.type, substitute(typing.receiver!.type, substitution))) return undefined;
    if (!mayBindOn(extension.type, site, candidate, solver.assumed)) return undefined;
  }
  const expected: Type[] = [], conversions: ArgumentConversion[] = [];
  for (let i = 0; i < mapping.parameters.length; i++) {
    const argument = site.args[i], parameter = (typing as FunctionSymbol).parameters[mapping.parameters[i]];
    expected.push(substitute(declaredTypeFor(argument, parameter), substitution));
    const conversion = constrainArgument(checker, argument, expected[i]);
    if (conversion === false) return undefined;
    // A reference converts none of its arguments, unless converting is all that it does.
    if (conversion && site.reference && !isSamConstructor(candidate.symbol)) return undefined;
    conversions.push(conversion);
  }
  const contexts: Receiver[] = [];
  for (const parameter of typing.contexts) {
    const value = findContextArgument(checker, site, substitute(parameter.type, substitution));
    if (!value) return undefined;
    contexts.push(value);
  }
  const isAssumed = solver.assumed;
  const result = {
    site,
    candidate,
    mapping,
    variables,
    typeArguments,
    substitution,
    expected,
    conversions,
    contexts,
    isAssumed,
  };
  return fitsReference(checker, result) ? result : undefined;
}

/**
 * A receiver that we cannot see into may have a member that hides any extension. Still bound are the scope functions,
 * which classes do not redeclare, and a function declared for a type that we cannot see into either.
 */
function mayBindOn(actual: Type, site: CallSite, { symbol, typing }: Candidate, isAssumed: boolean): boolean {
  const wanted = typing.receiver!.type;
  if (isOpaque(wanted) && isOpaque(actual) && symbol.kind === "function") return true;
  if (actual.kind !== "unknown") {
    return !isAssumed || actual.kind === "class" && wanted.kind === "class" && isSubclass(actual.symbol, wanted.symbol);
  }
  return wanted.kind === "parameter" && symbol.unit.packageName === "kotlin" &&
    (site.form === "infix" || site.args.length === 1 && site.args[0].pending !== undefined);
}

function instantiate({ solver }: Checker, site: CallSite, { typeParameters, view, expansion }: Candidate) {
  if (typeParameters.length === 0 && !expansion) return { variables: NONE, typeArguments: NONE, substitution: view };
  const variables: TypeVariable[] = [];
  const typeArguments = typeParameters.map((_, i) => site.typeArguments[i] ?? (variables[i] = new TypeVariable()).type);
  const own: Substitution = (parameter) => typeArguments[typeParameters.indexOf(parameter)];
  const aliased = expansion && substitute(expansion, own);
  const outer = aliased?.kind === "class" ? classSubstitution(aliased) : view;
  const substitution: Substitution = (parameter) => own(parameter) ?? outer(parameter);
  variables.forEach((variable, i) => solver.declareBounds(variable, typeParameters[i], substitution));
  return { variables: variables.filter(Boolean), typeArguments, substitution };
}

/** Overloads may differ in nothing but the bounds that written type arguments must meet. */
function meetsBounds({ solver }: Checker, site: CallSite, { typeParameters }: Candidate, substitution: Substitution) {
  return site.typeArguments.every((argument, i) =>
    !argument || typeParameters[i].bounds.every((bound) => solver.constrain(argument, substitute(bound, substitution)))
  );
}

export function isSpread({ spread, name }: CallArgument): boolean {
  return spread || name !== undefined;
}

/** A `vararg` takes elements, unless an array is spread into it or given to it by name. */
export function declaredTypeFor(argument: CallArgument, parameter: ParameterSymbol): Type {
  return !isSpread(argument) && parameter.varargElement || parameter.type;
}

/** False where the argument does not fit. */
function constrainArgument(checker: Checker, argument: CallArgument, expected: Type): ArgumentConversion | false {
  const { solver, builtins } = checker, pending = stillPending(argument), { type } = argument.value;
  if (pending) return pending.fits(expected) && (expectedShape(expected, builtins)?.sam && "sam");
  // The type of `if (c) { a -> … } else { b -> … }` is open until its lambdas are analysed, and they need this shape.
  const sam = variableOf(type) && expected.kind === "class" ? expectedShape(expected, builtins) : undefined;
  if (sam?.sam && isAwaitingLambda(type)) return solver.constrain(type, typeOfShape(sam, builtins)) && "sam";
  if (solver.constrain(type, expected)) return undefined;
  const wanted = expected.kind === "class" ? expectedShape(expected, builtins) : undefined;
  if (!wanted?.sam && !wanted?.isSuspend) return false;
  // What a reference is given may still be open, as in `lambdas.map(::FunInterface)`.
  const actual = variableOf(resolved(type))?.lower[0] ?? type, given = inheritedShape(actual, builtins);
  if (!given || given.isSuspend && !wanted.isSuspend || allowsNull(resolved(actual)) && !acceptsNull(expected)) {
    return false;
  }
  const converted = typeOfShape({ ...given, isSuspend: wanted.isSuspend }, builtins);
  const target = typeOfShape(
    wanted.sam && isUnit(wanted.result) ? { ...wanted, result: given.result } : wanted,
    builtins,
  );
  return solver.constrain(converted, target) && (wanted.sam ? "sam" : "suspend");
}

function isAwaitingLambda(type: Type): boolean {
  const variable = variableOf(type)!;
  return variable.standsForFunction || variable.lower.some((lower) => variableOf(lower)?.standsForFunction);
}

function fitsReference({ solver }: Checker, result: Attempt): boolean {
  const { reference } = result.site;
  if (typeof reference !== "object") return true;
  if (result.candidate.symbol.flags & Flag.Suspend && !reference.isSuspend) return false;
  return !reference.result || solver.constrain(resultTypeOf(result), reference.result);
}

/** Asks for the callee's return type, which may have to be inferred from its body. */
export function resultTypeOf({ candidate, substitution }: Attempt): Type {
  return substitute(typeOfCallable(candidate.typing), substitution);
}
