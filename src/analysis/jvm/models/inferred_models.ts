/**
 * The flow through a library method that has no model. Generic code cannot make up values of its type variables, so
 * what it gives of one comes from where it takes that one. Anything else that it gives may be made from its operands.
 */
import type { Summary } from "../../flow/models/model.ts";
import { type Spec, THIS } from "../../flow/models/spec.ts";
import type { CodeBase } from "../database/code_base.ts";
import type { Callable } from "../database/members.ts";
import type { Type } from "../database/types.ts";
import { shapeOf, type Slot, slotsOf, STAR } from "./type_slots.ts";

/** An argument, a result, or a parameter or result of a callback. */
interface Operand {
  readonly spec: Spec;
  readonly type: Type;
  readonly direction: Slot["direction"];
  readonly slots: readonly Slot[];
}

/** The names of methods that put their arguments in their receiver. */
export const MUTATOR =
  /^(append|add|put|set|insert|write|print|push|offer|enqueue|send|trySend|emit|tryEmit|yield|post|complete|resume|compute|merge|replace|update|fill|getAnd|getOrPut|getOrSet|compareAndSet|lazySet|plusAssign|initCause)(?![a-km-z])/;
const IMMUTABLE = /^java\.(lang\.(String|CharSequence|Object)|io\.File|nio\.file\.Path|math\.\w+)$/;
const RESULT: Spec = [{ kind: "ReturnValue", index: 0 }];

/** The path of an argument, or of the receiver. */
export function argument(index: number): Spec {
  return [{ kind: "Argument", index }];
}

/** A summary by which the output is made from the input. */
export function taints(input: Spec, output: Spec): Summary {
  return { role: "summary", input, output, keepsValue: false };
}

function moves(input: Spec, output: Spec): Summary {
  return { role: "summary", input, output, keepsValue: true };
}

/** `callbacks` are the positions at which the call passes a function value. */
export function inferSummaries(base: CodeBase, callable: Callable, callbacks: readonly number[]): Summary[] {
  const { types, members } = base;
  const { id, name, owner, isConstructor } = callable;
  const isStatic = members.has(id, "static");
  if (name === "clear" && callable.parameters.length === Number(isStatic)) {
    const emptied = argument(isStatic ? 0 : THIS);
    return [moves([...emptied, { kind: "WithoutElement" }], emptied)];
  }
  if (name === "clone" && types.components.has(owner)) {
    return [moves([...argument(THIS), { kind: "WithElement" }], RESULT)];
  }
  const property = beanProperty(base, callable);
  if (property) return [property];

  const operands = operandsOf(base, callable, callbacks);
  const summaries = movesOfVariables(base, operands.flatMap(({ slots }) => slots));
  const isMoved = (end: "input" | "output") => ({ slots }: Operand) =>
    slots.some(({ spec }) => summaries.some((summary) => summary[end] === spec));
  const hasText = ({ type }: Operand) => !types.isScalar(type);
  const ingredients = operands.filter((operand) =>
    operand.direction === "takes" && hasText(operand) && !isMoved("input")(operand)
  );
  const products = operands.filter((operand) =>
    operand.direction === "gives" && hasText(operand) && !isMoved("output")(operand)
  );
  for (const { spec } of products) {
    const isResult = spec.length === 1;
    for (const { spec: input } of ingredients) if (isResult || input.length === 1) summaries.push(taints(input, spec));
    // What a builder's block is given, it fills.
    if (isResult && !isConstructor && /^build/.test(name)) {
      for (const filled of products) if (filled.spec !== spec) summaries.push(taints(filled.spec, spec));
    }
  }
  return [...summaries, ...absorptions(base, callable, ingredients)];
}

function operandsOf(base: CodeBase, callable: Callable, callbacks: readonly number[]): Operand[] {
  const { types, members } = base;
  const { id, name, owner, isConstructor, returnType } = callable;
  const operands: Operand[] = [];
  const add = (spec: Spec, type: Type, direction: Slot["direction"], isMutable = false) => {
    const slots = slotsOf(base, type, spec, direction, isMutable);
    const isResult = direction === "gives" && spec.length === 1;
    operands.push({ spec, type, direction, slots: slots.filter((slot) => !isResult || slot.direction === "gives") });
  };
  const isStatic = members.has(id, "static");
  const mutates = MUTATOR.test(name);
  if (isConstructor) add(argument(THIS), owner, "gives");
  else {
    add(RESULT, returnType, "gives");
    if (!isStatic) add(argument(THIS), owner, "takes", mutates);
  }
  callable.parameters.forEach((_, position) => {
    const type = members.typeOfParameter(callable, position);
    const shape = callbacks.includes(position) ? shapeOf(base, type) : undefined;
    if (!shape) {
      const isMutable = mutates && isStatic && position === 0;
      return void (types.isFunctionInterface(type) || add(argument(position), type, "takes", isMutable));
    }
    const isBlock = types.isScalar(shape.result) && /^build/.test(name);
    shape.parameters.forEach((parameter, index) =>
      add([...argument(position), { kind: "Parameter", index }], parameter, "gives", isBlock)
    );
    add([...argument(position), ...RESULT], shape.result, "takes");
  });
  return operands;
}

function movesOfVariables({ types }: CodeBase, slots: readonly Slot[]): Summary[] {
  const taken = Map.groupBy(slots.filter(({ direction }) => direction === "takes"), ({ variable }) => variable);
  return slots.filter(({ direction, variable }) => direction === "gives" && variable !== STAR).flatMap((given) => {
    // With no source of its own, a variable is what a cast or a filter narrows something else to.
    const sources = [given.variable, ...types.boundsOf(given.variable), STAR].map((variable) => taken.get(variable));
    const isElsewhere = ({ spec }: Slot) => JSON.stringify(spec) !== JSON.stringify(given.spec);
    return (sources.find(Boolean) ?? []).filter(isElsewhere).map(({ spec }) => moves(spec, given.spec));
  });
}

/** A method such as `append` taints its receiver, and may return it. */
function absorptions({ types, members }: CodeBase, callable: Callable, ingredients: readonly Operand[]): Summary[] {
  const { id, name, owner, returnType, isConstructor } = callable;
  const position = !members.has(id, "static") ? THIS : members.extensions.has(id) ? 0 : undefined;
  if (position === undefined || isConstructor) return [];
  const type = position === THIS ? owner : members.typeOfParameter(callable, 0);
  const isFluent = types.declarationOf(type) !== 0 && types.declarationOf(returnType) === types.declarationOf(type);
  const mutates = MUTATOR.test(name)
    ? isFluent || types.isScalar(returnType)
    : isFluent && /Builder$/.test(types.nameOf(type));
  // `setString(1, text)` binds a parameter, which is how text is kept out of a statement.
  const binds = /^set[A-Z]/.test(name) && callable.signature[0] === "int";
  if (!mutates || binds || IMMUTABLE.test(types.nameOf(type)) || types.argumentsOf(type).length > 0) return [];
  const receiver = argument(position);
  return [
    ...ingredients.filter(({ spec }) => JSON.stringify(spec) !== JSON.stringify(receiver)).map(({ spec }) =>
      taints(spec, receiver)
    ),
    ...isFluent ? [moves(receiver, RESULT)] : [],
  ];
}

/** `setX` and `getX` of a class that has both share a field, which keeps its properties apart. */
function beanProperty({ types, members }: CodeBase, callable: Callable): Summary | undefined {
  const [, verb, property] = /^(get|set)([A-Z].*)$/.exec(callable.name) ?? [];
  if (!verb || members.has(callable.id, "static") || types.argumentsOf(callable.owner).length > 0) return undefined;
  const find = (name: string, arity: number) =>
    members.callablesOf(callable.owner).find((method) => method.name === name && method.parameters.length === arity);
  const [getter, setter] = [find(`get${property}`, 0), find(`set${property}`, 1)];
  if (!getter || !setter || types.isScalar(getter.returnType) || !types.isScalar(setter.returnType)) return undefined;
  const name = `${types.nameOf(callable.owner)}.${property[0].toLowerCase()}${property.slice(1)}`;
  const field: Spec = [...argument(THIS), { kind: "Field", name }];
  if (callable === getter) return moves(field, RESULT);
  return verb === "set" && callable.parameters.length === 1 ? moves(argument(0), field) : undefined;
}
