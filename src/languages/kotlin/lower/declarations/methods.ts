/** Methods and constructors: the signature, and the choice of the rule that gives the body. */
import { emitMethod, emitMethodSignature } from "../../../jvm/emit/members.ts";
import type { Site } from "../../../jvm/emit/site.ts";
import { emitKtLocalFunction, emitKtSyntheticBody } from "../../../jvm/generated/emitters.ts";
import { StmtKind } from "../../../jvm/generated/kinds.ts";
import type { Id } from "../../../jvm/generated/tags.ts";
import { CONSTRUCTOR_NAME, Flag, type FunctionSymbol } from "../../../jvm/model/symbols.ts";
import type { JvmMethod } from "../../../jvm/view/members.ts";
import { type Body, lowerBody, lowerFunctionBody } from "../bodies/mod.ts";
import { lowerAccessor } from "../derived/accessors.ts";
import { lowerDelegatedMember } from "../derived/class_delegation.ts";
import { lowerConstructor } from "../derived/constructors.ts";
import { lowerDataMember } from "../derived/data_members.ts";
import { lowerDefaults } from "../derived/defaults.ts";
import { lowerForwarder, lowerOverload, lowerProxy } from "../derived/relays.ts";
import type { Lowering } from "../lowering.ts";

/** The bodies that the database names rather than holds. */
const ENUM_MEMBER_BODIES: Readonly<Record<string, number>> = { values: 1, valueOf: 2, "<get-entries>": 3 };

/** Writes a method or a constructor with its body. */
export function lowerMethod(cx: Lowering, method: JvmMethod): Id<"callable"> {
  const { entities } = cx;
  const { span } = method;
  const name = readableName(method);
  const site = siteOf(cx, method);
  // Callers name the method, so its signature has to be written in any case.
  if (!cx.guard(`the annotation list of ${name}`, span, () => emitMethod(entities, method, site))) {
    emitMethodSignature(entities, method, site);
  }
  const id = entities.key(method);
  if (method.origin.role === "declared") describe(cx, id, method.origin.symbol);
  const isKept = cx.guard(`the body of ${name}`, span, () => lowerBody(cx, method, (body) => writeBody(cx, body)));
  if (!isKept) lowerBody(cx, method, (body) => body.stmt(StmtKind.errorstmt, body.block(span), 0, span));
  return id;
}

/** Writes the method of a local function, and its `$default`. */
export function lowerLocalFunction(cx: Lowering, symbol: FunctionSymbol): void {
  const { view } = cx.entities;
  emitKtLocalFunction(cx.trap, lowerMethod(cx, view.methodOf(symbol)) as Id<"method">);
  const defaults = view.defaultsOf(symbol);
  if (defaults) lowerMethod(cx, defaults);
}

function writeBody(cx: Lowering, body: Body): void {
  const { origin } = body.method;
  switch (origin.role) {
    case "declared":
      return writeDeclaredBody(cx, body, origin.symbol);
    case "defaults":
      return lowerDefaults(body, origin.symbol);
    case "overload":
      return lowerOverload(body, origin.symbol);
    case "proxy":
      return lowerProxy(body, origin.symbol, origin.target);
    case "forwarder":
      return lowerForwarder(body, origin.symbol, origin.via);
  }
}

function writeDeclaredBody(cx: Lowering, body: Body, symbol: FunctionSymbol): void {
  const { flags, property, name } = symbol;
  if (name === CONSTRUCTOR_NAME) return lowerConstructor(cx, body, symbol);
  if (flags & Flag.Forwarding) return lowerDelegatedMember(cx, body, symbol);
  if (isDataMember(symbol)) return lowerDataMember(body, symbol);
  if (flags & Flag.Synthesized) return emitKtSyntheticBody(cx.trap, body.callable, ENUM_MEMBER_BODIES[name]);
  if (property && (flags & Flag.DefaultAccessor || property.flags & Flag.Delegated)) {
    return lowerAccessor(cx, body, symbol, property);
  }
  const written = cx.program.bodyOf(symbol);
  if (written) lowerFunctionBody(body, written);
}

function isDataMember({ flags }: FunctionSymbol): boolean {
  return (flags & (Flag.Synthesized | Flag.Static)) === Flag.Synthesized;
}

/** Data-class members and those of a delegated interface stand nowhere in particular. */
function siteOf(cx: Lowering, { origin: { symbol } }: JvmMethod): Site {
  const isPlaceless = symbol && symbol.name !== CONSTRUCTOR_NAME &&
    (isDataMember(symbol) || symbol.flags & Flag.Forwarding);
  return isPlaceless ? { isSource: true, locate: () => cx.location(undefined) } : cx.site;
}

/** Gives a declaration its documentation comment and its line counts. */
function describe({ comments }: Lowering, id: Id<"callable">, symbol: FunctionSymbol): void {
  const { flags, owner, property, span } = symbol;
  if (flags & (Flag.Synthesized | Flag.Forwarding)) return;
  comments.countLines(id, property && flags & Flag.DefaultAccessor ? property.span : span);
  // An implicit constructor starts where its class does, but the comment there is the class's.
  if (owner.kind !== "class" || owner.span?.start !== span?.start) comments.own(id, span);
  else if (owner.flags & Flag.Anonymous && span) comments.ownAfterColon(id, span);
}

function readableName({ name, owner }: JvmMethod): string {
  return name === CONSTRUCTOR_NAME && owner.kind === "class" ? `the constructor of ${owner.name || "an object"}` : name;
}
