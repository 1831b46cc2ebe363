/** Calls and creations whose callee is declared in the database. */
import { type Callee, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import { THIS } from "../../flow/models/spec.ts";
import { isFunctionValue, isTypeAccess, Kind } from "../database/kinds.ts";
import type { Callable } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import { settlesFlow } from "../models/call_models.ts";
import type { Body } from "./body.ts";
import { arrayOf, evaluate } from "./expressions.ts";
import { applyModels } from "./library_calls.ts";
import { fieldOf } from "./places.ts";
import { instanceOf, linkToOuter } from "./receivers.ts";
import { returnValue } from "./statements.ts";
import { lowerUnknownCall } from "./unknown_calls.ts";

/** A call with its operands evaluated. */
export interface Invocation {
  readonly node: Node;
  /** The receiver's expression, or 0. */
  readonly qualifier: Node;
  readonly receiver: Value;
  readonly receiverType: Type;
  readonly operands: readonly Node[];
  readonly args: readonly Value[];
}

/** A method call. */
export function lowerCall(body: Body, node: Node): Value {
  const { code, syntax, members, project, callable } = body;
  const callee = members.callable(syntax.binding[node]);
  const written = syntax.child(node, -1);
  const qualifier = isTypeAccess(syntax.kind[written]) ? 0 : written;
  const isImplicit = qualifier === 0 && callee !== undefined && !members.has(callee.id, "static") && written === 0;
  const receiver = isImplicit ? instanceOf(body, callee.owner, node) : evaluate(body, qualifier);
  const value = invoke(body, callee, withArguments(body, node, qualifier, receiver, syntax.type[qualifier]));
  if (project.nonLocalReturns.calls.has(node)) {
    code.maybe(() => returnValue(body, code.read(callable.body, node), node));
  }
  if (callee && members.neverReturns(callee)) code.throw(callee.body === 0 ? value : NO_VALUE, node);
  return value;
}

/** `new`, a lambda or a reference. */
export function lowerCreation(body: Body, node: Node): Value {
  const { code, syntax, types, members, project, callable } = body;
  const constructor = members.callable(syntax.binding[node]);
  // An enum's call of its superclass's constructor is written as a creation.
  const isDelegation = callable.isConstructor && syntax.parent[syntax.parent[node]] === callable.body &&
    syntax.index[syntax.parent[node]] === 0 && constructor?.owner !== callable.owner &&
    types.hasAncestor(constructor?.owner ?? 0, (name) => name === "java.lang.Enum");
  if (isDelegation) {
    lowerDelegation(body, node);
    return NO_VALUE;
  }
  const type = members.anonymous.get(node) ?? constructor?.owner ?? types.declarationOf(syntax.type[node]);
  const outer = evaluate(body, syntax.child(node, -2));
  const { operands, args } = withArguments(body, node, 0, NO_VALUE, type);
  const isKnown = type !== 0 && !(constructor && members.has(constructor.id, "notloaded"));
  const object = isKnown ? code.allocate(project.typeOf(type), node) : code.unknown(node);
  linkToOuter(body, object, type, outer, node);
  if (isFunctionValue(syntax.kind[node]) && args.length === 0) return object;
  const result = invoke(body, constructor, {
    node,
    qualifier: 0,
    receiver: object,
    receiverType: type,
    operands,
    args,
  });
  return result === NO_VALUE ? object : result;
}

/** A constructor's `this(…)` or `super(…)`. */
export function lowerDelegation(body: Body, node: Node): void {
  const { code, syntax, types, members, project, callable } = body;
  const constructor = members.callable(syntax.binding[node]);
  const outer = evaluate(body, syntax.child(node, -1));
  if (constructor?.body === 0 && syntax.children(node).length === 0) return;
  const self = instanceOf(body, callable.owner, node);
  if (constructor && outer !== NO_VALUE) linkToOuter(body, self, constructor.owner, outer, node);
  const call = withArguments(body, node, 0, self, callable.owner);
  const isModelled = constructor && project.callModels.written(constructor, 0).some(settlesFlow);
  if (constructor?.body || isModelled) return void invoke(body, constructor, call);
  // What a library's constructor keeps must not spread to the subclass's own fields.
  const inherited = code.unknown(node);
  invoke(body, constructor, { ...call, receiver: inherited });
  code.add(self, project.fields.inherited, code.derive([inherited], node), node);
  for (const content of [ELEMENT, MAP_KEY, MAP_VALUE]) {
    if (types.argumentsOf(constructor?.owner ?? 0).length > 0) {
      code.add(self, content, code.load(inherited, content, node), node);
    }
  }
}

function withArguments(body: Body, node: Node, qualifier: Node, receiver: Value, receiverType: Type): Invocation {
  const operands = body.syntax.children(node);
  return {
    node,
    qualifier,
    receiver,
    receiverType,
    operands,
    args: operands.map((operand) => evaluate(body, operand)),
  };
}

/** Gives the result. That of a constructor is `NO_VALUE`, unless a model marks the object as a source or as safe. */
export function invoke(body: Body, callee: Callable | undefined, written: Invocation): Value {
  const { code, members, project } = body;
  if (!callee || members.has(callee.id, "notloaded")) return lowerUnknownCall(body, callee, written);
  if (project.isDefaults(callee)) return invokeDefaults(body, callee, written);
  const call = withVarargsGathered(body, callee, written);
  const { node, receiver, args } = call;
  const targets = calleeOf(body, callee, call);

  const field = targets.selector === undefined ? project.fields.accessedBy(callee) : undefined;
  let result: Value | undefined;
  if (field) {
    const place = fieldOf(body, receiver, field, node);
    if (args.length > 0) place.write(args[0], node);
    result = args.length > 0 ? NO_VALUE : place.read();
  } else if (targets.targets.length > 0 || targets.selector !== undefined) {
    result = code.call({ ...targets, name: callee.name, receiver, args, site: node });
  } else code.mayThrow();
  const isRelay = project.isDefaults(body.callable) && project.callModels.originalOf(body.callable) === callee;
  if (isRelay) return result ?? NO_VALUE;
  const isAllSeen = callee.body !== 0 || targets.targets.length > 0 && body.locations.isInSource(callee.id);
  return applyModels(body, callee, call, result, isAllSeen);
}

function calleeOf({ syntax, types, members, project }: Body, callee: Callable, call: Invocation): Callee {
  const direct = { targets: callee.body === 0 ? [] : [project.functionOf(callee)] };
  const isFixed = callee.isConstructor ||
    (["static", "private", "final"] as const).some((modifier) => members.has(callee.id, modifier));
  if (isFixed || syntax.kind[call.qualifier] === Kind.Super) return direct;
  const given = types.isFunctionInterface(callee.owner)
    ? call.operands.map((operand) => types.declarationOf(syntax.type[operand]))
    : [];
  const virtual = project.dispatch(call.receiverType, callee, given);
  // A collector that keeps what it is given, says its model, is not also every lambda that collects.
  const isHolder = project.callModels.written(callee, call.receiverType).some((effect) =>
    effect.role === "summary" && effect.keepsValue && effect.output[0].kind === "Argument" &&
    effect.output[0].index === THIS
  );
  if (isHolder && members.functionalMethodOf(callee.owner) === callee) return { ...virtual, targets: [] };
  // Only an interface can be implemented by a function value, which the hierarchy leaves out.
  if (types.interfaces.has(callee.owner) || types.nameOf(callee.owner) === "java.lang.Object") return virtual;
  return virtual.targets.every((target) => target === direct.targets[0]) ? direct : virtual;
}

/** Calls the copy of the `$default` for these masks, and applies the models of the function that it stands for. */
function invokeDefaults(body: Body, defaults: Callable, call: Invocation): Value {
  const { code, syntax, members, project } = body;
  const { node, operands, args } = call;
  const original = project.callModels.originalOf(defaults);
  const hasDispatch = original
    ? !original.isConstructor && !members.has(original.id, "static") && !members.localFunctions.has(original.id)
    : !defaults.isConstructor && body.types.declarationOf(members.typeOfParameter(defaults, 0)) === defaults.owner;
  const first = Number(hasDispatch);
  const end = original ? first + original.parameters.length : args.length - 2;
  const isLocal = !hasDispatch && !defaults.isConstructor && members.declaredAt.has(defaults.owner);
  const receiver = hasDispatch
    ? args[0]
    : isLocal
    ? code.allocate(project.typeOf(defaults.owner), node)
    : call.receiver;

  let result: Value | undefined;
  const name = defaults.name.replace(/\$default$/, "");
  if (defaults.body !== 0) {
    const masks = new Map<number, number>();
    for (let i = end; i < operands.length - 1; i++) {
      if (syntax.kind[operands[i]] === Kind.IntegerLiteral) {
        masks.set(defaults.parameters[i], Number(syntax.text.get(operands[i])));
      }
    }
    result = code.call({ targets: [project.functionOf(defaults, masks)], name, receiver, args, site: node });
  } else code.mayThrow();
  const [qualifier, receiverType] = hasDispatch ? [operands[0], syntax.type[operands[0]]] : [0, call.receiverType];
  const trimmed = {
    node,
    qualifier,
    receiver,
    receiverType,
    operands: operands.slice(first, end),
    args: args.slice(first, end),
  };
  const callee = original ?? defaults.narrowed(name, first, end);
  return applyModels(body, callee, trimmed, result, defaults.body !== 0);
}

/** The call with one argument for each parameter. A `vararg` need not come last. */
function withVarargsGathered(body: Body, callee: Callable, call: Invocation): Invocation {
  const { syntax, types, members } = body;
  const position = callee.parameters.findIndex((parameter) => members.varargs.has(parameter));
  if (position < 0) return call;
  const count = Math.max(0, call.args.length - callee.parameters.length + 1);
  const [elements, values] = [call.operands, call.args].map((list) => list.slice(position, position + count));
  const type = members.typeOfParameter(callee, position);
  const isWhole = count === 1 && types.dimensionsOf(syntax.type[elements[0]]) === types.dimensionsOf(type);
  return isWhole ? call : {
    ...call,
    operands: call.operands.toSpliced(position, count, elements[0] ?? 0),
    args: call.args.toSpliced(position, count, arrayOf(body, elements, values, type, call.node)),
  };
}
