/** The arguments of a call, in the order of the JVM method's parameters. */
import { type FunctionSymbol, ParameterFlag, type ParameterSymbol } from "../../../../jvm/model/symbols.ts";
import type { JvmMethod } from "../../../../jvm/view/members.ts";
import type { Call, Expr } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { lowerExpr, lowerExprAs } from "../expressions.ts";
import { lowerInteger, lowerZero } from "../values/literals.ts";
import { lowerVarargAsArray } from "./arrays.ts";

const MASK_BITS = 32;
/** Where CodeQL locates the arguments that nobody wrote. */
const FILE_START = { start: 0, end: 1 };

/** Contexts, the extension receiver, then values. A `vararg`'s elements are arguments like any other. */
export function lowerArguments(body: Body, call: Call, parent: ExprParent): void {
  const { callee, args } = call;
  let index = lowerLeadingArguments(body, call, parent, 0);
  for (let i = 0; i < args.length; i++) {
    const argument = args[i];
    if (argument?.kind === "Vararg") {
      for (const { value } of argument.elements) lowerExpr(body, value, parent, index++);
    } else if (argument) lowerArgument(body, argument, callee.parameters[i], parent, index++);
  }
}

/** The `$default` to call, if an argument is left out. A `vararg` with no default is just empty. */
export function defaultsMethodFor(body: Body, { callee, args }: Call): JvmMethod | undefined {
  for (let i = 0; i < callee.parameters.length; i++) {
    if (args[i]) continue;
    const defaults = body.view.defaultsOf(callee);
    if (!callee.parameters[i].varargElement || declaresDefault(defaults?.origin.symbol, i)) return defaults;
  }
  return undefined;
}

function declaresDefault(symbol: FunctionSymbol | undefined, index: number): boolean {
  return symbol !== undefined && (symbol.parameters[index].flags & ParameterFlag.HasDefault) !== 0;
}

/** Every argument or a zero in its place, then masks with a bit set for each one given, then `null`. */
export function lowerDefaultsArguments(body: Body, call: Call, defaults: JvmMethod, parent: ExprParent): void {
  const { callee: { parameters }, args, dispatchReceiver } = call;
  // A `$default` is erased, so analyses need the declaration too, which a library's facade has only if it is used.
  if (defaults.owner.kind !== "class" && defaults.owner.kind !== "synthetic") {
    body.entities.callable(body.view.callTarget(call.callee));
  }
  let index = 0;
  if (defaults.parameters[0].role === "dispatch" && dispatchReceiver) {
    lowerExpr(body, dispatchReceiver, parent, index++);
  }
  index = lowerLeadingArguments(body, call, parent, index);
  // An override may narrow a parameter to a primitive that the `$default` it inherits takes as an object.
  const declared = defaults.origin.symbol?.parameters ?? parameters;
  parameters.forEach((parameter, i) => {
    const argument = args[i];
    if (!argument) lowerZero(body, declared[i].type, parent, index++, FILE_START);
    else if (argument.kind === "Vararg") lowerVarargAsArray(body, call, argument, parameter, parent, index++);
    else lowerArgument(body, argument, parameter, parent, index++);
  });
  for (let first = 0; first < parameters.length; first += MASK_BITS) {
    let mask = 0;
    for (let bit = 0; bit < MASK_BITS; bit++) if (args[first + bit]) mask |= 1 << bit;
    lowerInteger(body, mask, parent, index++, FILE_START);
  }
  lowerZero(body, body.builtins.nullableAny, parent, index, FILE_START);
}

function lowerLeadingArguments(body: Body, call: Call, parent: ExprParent, index: number): number {
  const { contextArguments, extensionReceiver } = call;
  for (let i = 0; i < contextArguments.length; i++) lowerExpr(body, contextArguments[i], parent, index++);
  if (extensionReceiver) lowerArgument(body, extensionReceiver, call.callee.receiver, parent, index++);
  return index;
}

function lowerArgument(
  body: Body,
  value: Expr,
  parameter: ParameterSymbol | undefined,
  parent: ExprParent,
  index: number,
) {
  lowerExprAs(body, value, parameter?.type ?? value.type, parent, index);
}
