/** What an expected type asks of a lambda or a callable reference. */
import { ancestors, asAncestor } from "../../../jvm/model/hierarchy.ts";
import { type FunctionClass, functionClassOf } from "../../../jvm/model/mapped_types.ts";
import { allParameters } from "../../../jvm/model/overrides.ts";
import { allTypeParameters, classSubstitution, substitute } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag, type FunctionSymbol } from "../../../jvm/model/symbols.ts";
import {
  argumentType,
  type ClassType,
  classType,
  CONTEXT_COUNT_SHIFT,
  type Type,
  TypeFlag,
  UNKNOWN,
} from "../../../jvm/model/types.ts";
import type { Builtins } from "../builtins.ts";
import { starBound } from "../inference/capture.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { resolved, variableOf } from "../inference/type_variable.ts";
import { samMethodOf } from "./sam.ts";

export interface FunctionShape {
  /** Contexts, then the receiver, then the parameters. */
  readonly inputs: readonly Type[];
  readonly contextCount: number;
  readonly hasReceiver: boolean;
  readonly result: Type;
  readonly isSuspend: boolean;
  /** Set where the expected type is an interface that the function is converted to. */
  readonly sam: FunctionSymbol | undefined;
  /** It is that of another argument or branch, and nothing demands it. */
  readonly isBorrowed?: boolean;
}

const functionClasses = new WeakMap<ClassSymbol, FunctionClass | undefined>();

function plainFunctionClass(symbol: ClassSymbol): FunctionClass | undefined {
  if (!functionClasses.has(symbol)) functionClasses.set(symbol, functionClassOf(symbol.id));
  const found = functionClasses.get(symbol);
  return found?.isReflective ? undefined : found;
}

/** An open variable has the shape of a function type above it, or the inputs of one that shares a supertype with it. */
export function expectedShape(expected: Type, builtins: Builtins): FunctionShape | undefined {
  const type = expected.kind === "parameter" ? resolved(expected) : expected;
  if (type.kind === "class") return ownShape(type, builtins) ?? samShape(type, builtins);
  const variable = variableOf(type);
  if (!variable) return undefined;
  for (const bound of variable.upper.map(resolved)) {
    const shape = bound.kind === "class" ? ownShape(bound, builtins) ?? samShape(bound, builtins) : undefined;
    if (shape) return shape;
  }
  for (
    const sibling of [variable, ...variable.upper.flatMap((bound) => variableOf(bound) ?? [])].flatMap(({ lower }) =>
      lower
    )
  ) {
    const shape = inheritedShape(sibling, builtins);
    if (shape) return { ...shape, result: UNKNOWN, isBorrowed: true };
  }
  return undefined;
}

/** The function type that a value of this type is, if any: that of a `KProperty1`, or of a class that extends one. */
export function inheritedShape(type: Type, builtins: Builtins): FunctionShape | undefined {
  for (const part of classTypesOf(resolved(type))) {
    for (const ancestor of ancestors(part.symbol).keys()) {
      if (plainFunctionClass(ancestor)) return ownShape(asAncestor(part, ancestor)!, builtins);
    }
  }
  return undefined;
}

function withoutProjections({ symbol, args }: ClassType, builtins: Builtins): Type[] {
  return allTypeParameters(symbol).map((parameter, i) =>
    args[i] && argumentType(args[i]) || starBound(parameter, builtins)
  );
}

function ownShape(type: ClassType, builtins: Builtins): FunctionShape | undefined {
  const functionClass = plainFunctionClass(type.symbol);
  if (!functionClass) return undefined;
  const inputs = withoutProjections(type, builtins), result = inputs.pop()!;
  const hasReceiver = (type.flags & TypeFlag.ExtensionFunction) !== 0;
  const contextCount = type.flags >>> CONTEXT_COUNT_SHIFT;
  return { inputs, contextCount, hasReceiver, result, isSuspend: functionClass.isSuspend, sam: undefined };
}

function samShape(type: ClassType, builtins: Builtins): FunctionShape | undefined {
  const sam = samMethodOf(type.symbol);
  if (!sam) return undefined;
  const ground = classType(type.symbol, withoutProjections(type, builtins));
  const view = classSubstitution(asAncestor(ground, sam.owner as ClassSymbol)!);
  return {
    inputs: allParameters(sam).map((parameter) => substitute(parameter.type, view)),
    contextCount: sam.contexts.length,
    hasReceiver: sam.receiver !== undefined,
    result: substitute(sam.returnType, view),
    isSuspend: (sam.flags & Flag.Suspend) !== 0,
    sam,
  };
}

export function typeOfShape(shape: FunctionShape, builtins: Builtins): ClassType {
  const flags = (shape.hasReceiver ? TypeFlag.ExtensionFunction : 0) | shape.contextCount << CONTEXT_COUNT_SHIFT;
  return builtins.functionType(shape.inputs, shape.result, { isSuspend: shape.isSuspend, flags });
}

/** The inputs that a lambda names as parameters. */
export function valueInputs({ inputs, contextCount, hasReceiver }: FunctionShape): readonly Type[] {
  return inputs.slice(contextCount + Number(hasReceiver));
}
