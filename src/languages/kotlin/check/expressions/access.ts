/** Names, member access, calls and indexing. */
import { PRIMITIVE_BY_ARRAY_ID } from "../../../jvm/model/mapped_types.ts";
import { Flag, type SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, nonNull } from "../../../jvm/model/types.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type * as syntax from "../../syntax/ast.ts";
import { nullable } from "../builtins.ts";
import { buildAccess } from "../calls/call_builder.ts";
import { type CallSite, callSite, writtenReceiver } from "../calls/call_site.ts";
import { selectInvoke } from "../calls/invoke.ts";
import { isSettled, leniently, selectByName } from "../calls/overloads.ts";
import { readVariable } from "../calls/receivers.ts";
import { checkArgument, checkArguments, finishCall, resolveCall, resolveOperator } from "../calls/resolve.ts";
import { unresolvedName } from "../calls/unresolved.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import { assumePresent } from "../flow/implications.ts";
import { findVariable } from "../lookup/body_scope.ts";
import type { Qualifier } from "../lookup/tower.ts";
import type { Expr } from "../tree.ts";
import { checkExpression } from "./expression.ts";
import { checkReceiver, classifierQualifier, objectValue, packageQualifier } from "./qualifiers.ts";
import { checkSuper } from "./this_and_super.ts";

export function checkName(checker: Checker, name: syntax.Name, expectation: Expectation): Expr {
  return checkNameOrQualifier(checker, name, expectation, false) as Expr;
}

export function checkNameOrQualifier(
  checker: Checker,
  syntax: syntax.Name,
  expectation: Expectation,
  mayQualify: boolean,
): Expr | Qualifier {
  const { name, start, end } = syntax, local = findVariable(checker.scope, name), { property } = checker.frame;
  if (local) return readVariable(checker, local, syntax);
  if (name === "field" && property && property.flags & Flag.HasField) {
    return checker.smartCast({ kind: "Field", start, end, type: property.type, property });
  }
  return resolveName(checker, callSite(syntax, name, "call", undefined), expectation, mayQualify);
}

/** A property, else a class or its object, else a package. */
function resolveName(
  checker: Checker,
  site: CallSite,
  expectation: Expectation,
  mayQualify: boolean,
): Expr | Qualifier {
  const { mark } = checker.agenda, { receiver, name } = site;
  const selection = leniently(checker, () => selectByName(checker, site, "variable"));
  if (selection.chosen) return buildAccess(checker, selection.chosen, mark, expectation);
  if (!isSettled(selection) && !(receiver && "value" in receiver)) {
    const qualifier = classifierQualifier(checker, receiver, name, site);
    const found = mayQualify
      ? qualifier ?? packageQualifier(checker, receiver, name, site)
      : qualifier && objectValue(qualifier);
    if (found) return found;
  }
  return unresolvedName(checker, site, selection);
}

export function checkMember(checker: Checker, member: syntax.Member, expectation: Expectation): Expr {
  return checkSelection(checker, member, expectation, false) as Expr;
}

export function checkSelection(checker: Checker, member: syntax.Member, expectation: Expectation, mayQualify: boolean) {
  return withReceiver(
    checker,
    member,
    member,
    (receiver) => selectProperty(checker, member, receiver, expectation, mayQualify),
  );
}

export function selectProperty(
  checker: Checker,
  member: Pick<syntax.Member, "start" | "end" | "name" | "nameStart">,
  receiver: CallSite["receiver"],
  expectation: Expectation,
  mayQualify: boolean,
): Expr | Qualifier {
  return resolveName(
    checker,
    callSite(member, member.name, "call", receiver, NONE, member.nameStart),
    expectation,
    mayQualify,
  );
}

/** Checks what is before `.name` or `?.name`, then the rest, which after `?.` runs only if the receiver is present. */
export function withReceiver<T extends Expr | Qualifier>(
  checker: Checker,
  member: syntax.Member,
  { start, end }: SourceSpan,
  rest: (receiver: CallSite["receiver"]) => T,
): T | Expr {
  if (member.receiver.kind === "Super") {
    return rest(writtenReceiver(checker, checkSuper(checker, member.receiver, member.name)));
  }
  if (!member.safe) {
    const left = checkReceiver(checker, member.receiver);
    return rest(left.kind === "Qualifier" ? left : writtenReceiver(checker, left));
  }
  const receiver = checkExpression(checker, member.receiver, Use.Value), whenAbsent = checker.flow;
  const subject = checker.placeholder("subject", receiver, nonNull(writtenReceiver(checker, receiver).type));
  checker.subjects.alias(subject, receiver);
  checker.flow = assumePresent(checker, whenAbsent, receiver);
  const access = rest(writtenReceiver(checker, subject)) as Expr;
  checker.flow = checker.merge([whenAbsent, checker.flow]);
  return { kind: "SafeAccess", start, end, type: nullable(access.type), receiver, subject, access };
}

export function checkCall(checker: Checker, call: syntax.Call, expectation: Expectation): Expr {
  const { callee } = call;
  const siteOf = (name: string, receiver: CallSite["receiver"], nameStart: number) => {
    const args = checkArguments(checker, call.args, name);
    if (call.trailingLambda) args.push(checkArgument(checker, call.trailingLambda, name, true));
    const typeArguments = call.typeArguments.map(({ type }) =>
      type && !(type.kind === "NamedType" && type.name === "_") ? resolveType(type, checker.scope) : undefined
    );
    return callSite(call, name, "call", receiver, args, nameStart, typeArguments);
  };
  const byName = (name: string, receiver: CallSite["receiver"], nameStart: number) => {
    const { mark } = checker.agenda;
    return resolveCall(checker, siteOf(name, receiver, nameStart), mark, expectation);
  };
  if (callee.kind === "Name") return byName(callee.name, undefined, callee.start);
  if (callee.kind === "Member") {
    return withReceiver(checker, callee, call, (receiver) => byName(callee.name, receiver, callee.nameStart));
  }
  const value = checkExpression(checker, callee, Use.Value), { mark } = checker.agenda;
  const site = siteOf("invoke", writtenReceiver(checker, value), callee.end);
  return finishCall(checker, site, mark, expectation, () => selectInvoke(checker, site, value, undefined, true)!);
}

export function checkIndex(checker: Checker, index: syntax.Index, expectation: Expectation): Expr {
  const receiver = checkExpression(checker, index.receiver, Use.Value), { mark } = checker.agenda;
  const args = index.indices.map((each) => checkArgument(checker, each, "get"));
  return resolveOperator(checker, index, receiver, "get", args, { mark, expectation, nameStart: index.receiver.end });
}

/** `[a, b]` in an annotation is `arrayOf(a, b)`, or `intArrayOf` and its like where that is expected. */
export function checkCollectionLiteral(
  checker: Checker,
  literal: syntax.CollectionLiteral,
  expectation: Expectation,
): Expr {
  const id = typeof expectation === "object" && expectation.kind === "class" ? expectation.symbol.id : "";
  const element = PRIMITIVE_BY_ARRAY_ID.get(id)?.javaName, { mark } = checker.agenda, { start } = literal;
  const args = literal.elements.map((each) => checkArgument(checker, each, undefined));
  const kotlin: Qualifier = { kind: "Qualifier", target: "kotlin", start, end: start };
  return resolveCall(
    checker,
    callSite(literal, element ? `${element}ArrayOf` : "arrayOf", "call", kotlin, args),
    mark,
    expectation,
  );
}
