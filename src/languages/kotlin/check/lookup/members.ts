/** The members of a class by name, inherited ones included and overridden ones left out. */
import { ancestors, asAncestor, isSubclass } from "../../../jvm/model/hierarchy.ts";
import { isOverridable, sameSignature } from "../../../jvm/model/overrides.ts";
import type { ClassFinder } from "../../../jvm/model/provider.ts";
import { classSubstitution, ownType, substitute } from "../../../jvm/model/substitution.ts";
import {
  type Callable,
  type ClassSymbol,
  Flag,
  type FunctionSymbol,
  type PropertySymbol,
} from "../../../jvm/model/symbols.ts";
import { type ClassType, NONE, Nullability, type Type } from "../../../jvm/model/types.ts";
import { hasJavaMembers, javaAccessors, jdkMembersOf, withBuiltInTyping } from "./java_members.ts";
import { NameCache } from "./name_cache.ts";

export type MemberKind = "function" | "variable";

export interface Member {
  /** What a use binds to. For a variable, a function here is a Java getter. */
  readonly symbol: Callable;
  /** The declaration whose types apply. It differs where Kotlin retypes a Java method, as with `Map.get(Object)`. */
  readonly typing: Callable;
  /** The ancestor whose type arguments are those of the class that declares `typing`. */
  readonly via: ClassSymbol;
  /** The setter that goes with a Java getter. */
  readonly setter: FunctionSymbol | undefined;
}

export function typeOfCallable(callable: Callable): Type {
  return callable.kind === "function" ? callable.returnType : callable.type;
}

const caches = {
  function: new NameCache<ClassSymbol, readonly Member[]>(),
  variable: new NameCache<ClassSymbol, readonly Member[]>(),
};

/** Instance members. Variables come in order of preference: a property or field before a Java getter. */
export function membersOf(
  symbol: ClassSymbol,
  kind: MemberKind,
  name: string,
  classes: ClassFinder,
): readonly Member[] {
  const byName = caches[kind].of(symbol);
  let members = byName.get(name);
  if (members) return members;
  members = inherited(symbol, kind, name, classes);
  if (lineageOf(symbol, classes).touchesJava) {
    if (kind === "function") {
      members = withBuiltInTyping(symbol, name, [...members, ...jdkMembersOf(symbol, name, members, classes)]);
    } else members = javaAccessors(symbol, name, members, (method) => membersOf(symbol, "function", method, classes));
  }
  byName.set(name, members.length === 0 ? NONE : members);
  return members;
}

interface Lineage {
  /** The classes whose members it has. One known by name alone has no supertypes, yet it has those of `Any`. */
  readonly holders: readonly ClassSymbol[];
  readonly touchesJava: boolean;
}

const lineages = new WeakMap<ClassSymbol, Lineage>();

function lineageOf(symbol: ClassSymbol, classes: ClassFinder): Lineage {
  let lineage = lineages.get(symbol);
  if (lineage) return lineage;
  const holders = [...new Set(ancestors(symbol).keys()).add(classes.classNamed("kotlin/Any"))];
  lineages.set(symbol, lineage = { holders, touchesJava: holders.some(hasJavaMembers) });
  return lineage;
}

function declaredIn(symbol: ClassSymbol, kind: MemberKind, name: string): readonly (FunctionSymbol | PropertySymbol)[] {
  return kind === "function" ? symbol.functions(name) : symbol.properties(name);
}

function inherited(symbol: ClassSymbol, kind: MemberKind, name: string, classes: ClassFinder): Member[] {
  const members: Member[] = [];
  for (const via of lineageOf(symbol, classes).holders) {
    for (const declared of declaredIn(via, kind, name)) {
      if (declared.flags & Flag.Static) continue;
      const member = { symbol: declared, typing: declared, via, setter: undefined };
      const rival = !isOverridable(declared)
        ? -1
        : members.findIndex((other) =>
          other.via !== via && isOverridable(other.symbol) && sameSignature(other.symbol, declared, symbol)
        );
      if (rival < 0) members.push(member);
      else if (supersedes(member, ownType(symbol), members[rival], ownType(symbol))) {
        members[rival] = inPlaceOf(members[rival], member);
      }
    }
  }
  return members;
}

/** Where only a type argument makes the second member the narrower, it gives the type, but calls still name the first. */
function inPlaceOf(first: Member, second: Member): Member {
  const { symbol } = second,
    isRead = symbol.kind === "function" ? symbol.parameters.length === 0 : !(symbol.flags & Flag.Mutable);
  const onlyRetypes = isRead && symbol.modality === "abstract" && typeOfCallable(symbol).kind === "parameter" &&
    !isSubclass(second.via, first.via);
  return onlyRetypes ? { ...second, symbol: first.symbol } : second;
}

/** A member's type as a type that has the member sees it. */
function typeIn(holder: ClassType, { typing, via }: Member): Type {
  const type = typeOfCallable(typing), seen = type.kind === "parameter" && asAncestor(holder, via);
  const given = seen ? substitute(type, classSubstitution(seen)) : type;
  return given.kind === "parameter" && given.symbol.bounds[0]?.kind === "class" ? given.symbol.bounds[0] : given;
}

/** Of two members with one signature, each in a type that has it, whether the first is the one that a use means. */
export function supersedes(member: Member, holder: ClassType, rival: Member, rivalHolder: ClassType): boolean {
  if (isSubclass(rival.via, member.via) || member.via.id === "kotlin/Any") return false;
  if (isSubclass(member.via, rival.via)) return true;
  const own = typeIn(holder, member), other = typeIn(rivalHolder, rival);
  if (own.kind === "class" && other.kind === "class" && own.symbol !== other.symbol) {
    return isSubclass(own.symbol, other.symbol);
  }
  if (own.nullability !== other.nullability && other.nullability === Nullability.Nullable) return true;
  if (
    own.nullability === Nullability.NotNull && other.nullability === Nullability.Platform &&
    member.symbol.unit.language === "java"
  ) return true;
  if ((member.symbol.flags ^ rival.symbol.flags) & Flag.Mutable) return (member.symbol.flags & Flag.Mutable) !== 0;
  return rival.symbol.modality === "abstract" && member.symbol.modality !== "abstract";
}

/** Static members. A Java class also has those of its ancestors, unless it hides them. */
export function staticsOf(symbol: ClassSymbol, kind: MemberKind, name: string): readonly Callable[] {
  if (symbol.unit.language === "kotlin") {
    return symbol.classKind === "enum" ? declaredIn(symbol, kind, name).filter((m) => m.flags & Flag.Static) : NONE;
  }
  const found: Callable[] = [];
  for (const owner of ancestors(symbol).keys()) {
    if (owner !== symbol && kind === "function" && owner.classKind === "interface") continue;
    for (const member of declaredIn(owner, kind, name)) {
      if (member.flags & Flag.Static && !found.some((other) => sameSignature(other, member, symbol))) {
        found.push(member);
      }
    }
  }
  return found;
}
