/** Types, and what can be said of one without looking at code. */
import type { Package } from "./package.ts";
import type { GoSymbol } from "./symbols.ts";

/** What a struct or interface literal declares. */
export interface Shape {
  readonly key: string;
  /** The type parameters in scope there. The parts of its type are their arguments. */
  readonly typeParameters: readonly GoSymbol[];
  /** Fields, or methods. */
  readonly members: readonly GoSymbol[];
  /** What an interface embeds, or the terms of a union. */
  readonly terms: readonly (() => Type)[];
}

type Container = "pointer" | "slice" | "array" | "chan";

/** What is particular to each kind of type. */
type Head =
  | { readonly is: "basic"; readonly name: string }
  /** `origin` is the absent package that the value came from. */
  | { readonly is: "unknown"; readonly origin?: Package }
  | { readonly is: "named" | "parameter"; readonly symbol: GoSymbol }
  | { readonly is: Container | "map" | "tuple" }
  | { readonly is: "func"; readonly isVariadic: boolean; readonly typeParameters: readonly GoSymbol[] }
  | { readonly is: "struct" | "interface"; readonly shape: Shape };

/**
 * `parts` are the types inside: type arguments, an element, a map's key and element, or a function's parameters and
 * results as two tuples. `size` counts them all.
 */
export type Type = Head & { readonly parts: readonly Type[]; readonly size: number };

/** Type arguments, by the key of their parameter. */
export type Bindings = ReadonlyMap<string, Type>;

/** The type of what could not be worked out. */
export const UNKNOWN: Type = { is: "unknown", parts: [], size: 1 };

/** Generic code can double a type's size with each line. */
const MAX_SIZE = 400;
const MAX_DEFINITIONS = 64;
const CONTAINERS = new Set(["pointer", "slice", "array", "chan", "map"]);

/** A type, or the unknown one if it is absurdly large. */
export function typeOf(head: Head, parts: readonly Type[] = []): Type {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  return size > MAX_SIZE ? UNKNOWN : { ...head, parts, size };
}

/** Such as `int` or `untyped string`. */
export function basic(name: string): Type {
  return typeOf({ is: "basic", name });
}

/** A pointer, slice, array or channel type. */
export function containerOf(is: Container, element: Type): Type {
  return typeOf({ is }, [element]);
}

/** The last part of a container. A piece of something from an absent package is from there too. */
export function elementOf(type: Type): Type {
  return type.is === "unknown" ? type : CONTAINERS.has(type.is) ? type.parts.at(-1)! : UNKNOWN;
}

/** Pairs type parameters with arguments. Those left over stay unbound. */
export function bind(parameters: readonly GoSymbol[] = [], types: readonly Type[]): Map<string, Type> {
  return new Map(parameters.slice(0, types.length).map(({ key }, i) => [key, types[i]]));
}

/** A type with arguments in the place of their parameters. */
export function substitute(type: Type, bindings: Bindings): Type {
  if (type.is === "parameter") return bindings.get(type.symbol.key) ?? type;
  if (bindings.size === 0 || type.parts.length === 0) return type;
  return typeOf(type, type.parts.map((part) => substitute(part, bindings)));
}

/** What a defined type comes down to, or a type parameter's constraint. */
export function underlying(start: Type): Type {
  let type = start;
  for (let i = 0; i < MAX_DEFINITIONS; i++) {
    if (type.is !== "named" && type.is !== "parameter") return type;
    const { definition, typeParameters, package: origin } = type.symbol;
    if (definition === undefined) return typeOf({ is: "unknown", origin });
    type = substitute(definition(), bind(typeParameters, type.parts));
  }
  return UNKNOWN;
}

/** Like `underlying`, but a type parameter whose types are all of one kind is of that kind. */
export function coreOf(type: Type): Type {
  const base = underlying(type);
  if (type.is !== "parameter" || base.is !== "interface") return base;
  const terms: Type[] = [base];
  for (let i = 0; i < terms.length && i < MAX_DEFINITIONS; i++) terms.push(...termsOf(terms[i]).map(underlying));
  const allowed = terms.filter(({ is }) => is !== "interface");
  return allowed.length > 0 && allowed.every((term) => kindOf(term) === kindOf(allowed[0])) ? allowed[0] : base;
}

/** What an interface embeds. */
export function termsOf(type: Type): Type[] {
  if (type.is !== "interface") return [];
  const bindings = bind(type.shape.typeParameters, type.parts);
  return type.shape.terms.map((term) => substitute(term(), bindings));
}

/** The `kind` that the database gives a type. */
export function kindOf(type: Type): string {
  const core = coreOf(type);
  return core.is === "basic" ? /bool|string|nil/.exec(core.name)?.[0] ?? "number" : core.is;
}

const DEFAULTS = new Map(
  Object.entries({ bool: "bool", string: "string", int: "int", rune: "int32", float: "float64", complex: "complex128" })
    .map(([untyped, name], rank) => [`untyped ${untyped}`, { type: basic(name), rank }]),
);

/** Untyped constants have a rank, and the higher one wins when two are combined. Others have none. */
export function untypedRank(type: Type): number | undefined {
  return type.is === "basic" ? DEFAULTS.get(type.name)?.rank : undefined;
}

/** The type of a variable that is initialised with a value of this type. */
export function defaultOf(type: Type): Type {
  return type.is === "basic" ? DEFAULTS.get(type.name)?.type ?? type : type;
}

/** A type as Go writes it, with whole import paths. `isKey` makes it tell all different types apart. */
export function spell(type: Type, isKey = false): string {
  const parts = type.parts.map((part) => spell(part, isKey));
  const brackets = parts.length > 0 ? `[${parts.join(", ")}]` : "";
  switch (type.is) {
    case "basic":
      return type.name;
    case "unknown":
      return "?";
    case "named":
    case "parameter": {
      const { key, name, package: home } = type.symbol;
      return (isKey ? key : home === undefined ? name : `${home.path}.${name}`) + brackets;
    }
    case "struct":
    case "interface": {
      const { key, members, terms } = type.shape;
      if (type.is === "interface" && members.length + terms.length === 0) return "any";
      return isKey ? `${type.is}{${key}}${brackets}` : `${type.is}{…}`;
    }
    case "func": {
      const results = type.parts[1].parts;
      const parameters = type.parts[0].parts.map((parameter, i, { length }) => {
        return type.isVariadic && i === length - 1
          ? `...${spell(elementOf(parameter), isKey)}`
          : spell(parameter, isKey);
      });
      const result = results.length === 1 ? parts[1].slice(1, -1) : parts[1];
      return `func(${parameters.join(", ")})${results.length === 0 ? "" : ` ${result}`}`;
    }
    case "tuple":
      return `(${parts.join(", ")})`;
    case "map":
      return `map[${parts[0]}]${parts[1]}`;
    default:
      return { pointer: "*", slice: "[]", array: "[…]", chan: "chan " }[type.is] + parts[0];
  }
}
