/** Calls and properties of code that is not in the database, such as a framework whose jar is absent. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { Effect } from "../../flow/models/model.ts";
import { type Spec, THIS } from "../../flow/models/spec.ts";
import { type Guess, guessModels, type UnknownCall } from "../absent/guessed_models.ts";
import { accessorName } from "../absent/guessed_types.ts";
import { Kind } from "../database/kinds.ts";
import { type Callable, simpleName } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import { settlesFlow } from "../models/call_models.ts";
import { argument, MUTATOR, taints } from "../models/inferred_models.ts";
import { applySettled } from "../security/conditional_kinds.ts";
import type { Body } from "./body.ts";
import { type Invocation, invoke } from "./calls.ts";
import { evaluate } from "./expressions.ts";
import { isCallback, libraryCall, named } from "./library_calls.ts";
import type { Place } from "./places.ts";
import { instanceOf } from "./receivers.ts";

/** By convention these give a number or a boolean. */
const GIVES_SCALAR =
  /^(to(Int|Long|Short|Double|Float|Boolean)\w*|(is|has)[A-Z]\w*|size|length|count|contains\w*|equals\w*|(starts|ends)With|matches|exists|any|all|none|hashCode|compareTo|\w*[iI]ndexOf\w*|get(Int|Long|Double|Float|Boolean)\w*)$/;
/** What these give is in their receiver, and not made of the key. */
const TAKES_KEY = /^get(IfPresent|OrNull|OrDefault|Value|String|Property|Attribute)?$/;
const RESULT: Spec = [{ kind: "ReturnValue", index: 0 }];
/** How many parameters of a lambda are given the receiver's taint. */
const LAMBDA_PARAMETERS = 2;

/** `standIn` is the callee of an unconfirmed call, which has an owner and a name. */
export function lowerUnknownCall(body: Body, standIn: Callable | undefined, written: Invocation): Value {
  const { code, syntax, types, unbound, project } = body;
  const { node } = written;
  const isConstructor = standIn?.isConstructor ?? syntax.kind[node] !== Kind.Call;
  const owner = standIn?.owner ?? (isConstructor ? written.receiverType : 0);
  const name = isConstructor ? simpleName(types.nameOf(owner)) : standIn?.name ?? unbound.callAt(node)?.name ?? "";
  const unknown = describe(body, name, owner, isConstructor, written);
  const guess = unknown && guessModels(project.models, project.guessedTypes.outline, unknown);
  const callees = unknown && !isConstructor && (!guess || unknown.owner?.type)
    ? project.sourceCallees.of(unknown, node)
    : [];
  if (callees.length > 0) {
    return code.merge(callees.map((callee) => invokeByName(body, callee, written, unknown!)), node);
  }
  const call = alignedWith(body, guess, written);
  const isCreation = isConstructor || guess?.shape === "constructor";

  const callbacks = call.args.flatMap((arg, i) => arg !== NO_VALUE && isCallback(body, 0, call.operands[i]) ? i : []);
  const isScalar = !isCreation && (GIVES_SCALAR.test(name) || types.isScalar(syntax.type[node]));
  const modelled = guess?.effects.map((effect) => withBlockAsReceiver(body, call, effect)) ?? [];
  const effects = modelled.some(settlesFlow) ? modelled : [
    ...modelled,
    ...defaultTaint(name, call, callbacks, isCreation ? argument(THIS) : isScalar ? undefined : RESULT),
  ];
  code.mayThrow();
  const results = isCreation ? [call.receiver] : [];
  const [result = NO_VALUE] = applySettled(
    body,
    call,
    { ...libraryCall(body, name, call, () => 0), callbacks, results },
    effects,
    modelled,
  );
  return isCreation
    ? result
    : named(body, name, written, result === NO_VALUE && !isScalar ? code.unknown(node) : result);
}

/** A name that is not bound, taken as a property: a field of its receiver, with the models of its accessors. */
export function unknownProperty(body: Body, node: Node): Place {
  const { code, syntax, project, unbound } = body;
  const name = unbound.nameAt(node)?.name ?? "";
  const qualifier = syntax.child(node, 0);
  const receiver = evaluate(body, qualifier);
  const content = project.fields.unknown(name);
  const viaAccessor = (verb: "get" | "set", operands: Node[], args: Value[], plainly: () => Value) => {
    const written = { node, qualifier, receiver, receiverType: syntax.type[qualifier], operands, args };
    const unknown = describe(body, accessorName(verb, name), 0, false, written);
    const [accessor] = unknown?.owner?.type ? project.sourceCallees.of(unknown, node) : [];
    if (accessor) return invokeByName(body, accessor, written, unknown!);
    const isClassName = /^[A-Z]/.test(name);
    const guess = unknown && !isClassName && guessModels(project.models, project.guessedTypes.outline, unknown);
    if (!guess) return plainly();
    const call = alignedWith(body, guess, written);
    // A top-level `getValue` is more likely a function than the getter of `value`.
    const isSettled = guess.effects.some(settlesFlow) && (verb === "set" || guess.shape === "member");
    const modelled = { ...libraryCall(body, name, call, () => 0), results: [isSettled ? NO_VALUE : plainly()] };
    return applySettled(body, call, modelled, guess.effects, guess.effects)[0];
  };
  return {
    read: () =>
      viaAccessor("get", [], [], () => GIVES_SCALAR.test(name) ? NO_VALUE : code.load(receiver, content, node)),
    write(value, site) {
      viaAccessor("set", [syntax.child(site, 1)], [value], () => {
        code.add(receiver, content, value, site);
        return NO_VALUE;
      });
    },
  };
}

/** Undefined if no model and no function of the project has the name. `owner` is 0 unless the extractor knew it. */
function describe(
  body: Body,
  name: string,
  owner: Type,
  isConstructor: boolean,
  call: Invocation,
): UnknownCall | undefined {
  const { syntax, project: { guessedTypes, models, sourceCallees } } = body;
  if (models.named(name).length === 0 && sourceCallees.named(name).length === 0) return undefined;
  const { node, qualifier, args } = call;
  const written = qualifier !== 0 || syntax.kind[node] !== Kind.Call ? qualifier : syntax.child(node, -1);
  return {
    ...guessedTypes.surroundings(node, qualifier),
    name,
    arity: args.length,
    isConstructor,
    hasReceiver: written !== 0,
    owner: guessedTypes.of(written) ?? guessedTypes.ofType(owner) ?? guessedTypes.qualifierOf(node),
    implicitReceivers: guessedTypes.implicitReceivers(node),
  };
}

/** Calls one of the project's own functions. Arguments are taken in order, as their names are not recorded. */
function invokeByName(body: Body, callee: Callable, call: Invocation, { owner }: UnknownCall): Value {
  const { members } = body;
  const isExtension = members.extensions.has(callee.id);
  const operands = [...isExtension ? [call.qualifier] : [], ...call.operands];
  const args = [...isExtension ? [call.receiver] : [], ...call.args];
  const omitted = callee.parameters.length - args.length;
  const at = isCallback(body, 0, operands.at(-1) ?? 0) ? args.length - 1 : args.length;
  operands.splice(at, 0, ...Array(omitted).fill(0));
  args.splice(at, 0, ...Array(omitted).fill(NO_VALUE));
  const isStatic = members.has(callee.id, "static");
  const receiver = isStatic
    ? NO_VALUE
    : call.qualifier === 0
    ? instanceOf(body, callee.owner, call.node)
    : call.receiver;
  const receiverType = owner?.type || callee.owner;
  return invoke(body, callee, {
    ...call,
    qualifier: isStatic ? 0 : call.qualifier,
    receiver,
    receiverType,
    operands,
    args,
  });
}

/** The call as the guessed models number its operands. A trailing lambda may follow arguments that were left out. */
function alignedWith(body: Body, guess: Guess | undefined, written: Invocation): Invocation {
  if (!guess) return written;
  const call = guess.implicit === 0 ? written : { ...written, receiver: body.code.read(guess.implicit, written.node) };
  if (guess.shape === "constructor" && call.receiver === NO_VALUE) {
    return { ...call, receiver: body.code.unknown(call.node) };
  }
  const isExtension = guess.shape === "extension";
  const operands = [...isExtension ? [call.qualifier] : [], ...call.operands];
  const args = [...isExtension ? [call.receiver] : [], ...call.args];
  const specs = guess.effects.flatMap((
    effect,
  ) => ["input" in effect ? effect.input : [], "output" in effect ? effect.output : []]);
  const lambdaAt = Math.max(
    ...specs.map(([first, second]) => second && "index" in second && "index" in first ? first.index : 0),
  );
  while (args.length <= lambdaAt && isCallback(body, 0, operands.at(-1) ?? 0)) {
    operands.splice(-1, 0, 0);
    args.splice(-1, 0, NO_VALUE);
  }
  return { ...call, operands, args, ...isExtension ? { qualifier: 0, receiver: NO_VALUE } : {} };
}

/** A lambda that is passed to an unbound call has no parameter for its receiver, so it stands for that itself. */
function withBlockAsReceiver({ syntax, types }: Body, { operands }: Invocation, effect: Effect): Effect {
  if (effect.role !== "summary") return effect;
  const [first, second, ...rest] = effect.input;
  if (first.kind !== "Argument" || second?.kind !== "Parameter") return effect;
  const takesNothing = types.hasAncestor(
    syntax.type[operands[first.index] ?? 0],
    (name) => name.endsWith(".Function0"),
  );
  return takesNothing ? { ...effect, input: [first, ...rest] } : effect;
}

/** What goes in may come out. A lambda may be given parts of the receiver, and what it returns may be the result. */
function defaultTaint(
  name: string,
  call: Invocation,
  callbacks: readonly number[],
  product: Spec | undefined,
): Effect[] {
  const isKey = (position: number) => position === 0 && call.qualifier !== 0 && TAKES_KEY.test(name);
  const data = call.args.flatMap((_, i) => callbacks.includes(i) || isKey(i) ? [] : [argument(i)]);
  const returned = callbacks.map((i) => [...argument(i), ...RESULT]);
  const isBinding = /^set[A-Z]/.test(name) && data.length > 1;
  return [
    ...product
      ? [...product === RESULT ? [argument(THIS)] : [], ...data, ...returned].map((input) => taints(input, product))
      : [],
    ...MUTATOR.test(name) && !isBinding && !name.startsWith("replace")
      ? data.map((input) => taints(input, argument(THIS)))
      : [],
    ...callbacks.flatMap((i) =>
      Array.from(
        { length: LAMBDA_PARAMETERS },
        (_, index) => taints(argument(THIS), [...argument(i), { kind: "Parameter", index }]),
      )
    ),
  ];
}
