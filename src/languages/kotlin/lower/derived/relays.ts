/** Methods that only pass their parameters on: `@JvmOverloads`, `@JvmStatic` and inherited default methods. */
import { ExprKind } from "../../../jvm/generated/kinds.ts";
import { asAncestor } from "../../../jvm/model/hierarchy.ts";
import { classSubstitution, IDENTITY, ownType, substitute } from "../../../jvm/model/substitution.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type ParameterSymbol,
  type SourceSpan,
} from "../../../jvm/model/symbols.ts";
import type { ClassType } from "../../../jvm/model/types.ts";
import type { JvmMethod } from "../../../jvm/view/members.ts";
import type { Call, Expr, Super } from "../../check/tree.ts";
import { type Body, lowerConstructorDelegation } from "../bodies/mod.ts";
import { implicitCall, read, returned, supplied } from "../bodies/nodes.ts";
import { NOWHERE } from "../context.ts";
import { fieldRead, thisOf, writeBlock } from "./trees.ts";

/** An overload calls the function without the arguments that it lacks, which reaches `$default`. */
export function lowerOverload(body: Body, symbol: FunctionSymbol): void {
  const span = symbol.span ?? NOWHERE;
  const instance = ownInstance(body, symbol, NOWHERE) ?? outerInstance(symbol);
  const call = { ...relayedCall(body, symbol, instance, NOWHERE), ...placeOf(span) };
  if (symbol.name === CONSTRUCTOR_NAME) lowerConstructorDelegation(body, call, body.block(span), 0);
  else writeBlock(body, span, [returned(call)]);
}

/** A static proxy calls the function on the companion. That of an overload has the overload's body, `this` and all. */
export function lowerProxy(body: Body, symbol: FunctionSymbol, target: JvmMethod): void {
  const span = symbol.span ?? NOWHERE;
  const argumentSpan = target.origin.role === "overload" ? NOWHERE : span;
  const companion = symbol.owner as ClassSymbol;
  const type = ownType(companion);
  const instance = target.origin.role === "overload"
    ? supplied(type, NOWHERE, (body, parent, index) => body.expr(ExprKind.thisaccess, type, parent, index, NOWHERE))
    : fieldRead(body.view.instanceFieldOf(companion), type, undefined, span);
  writeBlock(body, span, [returned({ ...relayedCall(body, symbol, instance, argumentSpan), ...placeOf(span) })]);
}

/** A forwarder calls the interface's method on `super`. */
export function lowerForwarder(body: Body, symbol: FunctionSymbol, via: ClassType): void {
  const span = body.method.span ?? NOWHERE;
  const { start, end } = span;
  const receiver: Super = { kind: "Super", symbol: body.method.owner as ClassSymbol, type: via, start, end };
  const declarer = asAncestor(via, symbol.owner as ClassSymbol);
  const call = relayedCall(body, symbol, receiver, span, declarer && classSubstitution(declarer));
  writeBlock(body, span, [returned(call)]);
}

/** The call of `callee` with those of its parameters that the method in hand has too. */
export function relayedCall(
  body: Body,
  callee: FunctionSymbol,
  dispatchReceiver: Expr | undefined,
  span: SourceSpan,
  substitution = IDENTITY,
): Call {
  const pass = (parameter: ParameterSymbol) => ({
    ...read(parameter, span),
    type: substitute(parameter.type, substitution),
  });
  const available = new Set(body.method.parameters.map(({ symbol }) => symbol));
  const args = callee.parameters.map((parameter) => available.has(parameter) ? pass(parameter) : undefined);
  return {
    ...implicitCall(callee, dispatchReceiver, args, substitute(callee.returnType, substitution), span),
    extensionReceiver: callee.receiver && pass(callee.receiver),
    contextArguments: callee.contexts.map(pass),
  };
}

/** The `this` that a function is called on, if it needs one. */
export function ownInstance(body: Body, symbol: FunctionSymbol, span: SourceSpan): Expr | undefined {
  const { owner, isStatic, name } = body.view.methodOf(symbol);
  return owner.kind === "class" && !isStatic && name !== CONSTRUCTOR_NAME ? thisOf(owner, span) : undefined;
}

/** What the `$default` of an inner class's constructor takes first. */
function outerInstance({ owner }: FunctionSymbol): Expr | undefined {
  const outer = owner.kind === "class" && owner.flags & Flag.Inner ? owner.owner : undefined;
  return outer?.kind === "class" ? thisOf(outer, NOWHERE) : undefined;
}

function placeOf({ start, end }: SourceSpan) {
  return { start, end, nameStart: start };
}
