/** A reference that leaves out defaults, spreads a `vararg` or drops the result goes through a local function. */
import { plainParameter } from "../../../../jvm/model/plain_symbols.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type ParameterSymbol,
} from "../../../../jvm/model/symbols.ts";
import { argumentType, NONE, type Type } from "../../../../jvm/model/types.ts";
import { isSamConstructor, samMethodOf } from "../../../check/calls/sam.ts";
import type { Block, Call, Conversion, Expr, LocalFunction, Reference, Stmt } from "../../../check/tree.ts";
import type { Body } from "../body.ts";
import { isUnit } from "../../../check/builtins.ts";
import { block, implicitCall, madeUpFunction, read, returned } from "../nodes.ts";
import { receiversFrom, signatureOf } from "./reference_signature.ts";

/** A local function whose body is this one statement. */
export interface Adapter extends LocalFunction {
  readonly statement: Stmt;
}

/** The reference itself if its target fits its type, and otherwise `{ fun adapter(…) = target(…); ::adapter }`. */
export function adapted(body: Body, reference: Reference): Reference | Block {
  const { target, start, end } = reference;
  if (target.kind !== "function" || reference.dispatchReceiver && reference.extensionReceiver) return reference;
  const signature = signatureOf(reference);
  const bound = reference.dispatchReceiver ?? reference.extensionReceiver;
  const receiver = bound && plainParameter("receiver", bound.type, { span: reference });
  const parameters = signature.parameters.map((type, i) => plainParameter(`p${i}`, type, { span: reference }));
  const reads = (list: readonly ParameterSymbol[]) => list.map((parameter) => read(parameter, reference));
  const { receivers, rest } = receiversFrom(reference, receiver ? reads([receiver]) : NONE, reads(parameters));
  const args = argumentsFor(target, rest);
  const dropsResult = isUnit(signature.result) && target.returnType.kind === "class" && !isUnit(target.returnType);
  const converts = isSamConstructor(target);
  if (!converts && !dropsResult && args.every((argument) => argument && argument.kind !== "Vararg")) return reference;

  const type = dropsResult && reference.targetResult || signature.result;
  const call = converts
    ? samConversion(target, read(parameters[0], reference), type)
    : { ...implicitCall(target, undefined, args, type, reference), ...receivers };
  const name = target.name === CONSTRUCTOR_NAME && target.owner.kind === "class" ? target.owner.name : target.name;
  // A constructor's adapter is a method, yet CodeQL calls it `<init>` too.
  const jvmSignature = name === target.name ? undefined : { name: target.name, descriptor: "" };
  const flags = target.flags & Flag.Suspend;
  const symbol = madeUpFunction(body, name, signature.result, reference, { receiver, parameters, flags, jvmSignature });
  const adapter: Adapter = {
    kind: "LocalFunction",
    symbol,
    statement: dropsResult ? call : returned(call),
    start,
    end,
  };
  const toAdapter = {
    ...reference,
    target: symbol,
    dispatchReceiver: undefined,
    extensionReceiver: bound,
    typeArguments: NONE,
  };
  return block([adapter, toAdapter], reference.type, reference);
}

/** `::FunInterface` names nothing that the JVM has. */
function samConversion({ owner }: FunctionSymbol, operand: Expr, type: Type): Conversion {
  const { start, end } = operand, method = samMethodOf(owner as ClassSymbol);
  return { kind: "Conversion", conversion: "sam", operand, method, type, start, end };
}

/** A `vararg` takes all that is left, unless it is given its array. */
function argumentsFor({ parameters }: FunctionSymbol, given: readonly Expr[]): Call["args"] {
  let next = 0;
  return parameters.map((parameter) => {
    if (next === given.length) return undefined;
    if (!parameter.varargElement || arrayDepth(given[next].type) === arrayDepth(parameter.type)) return given[next++];
    const elements = given.slice(next).map((value) => ({ value, spread: false }));
    next = given.length;
    return { kind: "Vararg", elements };
  });
}

function arrayDepth(type: Type | undefined): number {
  if (type?.kind !== "class") return 0;
  if (type.symbol.id === "kotlin/Array") return 1 + arrayDepth(type.args[0] && argumentType(type.args[0]));
  return /^kotlin\/\w+Array$/.test(type.symbol.id) ? 1 : 0;
}
