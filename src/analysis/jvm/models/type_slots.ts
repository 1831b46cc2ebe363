/** Where the values of each type variable lie in the operands of a call. */
import type { Spec, Token } from "../../flow/models/spec.ts";
import type { CodeBase } from "../database/code_base.ts";
import type { Type } from "../database/types.ts";

/** A place that holds values of a type variable. */
export interface Slot {
  readonly variable: Type;
  readonly spec: Spec;
  /** Whether the callee takes values from it, or puts them there. */
  readonly direction: "takes" | "gives";
}

/** The variable of a slot that is declared `*`. */
export const STAR: Type = -1;

/** The types of a function value's parameters and result. */
export interface FunctionShape {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** They describe or compare values of their argument, but hold none. */
const HOLDS_NOTHING = /^(java\.lang\.(Class|Comparable|Enum)|java\.util\.Comparator|kotlin\.reflect\.\w+)$/;
const MAP = /^java\.util\.Map(\$Entry)?$/;
const TUPLE = /^kotlin\.(Pair|Triple)$/;
const MAX_DEPTH = 6;

/** The slots of a value at `spec`. Its contents also go the other way if they are `in`, or invariant and `isMutable`. */
export function slotsOf(
  base: CodeBase,
  type: Type,
  spec: Spec,
  direction: Slot["direction"],
  isMutable: boolean,
): Slot[] {
  const { types } = base;
  const slots: Slot[] = [];
  const opposite = direction === "takes" ? "gives" : "takes";
  const visit = (type: Type, spec: Spec, direction: Slot["direction"], isOutermost: boolean, depth: number): void => {
    if (depth > MAX_DEPTH) return;
    if (types.variables.has(type)) {
      slots.push({ variable: type, spec, direction });
      for (const bound of types.boundsOf(type)) {
        // A `T : S` is an `S`, but not every `S` is a `T`.
        if (direction === "takes" || !types.variables.has(bound)) visit(bound, spec, direction, isOutermost, depth + 2);
      }
      return;
    }
    const component = types.components.get(type);
    const parts = component ? [component] : HOLDS_NOTHING.test(types.nameOf(type)) ? [] : types.argumentsOf(type);
    parts.forEach((part, i) => {
      const inner = [...spec, component ? { kind: "Element" } as const : contentOf(base, type, i)];
      const variance = types.varianceOf(part);
      const held = variance ? types.boundsOf(part)[0] ?? 0 : part;
      if (variance === "out" && ["", "java.lang.Object"].includes(types.nameOf(held)) && isPlain(base, held)) {
        slots.push({ variable: STAR, spec: inner, direction });
      }
      if (variance !== "in") visit(held, inner, direction, false, depth + 1);
      if (isOutermost && (variance === "in" || !variance && isMutable)) visit(held, inner, opposite, false, depth + 1);
    });
  };
  visit(type, spec, direction, true, 0);
  return slots;
}

function isPlain({ types }: CodeBase, type: Type): boolean {
  return !types.variables.has(type) && !types.components.has(type);
}

/** Where an object of a generic class keeps the values of one of its type arguments. */
function contentOf({ types }: CodeBase, type: Type, position: number): Token {
  const [name, count] = [types.nameOf(type), types.argumentsOf(type).length];
  if (count === 1) return { kind: "Element" };
  if (count === 2 && types.hasAncestor(type, (ancestor) => MAP.test(ancestor))) {
    return { kind: position === 0 ? "MapKey" : "MapValue" };
  }
  if (TUPLE.test(name)) return { kind: "Field", name: `${name}.${["first", "second", "third"][position]}` };
  // A subclass nearly always passes its last parameters on in order, so they are counted from the end.
  return position === count - 1
    ? { kind: "Element" }
    : { kind: "Field", name: `<type argument>.part ${count - position}` };
}

/** Undefined unless the type is a function interface or has one abstract method. */
export function shapeOf(base: CodeBase, type: Type): FunctionShape | undefined {
  const { types, members } = base;
  const plain = (argument: Type) => types.varianceOf(argument) ? types.boundsOf(argument)[0] ?? 0 : argument;
  const given = types.argumentsOf(type).map(plain);
  if (types.isFunctionInterface(type)) {
    const last = given.at(-2) ?? 0;
    return types.nameOf(last) === "kotlin.coroutines.Continuation"
      ? { parameters: given.slice(0, -2), result: plain(types.argumentsOf(last)[0] ?? 0) }
      : { parameters: given.slice(0, -1), result: given.at(-1) ?? 0 };
  }
  const method = members.functionalMethodOf(type);
  if (!method) return undefined;
  const declared = types.argumentsOf(method.owner);
  // An interface such as `UnaryOperator<T>` inherits its method, and gives its one argument for every parameter.
  const actual = (type: Type) => declared.includes(type) ? given[declared.indexOf(type)] ?? given.at(-1) ?? 0 : type;
  return {
    parameters: method.parameters.map((_, i) => actual(members.typeOfParameter(method, i))),
    result: actual(method.returnType),
  };
}
