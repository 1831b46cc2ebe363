/** Calls that are bound. */
import { emitCallableBinding } from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import { functionClassOf } from "../../../../jvm/model/mapped_types.ts";
import { CONSTRUCTOR_NAME, type FunctionSymbol, type SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { Call } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { hasBigArity } from "../builtins.ts";
import { lowerExpr } from "../expressions.ts";
import { lowerFunctionClassInstance } from "../local_declarations.ts";
import { callSpan } from "../spans.ts";
import { lowerSuper } from "../values/receivers.ts";
import { defaultsMethodFor, lowerArguments, lowerDefaultsArguments } from "./arguments.ts";
import { startArrayLiteral } from "./arrays.ts";
import { lowerCreation } from "./constructors.ts";
import { isNumericMember, lowerIntrinsic } from "./intrinsics.ts";

/** A creation, an operator of the JVM, or a method call. */
export function lowerCall(body: Body, call: Call, parent: ExprParent, index: number): void {
  const span = callSpan(body, call);
  if (call.callee.name === CONSTRUCTOR_NAME) lowerCreation(body, call, parent, index, span);
  else if (!lowerIntrinsic(body, call, parent, index, span)) lowerMethodCall(body, call, parent, index, span);
}

/** A `methodaccess`: type arguments are children -2, -3, …, the qualifier is -1 and the arguments start at 0. */
export function lowerMethodCall(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): void {
  const { callee, dispatchReceiver, typeArguments } = call;
  const id = body.expr(ExprKind.methodaccess, call.type, parent, index, span);
  body.cx.calls.add(body.method, call);
  const defaults = defaultsMethodFor(body, call);
  if (defaults) {
    emitCallableBinding(body.trap, id, body.entities.callable(defaults));
    body.ownerAccess(defaults.owner, id, span);
    return lowerDefaultsArguments(body, call, defaults, id);
  }
  const method = body.view.callTarget(callee, dispatchReceiver?.type);
  emitCallableBinding(body.trap, id, body.entities.callable(method, dispatchReceiver?.type));
  // A number's members are shared between the JDK's class and Kotlin's, and CodeQL has both.
  if (
    method.owner !== callee.owner && callee.owner.kind === "class" &&
    (isNumericMember(callee) || callee.owner.id === "kotlin/Number")
  ) body.entities.owner(callee.owner);
  for (let i = 0; i < typeArguments.length; i++) body.typeAccess(typeArguments[i], id, -2 - i, span, "argument");

  if (method.owner.kind === "synthetic") lowerFunctionClassInstance(body, method.owner, id, span);
  else if (method.isStatic || !dispatchReceiver) body.ownerAccess(method.owner, id, span);
  else if (dispatchReceiver.kind === "Super") lowerSuper(body, dispatchReceiver, id, -1, span);
  else lowerExpr(body, dispatchReceiver, id, -1);

  if (!takesArgumentArray(callee)) return lowerArguments(body, call, id);

  lowerArguments(body, call, startArrayLiteral(body, body.builtins.argumentArray, call.args.length, id, 0, span));
}

/** Whether this is the `invoke` of a function type with too many parameters for the JVM to have an interface. */
function takesArgumentArray({ parameters, owner }: FunctionSymbol): boolean {
  return hasBigArity(parameters.length) && owner.kind === "class" && functionClassOf(owner.id) !== undefined;
}
