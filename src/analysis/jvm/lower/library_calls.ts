/** What models, written or inferred, add to a call. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { LibraryCall } from "../../flow/models/apply.ts";
import type { Effect } from "../../flow/models/model.ts";
import { THIS } from "../../flow/models/spec.ts";
import type { Callable } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import { INVOKE } from "../hierarchy.ts";
import { applySettled } from "../security/conditional_kinds.ts";
import { sanitised, secretKeyOf } from "../security/sanitisers.ts";
import type { Body } from "./body.ts";
import type { Invocation } from "./calls.ts";
import { guardedCall } from "./conditions.ts";
import { lowerIntrinsic } from "./intrinsics.ts";
import { withOwnElements } from "./loops.ts";

/** Kotlin's functions that promise to run their block exactly once, before they return. */
const CALLS_ONCE =
  /^(run|let|also|apply|with|takeIf|takeUnless|use|useLines|synchronized|withLock|build(String|List|Set|Map)|measure\w+|runBlocking|withContext|coroutineScope)$/;
/** Interfaces that stand for behaviour, unlike others with one abstract method, such as `Iterable`. */
const CALLBACK_INTERFACE = /^java\.(util\.function\.\w+|lang\.Runnable|util\.concurrent\.Callable|util\.Comparator)$/;
const ITERABLE = /^(java\.lang\.Iterable|java\.util\.(Collection|List|Set)|kotlin\.sequences\.Sequence)$/;

/** Gives the call's result. `own` is what the code that it reaches returns; `isAllSeen` if it reaches no other. */
export function applyModels(
  body: Body,
  callee: Callable,
  call: Invocation,
  own: Value | undefined,
  isAllSeen: boolean,
): Value {
  const { code, syntax, types, members, project: { callModels } } = body;
  const { node, operands, args } = call;
  const written = callModels.written(callee, call.receiverType);
  let effects = written;
  const isOpaque = !isAllSeen && !types.isFunctionInterface(callee.owner);
  if (!isOpaque && effects.length === 0) return callee.isConstructor ? NO_VALUE : own ?? NO_VALUE;

  const typeAt = (position: number) => members.typeOfParameter(callee, position);
  const isIterated = (i: number) => isOpaque && ITERABLE.test(types.nameOf(typeAt(i)));
  const given = { ...call, args: args.map((arg, i) => isIterated(i) ? withOwnElements(body, arg, operands[i]) : arg) };
  const library = libraryCall(body, callee.name, given, typeAt);
  const intrinsic = isOpaque ? lowerIntrinsic(body, callee, library) : undefined;
  if (intrinsic !== undefined) return intrinsic;
  const callbacks = isOpaque
    ? args.flatMap((arg, i) => arg !== NO_VALUE && isCallback(body, typeAt(i), operands[i]) ? i : [])
    : [];
  if (isOpaque) effects = callModels.completed(effects, callee, callbacks);
  const throws = members.neverReturns(callee);
  if (!throws && types.isScalar(syntax.type[node]) && !callee.isConstructor) {
    effects = effects.filter((effect) => !taintsResult(effect));
  }

  const [result = NO_VALUE] = applySettled(
    body,
    call,
    {
      ...library,
      callbacks,
      callsOnce: CALLS_ONCE.test(callee.name) && /^kotlinx?\./.test(types.nameOf(callee.owner)),
      results: callee.isConstructor ? [call.receiver] : own === undefined ? [] : [own],
    },
    effects,
    written,
  );
  if (!isOpaque || callee.isConstructor) return result;
  if (throws) return code.derive(args, node, callee.name);
  const made = result === NO_VALUE && !types.isScalar(syntax.type[node]) ? code.unknown(node) : result;
  return named(body, callee.name, call, made);
}

/** The result of a call into a library, with what its name says of it. */
export function named(body: Body, name: string, call: Invocation, result: Value): Value {
  const { node, qualifier, receiver, operands, args } = call;
  const plain = qualifier === 0
    ? { name, node, operands: [...operands], values: [...args] }
    : { name, node, operands: [qualifier, ...operands], values: [receiver, ...args] };
  if (result !== NO_VALUE) body.code.nameResult(result, secretKeyOf(body, plain) ?? name, node);
  return sanitised(body, plain, guardedCall(body, name, result, plain.operands, plain.values, node));
}

/** `typeAt` gives a parameter's declared type, or 0. */
export function libraryCall(
  body: Body,
  name: string,
  call: Invocation,
  typeAt: (position: number) => Type,
): LibraryCall {
  const { code, syntax, types, members, project } = body;
  const { node, qualifier, receiver, operands, args } = call;
  const operandAt = (position: number) => position === THIS ? qualifier : operands[position];
  return {
    name,
    site: node,
    receiver,
    args,
    siteOf(position) {
      // The operand of a `vararg` is only the first of its arguments.
      const isGathered = position === operands.length - 1 && syntax.child(node, position + 1) !== 0 &&
        syntax.child(node, position) === operands[position] && types.dimensionsOf(typeAt(position)) > 0;
      return !isGathered && code.program.locate(operandAt(position) ?? 0) ? operandAt(position) : node;
    },
    callBack(position, given) {
      const actual = syntax.type[operandAt(position) ?? 0];
      const method = types.isFunction(actual)
        ? INVOKE
        : [typeAt(position), ...types.ancestorsOf(actual)].values().map((type) => members.functionalMethodOf(type))
          .find(Boolean);
      if (!method) return NO_VALUE;
      const callee = project.dispatch(actual, method);
      return code.call({
        ...callee,
        name,
        receiver: position === THIS ? receiver : args[position],
        args: given,
        site: node,
      });
    },
  };
}

/** Whether an argument is behaviour for the callee to run. `declared` is 0 if the callee is unknown. */
export function isCallback({ syntax, types, members }: Body, declared: Type, operand: Node): boolean {
  const actual = syntax.type[syntax.bare(operand)];
  const isWrittenHere = members.declaredAt.has(types.declarationOf(actual));
  if (declared === 0) {
    return types.isFunction(actual) ||
      isWrittenHere && types.ancestorsOf(actual).values().some((type) => members.functionalMethodOf(type));
  }
  return types.isFunctionInterface(declared) || CALLBACK_INTERFACE.test(types.nameOf(declared)) ||
    isWrittenHere && members.functionalMethodOf(declared) !== undefined;
}

function taintsResult(effect: Effect): boolean {
  return effect.role === "summary" && !effect.keepsValue && effect.output[0].kind === "ReturnValue";
}
