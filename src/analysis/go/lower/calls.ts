import { type Callee, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { POINTEE } from "../../flow/ir/program.ts";
import { CALL } from "../functions.ts";
import type * as go from "../generated/elements.ts";
import { CONCEALED, conceals, isSecret, mayHoldText, SECRET, secretKeyOf, splitsOffLabel } from "../secrets.ts";
import {
  bare,
  calleeOf,
  type Expr,
  kindOf,
  known,
  lastName,
  localOf,
  receiverOf,
  symbolOf,
  typeOf,
} from "../syntax.ts";
import type { Body } from "./body.ts";
import { builtInCall } from "./built_ins.ts";
import { sliceOf } from "./collections.ts";
import { lower, lowerAll } from "./expressions.ts";
import { libraryCall } from "./library_calls.ts";
import { assign, isAggregate, lowerReceiver } from "./places.ts";

/** A call whose operands have been evaluated. */
export interface Invocation {
  readonly call: go.CallExpr;
  /** The name or selector of the function, or else whatever gives the function value. */
  readonly callee: Expr;
  readonly receiver: Value;
  /** The arguments, with the expression that each comes from. */
  readonly args: readonly Value[];
  readonly sources: readonly Expr[];
}

/** Evaluates a call's operands, and gives the function that makes the call and gives `count` results. */
export function prepareCall(body: Body, call: go.CallExpr, count: number): () => Value[] {
  const written = calleeOf(call);
  if (known(written)?.isType) return conversion(body, call);
  // After `logf := log.Printf`, calling `logf` is calling `log.Printf`.
  const original = body.project.declarations.original(written);
  const callee = isNamed(original) && !hasBody(body, original) ? original : written;
  const operand = receiverOf(callee);
  const isBound = operand !== undefined && callee === written;
  let receiver = !isNamed(callee) ? lower(body, callee) : isBound ? lowerReceiver(body, callee) : NO_VALUE;
  const inner = call.arguments.length === 1 ? typeOf(call.arguments[0]) : undefined;
  let args = lowerAll(body, call.arguments, inner?.is === "TupleType" ? inner.members.length : call.arguments.length);
  let sources = args.map((_, i) => call.arguments[i] ?? call.arguments[0]);
  // `Type.Method(receiver, …)`
  if (operand && known(operand)?.isType) [[receiver = NO_VALUE, ...args], [, ...sources]] = [args, sources];
  return () => {
    const invocation = { call, callee, receiver, args, sources };
    const results = invoke(body, invocation, count);
    writeBack(body, invocation);
    return results.map((result, i) => asReturned(body, call, result, i));
  };
}

/** The functions of the sources that a named function or method may be. */
export function calleesOf({ project: { declarations, functions } }: Body, expr: Expr, symbol: go.Symbol): Callee {
  const declaration = declarations.functionOf(symbol);
  if (declaration !== undefined) return { targets: [functions.idOf(declaration)] };
  if (expr.is !== "SelectorExpr" || symbol.is !== "FuncSymbol" || symbol.owner === "") return { targets: [] };
  const embedded = expr.steps.at(-1);
  return functions.dispatch(
    embedded ? declarations.typeOf(embedded) ?? typeOf(expr.operand) : typeOf(expr.operand),
    symbol,
  );
}

/** Whether a callee is a function or method, as far as can be told, rather than a value. */
function isNamed(callee: Expr): boolean {
  const kind = symbolOf(callee)?.is;
  return lastName(callee) !== undefined && (kind === undefined || kind === "FuncSymbol" || kind === "AssumedSymbol");
}

function hasBody(body: Body, callee: Expr): boolean {
  const symbol = symbolOf(callee);
  return symbol !== undefined && calleesOf(body, callee, symbol).targets.length > 0;
}

function conversion(body: Body, { arguments: [operand], type, id }: go.CallExpr): () => Value[] {
  const value = operand ? lower(body, operand) : NO_VALUE;
  const isRebuilt = kindOf(type) === "string" && operand && kindOf(typeOf(operand)) !== "string";
  return () => [isRebuilt ? body.code.derive([value], id) : value];
}

function invoke(body: Body, invocation: Invocation, count: number): Value[] {
  const { code } = body;
  const { call, callee, receiver } = invocation;
  const symbol = symbolOf(callee);
  const isBuiltIn = symbol?.is === "FuncSymbol" && symbol.packagePath === "" && symbol.owner === "";
  if (isBuiltIn && !symbol.name.startsWith("print")) return [builtInCall(body, symbol.name, invocation)];
  const callees = !isNamed(callee)
    ? { targets: [], selector: CALL }
    : symbol
    ? calleesOf(body, callee, symbol)
    : { targets: [] };
  let results: Value[] = [];
  if (callees.targets.length > 0 || callees.selector !== undefined) {
    const name = lastName(callee)?.text ?? "";
    const first = code.call({ ...callees, name, receiver, args: byParameter(body, invocation), site: call.id });
    results = Array.from({ length: count }, (_, i) => code.result(first, i));
  }
  if (isNamed(callee)) results = libraryCall(body, invocation, results, callees.targets.length > 0);
  return Array.from(
    { length: count },
    (_, i) => (results[i] ?? NO_VALUE) === NO_VALUE ? code.unknown(call.id) : results[i],
  );
}

/** Gathers the arguments of a variadic function in a slice. */
function byParameter(body: Body, { call, callee, args }: Invocation): readonly Value[] {
  const written = body.project.declarations.specOf(typeOf(callee))?.typeExpr ?? callee;
  const signature = typeOf(written);
  if (signature?.is !== "FuncType" || !signature.isVariadic || call.isSpread) return args;
  const operand = receiverOf(callee);
  const fixed = signature.parameters.length - (operand && known(operand)?.isType ? 2 : 1);
  return [...args.slice(0, fixed), sliceOf(body, args.slice(fixed), call.id)];
}

/** `&a.b` is a pointer to a copy, so what a call leaves there is assigned to `a.b`. */
function writeBack(body: Body, { args, sources }: Invocation): void {
  sources.map(bare).forEach((source, i) => {
    if (source.is !== "UnaryExpr" || source.operator !== "&") return;
    const { operand } = source;
    if (!lastName(operand) || localOf(operand) || isAggregate(typeOf(operand))) return;
    assign(body, operand, body.code.load(args[i], POINTEE, source.id));
  });
}

function asReturned(body: Body, call: go.CallExpr, value: Value, index: number): Value {
  const { code, project: { declarations } } = body;
  if (conceals(call, declarations)) return code.barrier(value, CONCEALED, call.id);
  if (index > 0) return value;
  const all = typeOf(call);
  if (all?.is === "TupleType" && splitsOffLabel(call, declarations)) return NO_VALUE;
  const type = all?.is === "TupleType" ? known(all.members[0]) : all;
  const [key, name] = [secretKeyOf(call, declarations), lastName(calleeOf(call))?.text ?? ""];
  const isSource = key === undefined ? isSecret(name, type) : mayHoldText(type);
  return isSource ? code.merge([value, code.source(SECRET, key ?? name, call.id)], call.id) : value;
}
