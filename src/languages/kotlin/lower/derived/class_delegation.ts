/** `class C : I by value`: a field holds the value, and each member of `I` that `C` does not write calls it. */
import { emitField } from "../../../jvm/emit/members.ts";
import type { ClassSymbol, FunctionSymbol } from "../../../jvm/model/symbols.ts";
import { parameterType } from "../../../jvm/model/types.ts";
import { type JvmField, syntheticField } from "../../../jvm/view/members.ts";
import type { Initializer } from "../../check/tree.ts";
import type { Body } from "../bodies/mod.ts";
import { returned } from "../bodies/nodes.ts";
import { NOWHERE } from "../context.ts";
import { initializersOf } from "../declarations/steps.ts";
import type { Lowering } from "../lowering.ts";
import { relayedCall } from "./relays.ts";
import { fieldRead, thisOf, writeBlock } from "./trees.ts";

type Delegation = Initializer & { readonly kind: "supertype" };

/** Writes the class's `$$delegate_N` fields. */
export function emitDelegateFields(cx: Lowering, owner: ClassSymbol): void {
  for (const step of delegationsOf(cx, owner)) emitField(cx.entities, delegateFieldOf(cx, owner, step), cx.site);
}

export function delegateFieldOf(cx: Lowering, owner: ClassSymbol, { supertype, span }: Delegation): JvmField {
  const number = delegationsOf(cx, owner).findIndex((step) => step.supertype.symbol === supertype.symbol);
  const type = cx.entities.view.javaType(supertype);
  return syntheticField(owner, `$$delegate_${number}`, type, ["private", "final"], span);
}

/** Writes the body of a function or an accessor that forwards to a delegate. */
export function lowerDelegatedMember(cx: Lowering, body: Body, member: FunctionSymbol): void {
  const owner = member.owner as ClassSymbol;
  for (const step of delegationsOf(cx, owner)) {
    const target = step.forwarded.get(member.property ?? member);
    const callee = target?.kind === "property" ? member.parameters.length > 0 ? target.setter : target.getter : target;
    if (!callee) continue;
    const delegate = fieldRead(delegateFieldOf(cx, owner, step), step.supertype, thisOf(owner, NOWHERE), NOWHERE);
    const typeArguments = body.method.typeParameters.map((parameter) => parameterType(parameter));
    const call = { ...relayedCall(body, member, delegate, NOWHERE), callee, typeArguments };
    return writeBlock(body, NOWHERE, [returned(call)]);
  }
}

function delegationsOf(cx: Lowering, owner: ClassSymbol): Delegation[] {
  return initializersOf(cx, owner).filter((step) => step.kind === "supertype");
}
