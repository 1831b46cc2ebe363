/** Creating instances, and one constructor's call of another. */
import { emitCallableBinding, emitCompilerGenerated, emitIsAnonymClass } from "../../../../jvm/generated/emitters.ts";
import { Generated } from "../../../../jvm/emit/generated_kinds.ts";
import { ExprKind, StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type Owner,
  type SourceSpan,
} from "../../../../jvm/model/symbols.ts";
import type { Type } from "../../../../jvm/model/types.ts";
import type { AnyCall, Call } from "../../../check/tree.ts";
import type { Body, ExprParent, StmtParent } from "../body.ts";
import { lowerExpr } from "../expressions.ts";
import { lowerConstant, lowerInteger } from "../values/literals.ts";
import { defaultsMethodFor, lowerArguments, lowerDefaultsArguments } from "./arguments.ts";
import { bindUnresolved } from "./unresolved.ts";

/** A `newexpr`: the type is child -3, an inner class's outer instance is -2, and the arguments start at 0. */
export function lowerCreation(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): void {
  const { owner } = call.callee;
  const id = body.expr(ExprKind.newexpr, call.type, parent, index, span);
  if (owner.kind === "class" && owner.flags & Flag.Anonymous && owner.name === "") {
    emitIsAnonymClass(body.trap, body.entities.owner(owner), id);
    const named = owner.supertypes.length === 1 ? owner.supertypes[0] : body.builtins.any;
    body.typeAccess(body.entities.type(named), id, -3, span);
  } else body.createdTypeAccess(call.type, id, -3, span);
  bindConstructor(body, call, call.type, id, -2, span);
}

/** A constructor's `this(…)` or `super(…)`. CodeQL writes an enum's call of its superclass as a `new`. */
export function lowerConstructorDelegation(body: Body, call: AnyCall, parent: StmtParent, index: number): void {
  const target = call.kind === "Call" ? call.callee.owner : call.type.kind === "class" ? call.type.symbol : undefined;
  const isSibling = target === body.method.owner;
  if (call.kind === "Call" && !isSibling && isEnum(call.callee.owner)) {
    return lowerCreation(body, call, body.stmt(StmtKind.exprstmt, parent, index, call), 0, call);
  }
  const id = isSibling
    ? body.stmt(StmtKind.constructorinvocationstmt, parent, index, call)
    : body.stmt(StmtKind.superconstructorinvocationstmt, parent, index, call);
  if (call.kind === "Call") bindConstructor(body, call, undefined, id, -1, call);
  else bindUnresolved(body, call, id);
}

function isEnum(owner: Owner): boolean {
  return owner.kind === "class" && (owner.classKind === "enum" || owner.id === "kotlin/Enum");
}

function bindConstructor(
  body: Body,
  call: Call,
  created: Type | undefined,
  caller: Id<"caller">,
  outerIndex: number,
  span: SourceSpan,
): void {
  const { callee, dispatchReceiver } = call;
  const defaults = defaultsMethodFor(body, call);
  const target = defaults
    ? body.entities.callable(defaults)
    : body.entities.callable(body.view.callTarget(callee, created), created);
  emitCallableBinding(body.trap, caller, target);
  body.cx.calls.add(body.method, call);
  if (dispatchReceiver && defaults?.parameters[0].role !== "dispatch") {
    lowerExpr(body, dispatchReceiver, caller, outerIndex);
  }
  if (defaults) lowerDefaultsArguments(body, call, defaults, caller);
  else if (callee.owner.kind === "class" && callee.owner.id === "kotlin/Enum") lowerNameAndOrdinal(body, caller, span);
  else lowerArguments(body, call, caller);
}

/** `Enum`'s constructor takes two arguments that no source supplies. */
function lowerNameAndOrdinal(body: Body, caller: Id<"caller">, span: SourceSpan): void {
  const name = lowerConstant(body, undefined, body.builtins.string, caller, 0, span);
  emitCompilerGenerated(body.trap, name, Generated.EnumConstructorArgument);
  emitCompilerGenerated(body.trap, lowerInteger(body, 0, caller, 1, span), Generated.EnumConstructorArgument);
}

/** A constructor of a runtime class that lowered code calls. A stand-in serves where the class is not loaded. */
export function libraryConstructor(body: Body, symbol: ClassSymbol, arity: number): Id<"callable"> {
  const constructor = symbol.constructors.find(({ parameters }) => parameters.length === arity);
  return constructor
    ? body.entities.callable(body.view.callTarget(constructor))
    : body.entities.unconfirmedCallable(symbol, CONSTRUCTOR_NAME, arity);
}
