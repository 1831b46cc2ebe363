/** The members that `class C : I by delegate` gets, one for each member of `I` that it does not override. */
import { findAnnotation } from "../../jvm/model/annotations.ts";
import { ancestors, isSubclass } from "../../jvm/model/hierarchy.ts";
import { isOverridable, sameSignature, viewFrom } from "../../jvm/model/overrides.ts";
import {
  plainFunction,
  plainParameter,
  plainProperty,
  plainTypeParameter,
  type Writable,
} from "../../jvm/model/plain_symbols.ts";
import { substitute, type Substitution } from "../../jvm/model/substitution.ts";
import {
  type Callable,
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  ParameterFlag,
  type ParameterSymbol,
  type PropertySymbol,
  type SourceSpan,
} from "../../jvm/model/symbols.ts";
import { type ClassType, parameterType, UNKNOWN } from "../../jvm/model/types.ts";
import type { Expression } from "../syntax/ast.ts";
import type { SourceClass } from "./source_class.ts";

export interface Delegation {
  readonly supertype: ClassType;
  readonly value: Expression;
  readonly span: SourceSpan;
  /** From each new member to the interface's member that it calls. */
  readonly forwarded: ReadonlyMap<Callable, Callable>;
}

export function delegationsOf(owner: SourceClass, declared: readonly Declaration[]): Delegation[] {
  if (!owner.syntax.supertypes.some(({ delegate }) => delegate)) return [];
  const taken = declared.filter((member) => member.kind === "function" || member.kind === "property");
  return owner.syntax.supertypes.flatMap(({ delegate: value }, i) => {
    const supertype = owner.writtenSupertypes[i];
    if (!value || supertype.kind !== "class") return [];
    const forwarded = new Map<Callable, Callable>();
    for (const member of interfaceMembers(supertype.symbol)) {
      if (taken.some((m) => m.kind === member.kind && m.name === member.name && sameSignature(m, member, owner))) {
        continue;
      }
      taken.push(member);
      const isJavaDefault =
        member.unit.language === "java" && (member.modality !== "abstract" || isOfAny(member, owner)) ||
        findAnnotation(member, "kotlin/internal/PlatformDependent");
      if (!isJavaDefault) forwarded.set(forwarder(member, owner), member);
    }
    return [{ supertype, value, span: owner.syntax.supertypes[i], forwarded }];
  });
}

/** Whether a Java interface only repeats a member of `Any`, as `Comparator` does `equals`. */
function isOfAny(member: Callable, owner: SourceClass): boolean {
  const inAny = owner.unit.symbols.classNamed("kotlin/Any").functions(member.name);
  return member.kind === "function" && inAny.some((base) => sameSignature(base, member, owner));
}

/** An override comes before what it overrides. */
function interfaceMembers(symbol: ClassSymbol): Callable[] {
  const interfaces: ClassSymbol[] = [];
  for (const ancestor of ancestors(symbol).keys()) {
    if (ancestor.id === "kotlin/Any") continue;
    const above = interfaces.findIndex((other) => isSubclass(ancestor, other));
    interfaces.splice(above < 0 ? interfaces.length : above, 0, ancestor);
  }
  return interfaces.flatMap(({ members }) => members)
    .filter((member) => member.kind === "function" || member.kind === "property")
    .filter(isOverridable);
}

function forwarder(member: Callable, owner: SourceClass): Callable {
  const flags = Flag.Forwarding | member.flags & (Flag.Suspend | Flag.Operator | Flag.Infix | Flag.Mutable);
  const copy: Writable<FunctionSymbol> | Writable<PropertySymbol> = member.kind === "function"
    ? plainFunction(owner, member.name, UNKNOWN, { flags })
    : plainProperty(owner, member.name, UNKNOWN, flags);
  const inherited = viewFrom(member, owner);
  const typeParameters = member.typeParameters.map(({ name }, i) => ({
    ...plainTypeParameter(copy, i, name, undefined),
  }));
  const view: Substitution = (p) => p.owner === member ? parameterType(typeParameters[p.index]) : inherited(p);
  typeParameters.forEach((p, i) => p.bounds = member.typeParameters[i].bounds.map((bound) => substitute(bound, view)));
  const copyParameter = ({ name, type, flags, varargElement }: ParameterSymbol) =>
    plainParameter(name, substitute(type, view), {
      flags: flags & ~ParameterFlag.HasDefault,
      varargElement: varargElement && substitute(varargElement, view),
      span: owner.span,
    });
  const shared = {
    modality: "open",
    typeParameters,
    contexts: member.contexts.map(copyParameter),
    receiver: member.receiver && copyParameter(member.receiver),
  } as const;
  const signatureOf = ({ parameters, returnType }: FunctionSymbol) => ({
    ...shared,
    parameters: parameters.map(copyParameter),
    returnType: substitute(returnType, view),
  });
  if (member.kind === "function") return Object.assign(copy, signatureOf(member));
  const accessor = (original: FunctionSymbol | undefined) =>
    original && plainFunction(owner, original.name, UNKNOWN, {
      ...signatureOf(original),
      flags: Flag.Forwarding,
      property: copy as PropertySymbol,
    });
  const type = substitute(member.type, view);
  return Object.assign(copy, shared, { type, getter: accessor(member.getter), setter: accessor(member.setter) });
}
