/** What a class inherits, as Java sees it, whichever language declared its ancestors. */
import type { ArgumentDescription, TypeDescription } from "../java/description.ts";
import type { JavaType, JavaTypeArgument } from "../model/java_types.ts";
import { javaClassId } from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { allTypeParameters } from "../model/substitution.ts";
import type { ClassSymbol, Declaration, PropertySymbol, TypeParameterSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";

const writtenSupertypes = new WeakMap<ClassSymbol, () => readonly string[]>();

/**
 * Gives a source class's supertypes without their arguments. The symbol's own `supertypes` will not do for name lookup:
 * in `class A extends B<A.C>`, finding an inherited `C` is part of computing them.
 */
export function declareSupertypeIds(symbol: ClassSymbol, ids: () => readonly string[]): void {
  writtenSupertypes.set(symbol, ids);
}

/** The class, then its ancestors, depth first. Each is reached only when the one before did not satisfy the caller. */
export function* lineage(symbol: ClassSymbol, classes: ClassFinder): Generator<ClassSymbol> {
  const seen = new Set<ClassSymbol>();
  for (const pending = [symbol]; pending.length > 0;) {
    const next = pending.pop()!;
    if (seen.has(next)) continue;
    seen.add(next);
    yield next;
    pending.push(...directSupertypes(next, classes).reverse());
  }
}

function directSupertypes(symbol: ClassSymbol, classes: ClassFinder): ClassSymbol[] {
  const written = writtenSupertypes.get(symbol);
  if (written) return written().map((id) => classes.classNamed(id));
  return (symbol.javaSupertypes ?? symbol.supertypes).map(({ symbol }) => {
    const mapped = javaClassId(symbol.id);
    return mapped ? classes.classNamed(mapped) : symbol;
  });
}

/** A class nested in this one, declared or inherited. */
export function memberClass(owner: ClassSymbol, name: string, classes: ClassFinder): ClassSymbol | undefined {
  return member(owner, classes, (ancestor) => {
    const nested = ancestor.nested(name);
    return nested?.kind === "class" ? nested : undefined;
  });
}

/** A field of this class, declared or inherited. A Kotlin companion's constants count as its class's. */
export function memberField(owner: ClassSymbol, name: string, classes: ClassFinder): PropertySymbol | undefined {
  return member(owner, classes, (ancestor) => ancestor.properties(name)[0] ?? ancestor.companion?.properties(name)[0]);
}

function member<T extends Declaration>(
  owner: ClassSymbol,
  classes: ClassFinder,
  declaredIn: (ancestor: ClassSymbol) => T | undefined,
): T | undefined {
  for (const ancestor of lineage(owner, classes)) {
    const found = declaredIn(ancestor);
    if (found && (ancestor === owner || isAccessible(found, owner.unit.packageName))) return found;
  }
  return undefined;
}

/** Whether code in the package inherits the declaration, or gets it from an import with `*`. */
export function isAccessible({ visibility, unit }: Declaration, packageName: string): boolean {
  return visibility !== "private" && (visibility !== "package" || unit.packageName === packageName);
}

/** The arguments that a class passes up to an ancestor, given its own. Nothing if the ancestor is not one. */
export function inheritedArguments(
  symbol: ClassSymbol,
  args: readonly ArgumentDescription[],
  ancestor: ClassSymbol,
  seen = new Set<ClassSymbol>(),
): readonly ArgumentDescription[] | undefined {
  if (symbol === ancestor) return args;
  if (seen.has(symbol)) return undefined;
  seen.add(symbol);
  const given = new Map(allTypeParameters(symbol).map((parameter, index) => [parameter, args.at(index)]));
  for (const supertype of symbol.javaSupertypes ?? NONE) {
    const passed = supertype.args.map((argument) => substituted(argument, given));
    const found = inheritedArguments(supertype.symbol, passed, ancestor, seen);
    if (found) return found;
  }
  return undefined;
}

type Given = ReadonlyMap<TypeParameterSymbol, ArgumentDescription | undefined>;

function substituted(type: JavaTypeArgument, given: Given): ArgumentDescription {
  switch (type.kind) {
    case "variable":
      return given.get(type.symbol) ?? { kind: "wildcard", relation: "extends", bound: undefined };
    case "class":
      return { kind: "class", id: type.symbol.id, args: type.args.map((argument) => substituted(argument, given)) };
    case "array":
      return { kind: "array", component: substitutedType(type.component, given) };
    case "wildcard":
      return { ...type, bound: type.bound && substitutedType(type.bound, given) };
    default:
      return type;
  }
}

function substitutedType(type: JavaType, given: Given): TypeDescription {
  const result = substituted(type, given);
  return result.kind === "wildcard" ? result.bound ?? { kind: "class", id: "java/lang/Object", args: NONE } : result;
}
