/** Calls and names that are not bound. Their operands are kept, and a diagnostic says why. */
import { emitCallableBinding } from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, type SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { Reason, Unresolved, UnresolvedCall } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { lowerExpr, lowerOperands } from "../expressions.ts";

const CAUSES: Readonly<Record<Reason, string>> = {
  "unknown-receiver": "the type of its receiver is unknown",
  "not-loaded": "it may come from a library that is not on the classpath",
  "not-found": "nothing of that name is in scope",
  "no-applicable-overload": "no overload takes these arguments",
  "ambiguous": "several overloads fit equally well",
  "unknown-argument": "the overload depends on an argument whose type is unknown",
  "too-complex": "the expression is too complex",
  "syntax": "it has a syntax error",
};

/** A `methodaccess` or `newexpr` whose callee is unknown or unconfirmed. */
export function lowerUnresolvedCall(body: Body, call: UnresolvedCall, parent: ExprParent, index: number): void {
  const { receiver, owner, type } = call;
  if (call.name === CONSTRUCTOR_NAME) {
    const id = body.expr(ExprKind.newexpr, type, parent, index, call);
    body.typeAccess(type, id, -3, call);
    if (receiver) lowerExpr(body, receiver, id, -2);
    return bindUnresolved(body, call, id);
  }
  const id = body.expr(ExprKind.methodaccess, type, parent, index, call);
  if (receiver) lowerExpr(body, receiver, id, -1);
  else if (owner) body.ownerAccess(owner, id, call);
  call.typeArguments.forEach((argument, i) => body.typeAccess(argument, id, -2 - i, call, "argument"));
  bindUnresolved(body, call, id);
}

/** Binds the call to a stand-in if the class it was made on is known by name, and adds its arguments. */
export function bindUnresolved(body: Body, call: UnresolvedCall, caller: Id<"caller">): void {
  const { owner, name, args } = call;
  body.cx.calls.add(body.method, call);
  if (owner) {
    emitCallableBinding(body.trap, caller, body.entities.unconfirmedCallable(owner, name, args.length));
    warn(
      body,
      "unconfirmed-call",
      `the call of ${memberName(owner, name)} is unconfirmed: its class is not on the classpath`,
      call,
    );
  } else {warn(
      body,
      `unresolved-call/${call.reason}`,
      `the call of \`${name}\` is not bound: ${CAUSES[call.reason]}`,
      call,
    );}
  lowerOperands(body, args, caller);
}

/** An `errorexpr`, with the receiver as its child. */
export function lowerUnresolvedName(body: Body, unresolved: Unresolved, parent: ExprParent, index: number): void {
  const { name, owner, reason, receiver } = unresolved;
  const id = body.expr(ExprKind.errorexpr, unresolved.type, parent, index, unresolved);
  if (receiver) lowerExpr(body, receiver, id, 0);
  if (reason === "syntax") return;
  body.cx.calls.add(body.method, unresolved);
  warn(body, `unresolved-name/${reason}`, `${memberName(owner, name)} is not bound: ${CAUSES[reason]}`, unresolved);
}

function memberName(owner: ClassSymbol | undefined, name: string): string {
  return owner ? `\`${owner.id.replaceAll("/", ".")}.${name}\`` : `\`${name}\``;
}

function warn(body: Body, code: string, message: string, span: SourceSpan): void {
  body.cx.report({ severity: "warning", code, message, quiet: true }, span);
}
