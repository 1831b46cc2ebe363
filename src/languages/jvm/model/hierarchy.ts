/** A class's ancestors. Each class's closure is computed once, and an inheritance cycle ends it. */
import { classSubstitution, ownType, substituteClass } from "./substitution.ts";
import { type ClassSymbol, Flag } from "./symbols.ts";
import { type ClassType, TypeFlag, withAttributes } from "./types.ts";

const closures = new WeakMap<ClassSymbol, Map<ClassSymbol, ClassType>>();

/** The class and all its ancestors, depth first, each as a type over the class's own parameters. */
export function ancestors(symbol: ClassSymbol): ReadonlyMap<ClassSymbol, ClassType> {
  let closure = closures.get(symbol);
  if (closure) return closure;
  closures.set(symbol, closure = new Map([[symbol, ownType(symbol)]]));
  for (const supertype of symbol.supertypes) {
    const substitution = classSubstitution(supertype);
    for (const [ancestor, type] of [...ancestors(supertype.symbol)]) {
      if (closure.has(ancestor)) continue;
      closure.set(ancestor, ancestor === supertype.symbol ? supertype : substituteClass(type, substitution));
    }
  }
  return closure;
}

/** True also for the class itself. */
export function isSubclass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return symbol === ancestor || ancestors(symbol).has(ancestor);
}

/** The type seen as one of its ancestors: `Collection<String>` for `List<String>`. */
export function asAncestor(type: ClassType, ancestor: ClassSymbol): ClassType | undefined {
  if (type.symbol === ancestor) return type;
  const declared = ancestors(type.symbol).get(ancestor);
  if (!declared || declared.args.length === 0) return declared;
  const seen = substituteClass(declared, classSubstitution(type));
  return type.flags & TypeFlag.Raw ? withAttributes(seen, seen.nullability, seen.flags | TypeFlag.Raw) : seen;
}

const notLoaded = new WeakMap<ClassSymbol, readonly ClassSymbol[]>();

/** The ancestors, the class included, that are known by name alone and so may hold any member. */
export function notLoadedAncestors(symbol: ClassSymbol): readonly ClassSymbol[] {
  let found = notLoaded.get(symbol);
  if (!found) notLoaded.set(symbol, found = [...ancestors(symbol).keys()].filter((a) => a.flags & Flag.NotLoaded));
  return found;
}
