/** A declaration that a name might mean, with the receivers it would have. */
import { asAncestor } from "../../../jvm/model/hierarchy.ts";
import { sameSignature } from "../../../jvm/model/overrides.ts";
import {
  allTypeParameters,
  classSubstitution,
  IDENTITY,
  type Substitution,
  substitutionOf,
} from "../../../jvm/model/substitution.ts";
import {
  type Callable,
  type ClassSymbol,
  Flag,
  type FunctionSymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
} from "../../../jvm/model/symbols.ts";
import {
  type ClassType,
  NONE,
  Nullability,
  type Type,
  type TypeArgument,
  withNullability,
} from "../../../jvm/model/types.ts";
import { classBehind } from "../../symbols/file_scope.ts";
import { type ImplicitReceiver, superclassOf } from "../../symbols/scope.ts";
import type { Builtins } from "../builtins.ts";
import { samConstructorOf } from "../calls/sam.ts";
import { capture, isProjected } from "../inference/capture.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { sameType } from "../inference/same_type.ts";
import type { Expr } from "../tree.ts";
import { type Member, type MemberKind, membersOf, supersedes } from "./members.ts";
import { NameCache } from "./name_cache.ts";

/** A written receiver, or an implicit one at its smart-cast type. */
export interface Receiver {
  readonly type: Type;
  readonly value: Expr | ImplicitReceiver;
}

export interface Candidate {
  readonly symbol: Callable;
  /** See `Member`. */
  readonly typing: Callable;
  readonly setter: FunctionSymbol | undefined;
  /** Puts the dispatch receiver's type arguments into the signature. */
  readonly view: Substitution;
  /** Those that the call gives or infers: the callee's own, after its class's for a constructor. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** For a constructor called through a type alias, the type that it makes. */
  readonly expansion: ClassType | undefined;
  readonly dispatch: Receiver | undefined;
  readonly extension: Receiver | undefined;
}

export function plainCandidate(symbol: Callable, view = IDENTITY, dispatch?: Receiver): Candidate {
  return {
    symbol,
    typing: symbol,
    setter: undefined,
    view,
    typeParameters: symbol.typeParameters,
    expansion: undefined,
    dispatch,
    extension: undefined,
  };
}

export function withExtension(candidate: Candidate, extension: Receiver): Candidate {
  const { symbol, typing, setter, view, typeParameters, expansion, dispatch } = candidate;
  return { symbol, typing, setter, view, typeParameters, expansion, dispatch, extension };
}

/** The receiver's members of one name, extensions among them. For a call, its inner classes' constructors too. */
export function memberCandidates(
  receiver: Receiver,
  kind: MemberKind,
  name: string,
  builtins: Builtins,
): readonly Candidate[] {
  const { type } = receiver;
  if (type.kind === "unknown") return NONE;
  if (type.kind === "class") {
    return candidatesIn(type, membersOf(type.symbol, kind, name, builtins.classes), receiver, kind, name, builtins);
  }
  const bounds = classTypesOf(type), parts = bounds.length > 0 ? bounds : [builtins.any];
  const found = parts.map((part) => membersOf(part.symbol, kind, name, builtins.classes));
  const isSuperseded = (member: Member, i: number) =>
    found.some((others, j) =>
      i !== j &&
      others.some((other) =>
        (other.symbol === member.symbol || sameSignature(other.symbol, member.symbol, parts[j].symbol)) &&
        (supersedes(other, parts[j], member, parts[i]) ||
          !supersedes(member, parts[i], other, parts[j]) && isPreferredView(parts, j, i, member.via))
      )
    );
  return parts.flatMap((part, i) =>
    candidatesIn(part, found[i].filter((member) => !isSuperseded(member, i)), receiver, kind, name, builtins)
  );
}

/** Of two parts of a type that have the same member, the one that knows more of its class's arguments, or the first. */
function isPreferredView(parts: readonly ClassType[], one: number, other: number, via: ClassSymbol): boolean {
  const [own, others] = [one, other].map((i) => asAncestor(parts[i], via)?.args.filter(isProjected).length);
  return own === others || own === undefined || others === undefined ? one < other : own < others;
}

function candidatesIn(
  type: ClassType,
  members: readonly Member[],
  dispatch: Receiver,
  kind: MemberKind,
  name: string,
  builtins: Builtins,
): readonly Candidate[] {
  const inner = kind === "function" ? innerClassOf(type.symbol, name) : undefined;
  if (members.length === 0 && !inner) return NONE;
  const captured = capture(type, builtins);
  const candidates = members.map(({ symbol, typing, setter, via }): Candidate => {
    const parameters = allTypeParameters(typing.owner as ClassSymbol);
    const args = parameters.length === 0 ? NONE : asAncestor(captured, via)!.args;
    const view = args.length === 0
      ? IDENTITY
      : substitutionOf(parameters, symbol === typing ? args : asGiven(args, captured));
    const { typeParameters } = typing;
    return { symbol, typing, setter, view, typeParameters, expansion: undefined, dispatch, extension: undefined };
  });
  if (!inner) return candidates;
  const view = classSubstitution(asAncestor(captured, inner.owner as ClassSymbol)!);
  return [...candidates, ...constructorCandidates(inner).map((candidate) => ({ ...candidate, view, dispatch }))];
}

/** A Java class passes its arguments up as platform types, but what it inherits from Kotlin takes them as they were given. */
function asGiven(inherited: readonly TypeArgument[], { args }: ClassType): readonly TypeArgument[] {
  return inherited.map((argument) => {
    if (argument.kind !== "class" && argument.kind !== "parameter") return argument;
    return args.find((given) =>
      given.kind === argument.kind && sameType(withNullability(given, Nullability.Platform), argument)
    ) ?? argument;
  });
}

const innerClasses = new NameCache<ClassSymbol, ClassSymbol | null>();

function innerClassOf(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  const byName = innerClasses.of(symbol);
  let found = byName.get(name);
  if (found === undefined) {
    const nested = symbol.nested(name), superclass = superclassOf(symbol);
    found = nested?.kind === "class" && nested.flags & Flag.Inner
      ? nested
      : superclass && innerClassOf(superclass, name);
    byName.set(name, found ?? null);
  }
  return found ?? undefined;
}

/** The ways to call a class's name: its constructors, or the SAM constructor of an interface. */
export function constructorCandidates(classifier: ClassSymbol | TypeAliasSymbol): readonly Candidate[] {
  const symbol = classBehind(classifier);
  if (!symbol || symbol.classKind === "object") return NONE;
  const expansion = classifier.kind === "alias" ? classifier.expansion as ClassType : undefined;
  const sam = symbol.classKind === "interface" ? samConstructorOf(symbol) : undefined;
  return (sam ? [sam] : symbol.constructors).map((constructor) => ({
    ...plainCandidate(constructor),
    typeParameters: [...classifier.typeParameters, ...constructor.typeParameters],
    expansion,
  }));
}
