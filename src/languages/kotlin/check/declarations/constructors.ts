/** The constructor calls that declarations make: `this(…)`, `super(…)` and those of enum entries. */
import { isSubclass } from "../../../jvm/model/hierarchy.ts";
import { classSubstitution } from "../../../jvm/model/substitution.ts";
import { CONSTRUCTOR_NAME, Flag, type SourceSpan } from "../../../jvm/model/symbols.ts";
import { type ClassType, NONE, type Type } from "../../../jvm/model/types.ts";
import { SourceEnumEntry } from "../../symbols/source_enum_entry.ts";
import type { SourceConstructor } from "../../symbols/source_function.ts";
import type { Argument } from "../../syntax/ast.ts";
import { type CallArgument, callSite, plainArgument } from "../calls/call_site.ts";
import { selectAmong } from "../calls/overloads.ts";
import { implicitReceivers } from "../calls/receivers.ts";
import { checkArguments, finishCall } from "../calls/resolve.ts";
import { type Checker, Use } from "../checker.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { plainCandidate } from "../lookup/candidate.ts";
import { isOpaque } from "../lookup/missing_classes.ts";
import type { AnyCall } from "../tree.ts";

export function checkDelegation(checker: Checker, constructor: SourceConstructor): AnyCall {
  const { owner, syntax } = constructor, { delegation } = syntax, { builtins } = checker;
  if (delegation?.target === "this") {
    return callConstructor(checker, delegation, owner.constructors[0].returnType, delegation.args);
  }
  if (owner.owner instanceof SourceEnumEntry && owner.placement === "entry") {
    return callConstructor(checker, owner.span, owner.owner.type, owner.owner.syntax.args);
  }
  if (owner.classKind === "enum") return callEnumConstructor(checker, syntax, owner.supertypes[0]);
  const index = owner.syntax.supertypes.findIndex(({ args }) => args), entry = owner.syntax.supertypes[index];
  if (entry && !delegation) return callConstructor(checker, entry, owner.writtenSupertypes[index], entry.args!);
  const classes = owner.writtenSupertypes.filter((type) =>
    type.kind !== "class" || type.symbol.classKind !== "interface"
  );
  // With no `super(…)` and no parentheses, a supertype that we cannot see is an interface.
  const superclass = classes.find((type) => !isOpaque(type)) ?? (delegation ? classes[0] : undefined) ?? builtins.any;
  return callConstructor(checker, delegation ?? impliedCallSpan(constructor), superclass, delegation?.args ?? NONE);
}

/** A secondary constructor's implied `super()` stands just after its parameters. */
function impliedCallSpan({ flags, syntax, unit }: SourceConstructor): SourceSpan {
  if (flags & Flag.Primary) return syntax;
  const start = Math.max(syntax.start, unit.text.lastIndexOf(")", syntax.body?.start ?? syntax.end - 1) + 1);
  return { start, end: start + 1 };
}

export function callConstructor(checker: Checker, span: SourceSpan, type: Type, written: readonly Argument[]): AnyCall {
  const { mark } = checker.agenda;
  return construct(checker, span, type, checkArguments(checker, written, undefined), mark);
}

/** The compiler supplies the name and the ordinal; CodeQL shows `null` and `0` in their place. */
function callEnumConstructor(checker: Checker, { start, end }: SourceSpan, type: ClassType): AnyCall {
  const { builtins, agenda } = checker;
  return construct(checker, { start, end }, type, [
    plainArgument({ kind: "Literal", start, end, type: builtins.nullableNothing, value: undefined }),
    plainArgument({ kind: "Literal", start, end, type: builtins.type("kotlin/Int"), value: { kind: "int", value: 0 } }),
  ], agenda.mark);
}

function construct(
  checker: Checker,
  span: SourceSpan,
  type: Type,
  args: readonly CallArgument[],
  mark: number,
): AnyCall {
  const site = callSite(span, CONSTRUCTOR_NAME, "call", undefined, args);
  const symbol = type.kind === "class" ? type.symbol : undefined, outer = symbol?.owner;
  const dispatch = symbol && symbol.flags & Flag.Inner && outer?.kind === "class"
    ? implicitReceivers(checker).find((each) => classTypesOf(each.type).some((part) => isSubclass(part.symbol, outer)))
    : undefined;
  // A constructor never delegates to itself, though arguments of unknown types would fit it.
  const candidates = symbol?.constructors.filter((each) => each !== checker.frame.owner).map((each) =>
    plainCandidate(each, classSubstitution(type as ClassType), dispatch)
  );
  const call = finishCall(
    checker,
    site,
    mark,
    Use.Value,
    () => selectAmong(checker, site, candidates ?? NONE),
  ) as AnyCall;
  if (call.kind === "Call") return call;
  const isMissing = isOpaque(type);
  return {
    ...call,
    type,
    receiver: undefined,
    reason: isMissing ? "not-loaded" : call.reason,
    owner: isMissing ? symbol : undefined,
  };
}
