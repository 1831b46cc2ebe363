/** The class hierarchy as Java sees it. */
import { isSubclass } from "../model/hierarchy.ts";
import type { JavaClassType, JavaType } from "../model/java_types.ts";
import { type ClassSymbol, Flag } from "../model/symbols.ts";
import { NONE, type Type } from "../model/types.ts";
import { argumentsOf, isRaw, javaClass, substituteClass } from "./java_types.ts";
import { isInterface, type TypeMapper } from "./type_mapper.ts";
import { Wildcards } from "./wildcards.ts";

export class JavaHierarchy {
  readonly #direct = new Map<ClassSymbol, readonly JavaClassType[]>();
  readonly #closures = new Map<ClassSymbol, Map<ClassSymbol, JavaClassType>>();

  constructor(private readonly types: TypeMapper) {}

  /** A class's direct supertypes, the superclass first. Those that would make a cycle are left out. */
  supertypesOf(symbol: ClassSymbol): readonly JavaClassType[] {
    let direct = this.#direct.get(symbol);
    if (direct) return direct;
    if (symbol.flags & Flag.NotLoaded || symbol.id === "java/lang/Object") direct = NONE;
    else {
      const declared = symbol.javaSupertypes ?? this.#mapped(symbol.supertypes);
      const acyclic = symbol.unit.isSource ? declared.filter((type) => !isSubclass(type.symbol, symbol)) : declared;
      // CodeQL gives an object expression only the supertypes that were written.
      direct = this.#completed(acyclic, isInterface(javaClass(symbol)) || (symbol.flags & Flag.Anonymous) !== 0);
    }
    this.#direct.set(symbol, direct);
    return direct;
  }

  /** The same for a class that no symbol stands behind. Its types are those of expressions, so they stay as they are. */
  supertypesFrom(supertypes: readonly JavaType[]): readonly JavaClassType[] {
    return this.#completed(supertypes.filter((type) => type.kind === "class"), false);
  }

  /** Every proper ancestor over the class's own type variables: superclasses first, nearest first. */
  ancestorsOf(symbol: ClassSymbol): ReadonlyMap<ClassSymbol, JavaClassType> {
    let closure = this.#closures.get(symbol);
    if (closure) return closure;
    this.#closures.set(symbol, closure = new Map());
    for (const supertype of this.supertypesOf(symbol)) {
      if (!closure.has(supertype.symbol)) closure.set(supertype.symbol, supertype);
      for (const [ancestor, type] of [...this.ancestorsOf(supertype.symbol)]) {
        if (!closure.has(ancestor) && ancestor !== symbol) closure.set(ancestor, seenFrom(supertype, type));
      }
    }
    return closure;
  }

  /** The type seen as one of its ancestors, or as itself. */
  asAncestor(type: JavaClassType, ancestor: ClassSymbol): JavaClassType | undefined {
    if (type.symbol === ancestor) return type;
    const declared = this.ancestorsOf(type.symbol).get(ancestor);
    return declared && seenFrom(type, declared);
  }

  #mapped(supertypes: readonly Type[]): JavaClassType[] {
    const mapped = supertypes.map((type) => this.types.map(type, "argument", Wildcards.Supertype));
    return mapped.filter((type) => type.kind === "class");
  }

  #completed(declared: readonly JavaClassType[], mayOmitObject: boolean): readonly JavaClassType[] {
    // `List` and `MutableList` are one class here.
    const distinct = declared.filter((type, i) => declared.findIndex((other) => other.symbol === type.symbol) === i);
    const classes = distinct.filter((type) => !isInterface(type));
    const interfaces = distinct.filter(isInterface);
    if (mayOmitObject && interfaces.length > 0) return [...classes.filter(isNotObject), ...interfaces];
    return [...(classes.length > 0 ? classes : [this.types.object]), ...interfaces];
  }
}

/** A supertype of `type`'s class, with `type`'s arguments put in. Those of a raw type are raw. */
export function seenFrom(type: JavaClassType, supertype: JavaClassType): JavaClassType {
  if (supertype.args.length === 0) return supertype;
  return isRaw(type) ? javaClass(supertype.symbol) : substituteClass(supertype, argumentsOf(type));
}

function isNotObject(type: JavaClassType): boolean {
  return type.symbol.id !== "java/lang/Object";
}
