import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { type ClassType, UNKNOWN } from "../../../jvm/model/types.ts";
import type { ImplicitReceiver, Scope } from "../../symbols/scope.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type { Super, This } from "../../syntax/ast.ts";
import { readReceiver } from "../calls/receivers.ts";
import type { Checker } from "../checker.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import { membersOf } from "../lookup/members.ts";
import { mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import type { Expr, Reason } from "../tree.ts";

function unresolved({ start, end }: SourceSpan, name: string, reason: Reason): Expr {
  return { kind: "Unresolved", start, end, type: UNKNOWN, name, receiver: undefined, reason, owner: undefined };
}

export function checkThis(checker: Checker, syntax: This): Expr {
  let isHidden = false;
  for (let scope: Scope | undefined = checker.scope; scope; scope = scope.parent) {
    const { receiver } = scope;
    if (receiver?.label !== undefined && (syntax.label ?? receiver.label) === receiver.label) {
      return readReceiver(checker, receiver, syntax, false);
    }
    isHidden ||= scope instanceof BodyScope && scope.mayHideReceiver;
  }
  return unresolved(syntax, "this", isHidden ? "not-loaded" : "not-found");
}

/** A bare `super` is the supertype that has an implementation of the member after it. */
export function checkSuper(checker: Checker, syntax: Super, member: string | undefined): Expr {
  const symbol = checker.scope.surroundings.find((each): each is ImplicitReceiver =>
    each.kind === "receiver" && each.source.kind === "class" && each.label !== undefined &&
    (syntax.label ?? each.label) === each.label
  )?.source;
  if (symbol?.kind !== "class") return unresolved(syntax, "super", "not-found");
  const { start, end } = syntax, { supertypes } = symbol, { any, classes } = checker.builtins;
  const named = syntax.type && resolveType(syntax.type, checker.scope);
  const implementations = ({ symbol }: ClassType) =>
    (["function", "variable"] as const).flatMap((kind) => membersOf(symbol, kind, member ?? "", classes))
      .filter(({ symbol }) => symbol.modality !== "abstract");
  const type = named
    ? supertypes.find((each) => named.kind === "class" && each.symbol === named.symbol) ?? named
    : supertypes.find((each) => implementations(each).some(({ via }) => via.id !== "kotlin/Any")) ??
      supertypes.find((each) => mayHaveUnknownAncestors(each.symbol)) ??
      (mayHaveUnknownAncestors(symbol)
        ? UNKNOWN
        : supertypes.find((each) => each.symbol.classKind !== "interface") ?? any);
  return { kind: "Super", start, end, type, symbol };
}
