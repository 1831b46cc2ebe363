/** Calls and properties of code that is not in the database, such as a framework whose jar is absent. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { applyEffects } from "../../flow/models/apply.ts";
import type { Effect } from "../../flow/models/model.ts";
import { type Spec, THIS } from "../../flow/models/spec.ts";
import { Kind } from "../database/kinds.ts";
import { type Callable, simpleName } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import { describesFlow } from "../models/call_models.ts";
import { type Guess, guessModels } from "../models/guessed_models.ts";
import { argument, MUTATOR, taints } from "../models/inferred_models.ts";
import type { Body } from "./body.ts";
import type { Invocation } from "./calls.ts";
import { evaluate } from "./expressions.ts";
import { isCallback, libraryCall, named } from "./library_calls.ts";
import type { Place } from "./places.ts";

/** By convention these give a number or a boolean. */
const GIVES_SCALAR =
  /^(to(Int|Long|Short|Double|Float|Boolean)\w*|(is|has)[A-Z]\w*|size|length|count|contains\w*|equals\w*|(starts|ends)With|matches|exists|any|all|none|hashCode|compareTo|\w*[iI]ndexOf\w*|get(Int|Long|Double|Float|Boolean)\w*)$/;
const RESULT: Spec = [{ kind: "ReturnValue", index: 0 }];
/** How many parameters of a lambda are given the receiver's taint. */
const LAMBDA_PARAMETERS = 2;

/** `standIn` is the callee of an unconfirmed call, which has an owner and a name. */
export function lowerUnknownCall(body: Body, standIn: Callable | undefined, written: Invocation): Value {
  const { code, syntax, types, unbound } = body;
  const { node } = written;
  const isConstructor = standIn?.isConstructor ?? syntax.kind[node] !== Kind.Call;
  const owner = standIn || isConstructor ? types.nameOf(standIn?.owner ?? written.receiverType) : undefined;
  const name = isConstructor ? simpleName(owner!) : standIn?.name ?? unbound.callAt(node)?.name ?? "";
  const guess = guessFor(body, name, owner, isConstructor, written);
  const call = alignedWith(body, guess, written);
  const isCreation = isConstructor || guess?.shape === "constructor";

  const callbacks = call.args.flatMap((arg, i) => arg !== NO_VALUE && isCallback(body, 0, call.operands[i]) ? i : []);
  const isScalar = !isCreation && (GIVES_SCALAR.test(name) || types.isScalar(syntax.type[node]));
  const modelled = guess?.effects ?? [];
  const effects = modelled.some((effect) => describesFlow(effect) && !effect.isGenerated) ? modelled : [
    ...modelled,
    ...defaultTaint(name, call, callbacks, isCreation ? argument(THIS) : isScalar ? undefined : RESULT),
  ];
  code.mayThrow();
  const results = isCreation ? [call.receiver] : [];
  const [result = NO_VALUE] = applyEffects(
    code,
    { ...libraryCall(body, name, call, () => 0), callbacks, results },
    effects,
  );
  return isCreation
    ? result
    : named(body, name, written, result === NO_VALUE && !isScalar ? code.unknown(node) : result);
}

/** A name that is not bound, taken as a property: a field of its receiver, with the models of its accessors. */
export function unknownProperty(body: Body, node: Node): Place {
  const { code, syntax, project, unbound } = body;
  const { name, owner } = unbound.nameAt(node) ?? { name: "", owner: undefined };
  const qualifier = syntax.child(node, 0);
  const receiver = evaluate(body, qualifier);
  const content = project.fields.unknown(name);
  const viaAccessor = (verb: string, operands: Node[], args: Value[], own: Value) => {
    const written = { node, qualifier, receiver, receiverType: syntax.type[qualifier], operands, args };
    const guess = guessFor(body, `${verb}${name.charAt(0).toUpperCase()}${name.slice(1)}`, owner, false, written);
    if (!guess) return own;
    const call = libraryCall(body, name, alignedWith(body, guess, written), () => 0);
    return applyEffects(code, { ...call, results: [own] }, guess.effects)[0];
  };
  return {
    read: () => viaAccessor("get", [], [], GIVES_SCALAR.test(name) ? NO_VALUE : code.load(receiver, content, node)),
    write(value, site) {
      viaAccessor("set", [syntax.child(site, 1)], [value], NO_VALUE);
      code.add(receiver, content, value, site);
    },
  };
}

function guessFor(body: Body, name: string, owner: string | undefined, isConstructor: boolean, call: Invocation) {
  const { syntax, types, members, unbound, project, callable } = body;
  const { node, qualifier, args } = call;
  const receiverType = qualifier !== 0 || isConstructor
    ? call.receiverType
    : syntax.type[syntax.child(node, -1)] || callable.owner;
  const isLoaded = (type: number) => members.callablesOf(type).some(({ id }) => !members.has(id, "notloaded"));
  const ancestors = [...types.ancestorsOf(receiverType)];
  return guessModels(project.models, {
    name,
    arity: args.length,
    owner: owner?.replaceAll("$", "."),
    receiverType,
    isOwnerLoaded: qualifier !== 0 && owner === undefined && ancestors.length > 0 && ancestors.every(isLoaded),
    hasReceiver: qualifier !== 0,
    isConstructor,
    imports: unbound.importsAround(node),
  });
}

/** The call as the guessed models number its operands. A trailing lambda may follow arguments that were left out. */
function alignedWith(body: Body, guess: Guess | undefined, call: Invocation): Invocation {
  if (!guess) return call;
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

/** What goes in may come out. A lambda may be given parts of the receiver, and what it returns may be the result. */
function defaultTaint(
  name: string,
  call: Invocation,
  callbacks: readonly number[],
  product: Spec | undefined,
): Effect[] {
  const data = call.args.flatMap((_, i) => callbacks.includes(i) ? [] : [argument(i)]);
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
