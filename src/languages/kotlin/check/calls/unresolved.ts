/** Nodes for names and calls that are not bound. They keep what is known, and their arguments are still checked. */
import { notLoadedAncestors } from "../../../jvm/model/hierarchy.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, Flag } from "../../../jvm/model/symbols.ts";
import { classType, type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import { classBehind } from "../../symbols/file_scope.ts";
import type { Checker } from "../checker.ts";
import { adoptLiteralType } from "../expressions/literals.ts";
import { classifierQualifier, objectValue } from "../expressions/qualifiers.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { sameType } from "../inference/same_type.ts";
import { isOpen } from "../inference/type_variable.ts";
import { findVariable, searchBodyScopes } from "../lookup/body_scope.ts";
import { isIncomplete, mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import { objectBehind } from "../lookup/tower.ts";
import type { Expr, Reason, Unresolved, UnresolvedCall } from "../tree.ts";
import { resultTypeOf } from "./applicability.ts";
import { type CallSite, stillPending } from "./call_site.ts";
import type { Selection } from "./overloads.ts";
import { implicitReceivers, readVariable, receiverNode } from "./receivers.ts";

interface Explanation {
  readonly reason: Reason;
  readonly receiver: Expr | undefined;
  readonly owner: ClassSymbol | undefined;
}

export function unresolvedName(checker: Checker, site: CallSite, selection: Selection): Unresolved {
  const { start, end, name } = site, { receiver, reason, owner } = explain(checker, site, selection);
  return { kind: "Unresolved", start, end, type: UNKNOWN, name, receiver, reason, owner };
}

export function unresolvedCall(checker: Checker, site: CallSite, selection: Selection, mark: number): UnresolvedCall {
  const { start, end, nameStart } = site, constructed = notLoadedClassCalled(checker, site);
  const { receiver, reason, owner } = constructed && selection.rivals.length === 0
    ? { receiver: undefined, reason: "not-loaded" as const, owner: constructed }
    : explain(checker, site, selection);
  const isNew = constructed !== undefined && owner === constructed;
  const type = isNew
    ? classType(constructed, site.typeArguments.map((t) => t ?? UNKNOWN))
    : sharedResult(checker, selection);
  for (const argument of site.args) {
    const pending = stillPending(argument);
    if (!pending) continue;
    pending.expected = UNKNOWN;
    checker.agenda.add(pending);
  }
  checker.agenda.complete(mark);
  const args = site.args.map(({ value }) => adoptLiteralType(checker, value, UNKNOWN));
  const name = isNew ? CONSTRUCTOR_NAME : site.name;
  const typeArguments = site.typeArguments.map((argument) => argument ?? UNKNOWN);
  return { kind: "UnresolvedCall", start, end, type, name, receiver, args, reason, owner, nameStart, typeArguments };
}

function notLoadedClassCalled(
  checker: Checker,
  { receiver, name, form, start, end }: CallSite,
): ClassSymbol | undefined {
  if (form !== "call" || receiver && "value" in receiver) return undefined;
  const target = classifierQualifier(checker, receiver, name, { start, end })?.target;
  const symbol = typeof target === "object" ? classBehind(target) : undefined;
  return symbol && symbol.flags & Flag.NotLoaded ? symbol : undefined;
}

/** Whichever `StringBuilder.append` is meant, its result is known. */
function sharedResult(checker: Checker, { rivals }: Selection): Type {
  const [first, ...others] = rivals.map(resultTypeOf);
  return first && !isOpen(first) && others.every((type) => sameType(type, first)) ? checker.final(first) : UNKNOWN;
}

function explain(checker: Checker, site: CallSite, { reason, rivals }: Selection): Explanation {
  const { receiver, name } = site, { file } = checker.scope;
  if (!receiver) {
    return rivals.length > 0 ? { reason, receiver, owner: undefined } : explainSimpleName(checker, site, reason);
  }
  if ("target" in receiver) {
    const symbol = typeof receiver.target === "string" ? undefined : classBehind(receiver.target);
    const instance = objectBehind(receiver), value = instance && objectValue(receiver);
    const isMissing = symbol
      ? mayHaveUnknownAncestors(symbol) || mayHaveUnknownAncestors(instance ?? symbol)
      : !file.symbols.hasPackage(receiver.target as string);
    const owner = symbol && symbol.flags & Flag.NotLoaded ? symbol : undefined;
    return {
      reason: rivals.length === 0 && (isMissing || file.importsMissing(name)) ? "not-loaded" : reason,
      receiver: value,
      owner,
    };
  }
  const value = receiverNode(checker, receiver, site);
  if (rivals.length > 0 && reason !== "not-loaded") return { reason, receiver: value, owner: undefined };
  if (file.importsMissing(name)) return { reason: "not-loaded", receiver: value, owner: undefined };
  if (receiver.type.kind === "unknown") return { reason: "unknown-receiver", receiver: value, owner: undefined };
  const isMissing = isIncomplete(receiver.type) || mayBeHidden(checker);
  return { reason: isMissing ? "not-loaded" : reason, receiver: value, owner: notLoadedOwner(receiver.type) };
}

function explainSimpleName(checker: Checker, site: CallSite, reason: Reason): Explanation {
  const { file } = checker.scope, local = findVariable(checker.scope, site.name);
  if (local?.type.kind === "unknown") {
    return { reason: "unknown-receiver", receiver: readVariable(checker, local, site), owner: undefined };
  }
  if (file.importsMissing(site.name)) {
    return { reason: "not-loaded", receiver: undefined, owner: file.notLoadedOwnerOf(site.name) };
  }
  const holders = implicitReceivers(checker).filter(({ type }) => isIncomplete(type));
  const owner = holders.length === 1 && !mayBeHidden(checker) ? notLoadedOwner(holders[0].type) : undefined;
  return {
    reason: holders.length > 0 || mayBeHidden(checker) ? "not-loaded" : reason,
    receiver: owner && receiverNode(checker, holders[0], site),
    owner,
  };
}

/** Whether the name could come from an import or a lambda's receiver that we cannot see into. */
function mayBeHidden({ scope }: Checker): boolean {
  return scope.file.hasMissingStarImport || searchBodyScopes(scope, (body) => body.mayHideReceiver) === true;
}

/** The class that a missing member was looked for in, where only one is possible. */
function notLoadedOwner(type: Type): ClassSymbol | undefined {
  const owners = classTypesOf(type).flatMap(({ symbol }) => notLoadedAncestors(symbol));
  return owners.length === 1 ? owners[0] : undefined;
}
