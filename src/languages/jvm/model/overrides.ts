/** Which members override which, decided from their signatures, the same way for source and for class files. */
import { ancestors, isSubclass } from "./hierarchy.ts";
import { READ_ONLY_BY_MUTABLE } from "./mapped_types.ts";
import { classSubstitution, IDENTITY, substitute, type Substitution } from "./substitution.ts";
import { type Callable, type ClassSymbol, Flag, type ParameterSymbol } from "./symbols.ts";
import { argumentType, NONE, Nullability, type Type } from "./types.ts";

const overriddenBy = new WeakMap<Callable, readonly Callable[]>();

/** Every declaration in an ancestor that the member overrides, in the order of `ancestors`. */
export function allOverridden<T extends Callable>(member: T): readonly T[] {
  let found = overriddenBy.get(member);
  if (!found) overriddenBy.set(member, found = findOverridden(member));
  return found as readonly T[];
}

/** Those of `allOverridden` that no other one overrides. */
export function overriddenMembers<T extends Callable>(member: T): readonly T[] {
  const all = allOverridden(member);
  return all.length < 2 ? all : all.filter((a) => !all.some((b) => a !== b && isDeclaredBelow(b, a)));
}

function isDeclaredBelow(lower: Callable, upper: Callable): boolean {
  return lower.owner.kind === "class" && upper.owner.kind === "class" && isSubclass(lower.owner, upper.owner);
}

function findOverridden(member: Callable): readonly Callable[] {
  const owner = member.owner;
  if (owner.kind !== "class" || member.flags & Flag.Static) return NONE;
  if (member.kind === "function" && member.property) {
    const accessor = member === member.property.getter ? "getter" : "setter";
    return allOverridden(member.property).flatMap((property) => property[accessor] ?? []);
  }
  const found: Callable[] = [];
  for (const ancestor of ancestors(owner).keys()) {
    if (ancestor === owner) continue;
    for (
      const other of member.kind === "function" ? ancestor.functions(member.name) : ancestor.properties(member.name)
    ) {
      if (isOverridable(other) && sameSignature(member, other, owner)) found.push(other);
    }
  }
  return found;
}

/** Whether a subclass's member of the same signature takes this one's place. */
export function isOverridable(member: Callable): boolean {
  if (member.flags & Flag.Static || member.visibility === "private") return false;
  return member.kind === "function" || member.getter !== undefined;
}

/** Whether two members of one name take the same parameters, when both are seen from a class that has them. */
export function sameSignature(a: Callable, b: Callable, from: ClassSymbol): boolean {
  const involvesJava = a.unit.language === "java" || b.unit.language === "java";
  if (!involvesJava && (!a.receiver !== !b.receiver || a.typeParameters.length !== b.typeParameters.length)) {
    return false;
  }
  const left = allParameters(a), right = allParameters(b);
  if (left.length !== right.length) return false;
  if (left.length === 0) return true;
  const leftView = viewFrom(a, from), rightView = viewFrom(b, from);
  return left.every((parameter, i) => {
    const other = right[i];
    if (parameter.javaType && other.javaType) {
      if ((parameter.javaType.kind === "primitive") !== (other.javaType.kind === "primitive")) return false;
    }
    return sameShape(substitute(parameter.type, leftView), substitute(other.type, rightView), involvesJava);
  });
}

/** Context parameters, the extension receiver and value parameters, in the order that the JVM passes them. */
export function allParameters(member: Callable): readonly ParameterSymbol[] {
  const values = member.kind === "function" ? member.parameters : NONE;
  if (!member.receiver && member.contexts.length === 0) return values;
  return [...member.contexts, ...member.receiver ? [member.receiver] : [], ...values];
}

/** Rewrites the types in a member's signature in terms of a class that inherits it. */
export function viewFrom(member: Callable, from: ClassSymbol): Substitution {
  const ancestor = member.owner.kind === "class" && member.owner !== from && ancestors(from).get(member.owner);
  return ancestor ? classSubstitution(ancestor) : IDENTITY;
}

/** Java overrides by erasure, and says nothing of null. Kotlin's types must be equal, since `@JvmName` can part them. */
function sameShape(a: Type, b: Type, isErased: boolean): boolean {
  if (a.kind === "unknown" || b.kind === "unknown") return a.kind === b.kind;
  if (!isErased && differInNullability(a, b)) return false;
  if (a.kind === "parameter" && b.kind === "parameter") {
    const bothOfFunctions = a.symbol.owner.kind !== "class" && b.symbol.owner.kind !== "class";
    return bothOfFunctions ? a.symbol.index === b.symbol.index : a.symbol === b.symbol;
  }
  if (a.kind !== "class" || b.kind !== "class") return false;
  if (a.symbol !== b.symbol && readOnlyId(a.symbol) !== readOnlyId(b.symbol)) return false;
  return isErased && a.symbol.id !== "kotlin/Array" || a.args.every((argument, i) => {
    const left = argumentType(argument), right = b.args[i] && argumentType(b.args[i]);
    return !left || !right || sameShape(left, right, isErased);
  });
}

function differInNullability(a: Type, b: Type): boolean {
  if (a.nullability === Nullability.Platform || b.nullability === Nullability.Platform) return false;
  return (a.nullability === Nullability.Nullable) !== (b.nullability === Nullability.Nullable);
}

function readOnlyId(symbol: ClassSymbol): string {
  return READ_ONLY_BY_MUTABLE.get(symbol.id) ?? symbol.id;
}
