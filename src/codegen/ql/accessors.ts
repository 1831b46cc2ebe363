import { plural, singular } from "../inflection.ts";
import { camelCase, pascalCase } from "../names.ts";
import { isIndexed, isRepeated, type Property } from "../schema/model.ts";

/** The member predicates that the root class has besides those of its properties. */
export const ROOT_MEMBERS: readonly string[] = [
  "toString",
  "toStringImpl",
  "getAPrimaryQlClass",
  "getPrimaryQlClasses",
  "getResolveStep",
  "resolve",
];

/** The names of the QL predicates that read a property, where it has them. */
export interface Accessors {
  /** `getArg`, `getAnImport` for a set, or `isAsync`. */
  readonly get: string;
  /** Like `get`, but without resolving hidden nodes. Only for values of a schema class. */
  readonly immediate?: string;
  readonly has?: string;
  readonly any?: string;
  readonly count?: string;
}

/** Names a property's predicates as CodeQL does. */
export function accessorsOf(property: Property): Accessors {
  const { cardinality, type } = property;
  const name = property.qlName ?? property.name;
  if (cardinality === "predicate") return { get: camelCase(name) };
  const one = isRepeated(property) ? singular(pascalCase(name)) : pascalCase(name);
  const any = `get${/^[AEIO]/.test(one) ? "An" : "A"}${one}`;
  const immediate = cardinality === "set" ? `getAnImmediate${one}` : `getImmediate${one}`;
  return {
    get: cardinality === "set" ? any : `get${one}`,
    immediate: type?.kind === "class" ? immediate : undefined,
    has: cardinality === "optional" || cardinality === "sparse" ? `has${one}` : undefined,
    any: isIndexed(property) ? any : undefined,
    count: cardinality === "list" || cardinality === "set" ? `getNumberOf${plural(pascalCase(name))}` : undefined,
  };
}

/** Every predicate that a property gives its QL class, as `getArg(int)`: QL tells them apart by arity too. */
export function memberSignatures(property: Property): string[] {
  const { get, immediate, has, any, count } = accessorsOf(property);
  const signatures = (names: (string | undefined)[], parameters: string) => {
    return names.filter((name) => name !== undefined).map((name) => `${name}(${parameters})`);
  };
  return [...signatures([get, immediate, has], isIndexed(property) ? "int" : ""), ...signatures([any, count], "")];
}

/** The parameters of a property's getters, and the arguments that pass them on. */
export function indexOf(property: Property): { parameter: string; argument: string } {
  return isIndexed(property) ? { parameter: "int index", argument: "index" } : { parameter: "", argument: "" };
}
