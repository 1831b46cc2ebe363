/** Types, as far as they can be told without a type checker. */
import type { Entity } from "./model.ts";

type Form = "optional" | "array" | "dictionary" | "tuple" | "function" | "metatype" | "composition";

/** A type. Aliases are expanded. */
export interface Type {
  readonly kind: "named" | "qualified" | Form;
  /** Its whole spelling. */
  readonly name: string;
  /** The last name of a named type, the keyword of a qualified one, or the name that sugar stands for. */
  readonly baseName: string;
  readonly args: readonly Type[];
  /** Of a named type that the sources declare. */
  readonly entity?: Entity;
  /** Of a tuple. */
  readonly labels?: readonly (string | undefined)[];
}

/** Aliases of aliases can double a name at each step. */
const MAX_NAME = 400;
const SUGAR = { Optional: "optional", Array: "array", Dictionary: "dictionary" } as const;

const cut = (name: string) => name.length > MAX_NAME ? `${name.slice(0, MAX_NAME)}…` : name;

/** A type that goes by a name. `path` is that name with those of the types around it. */
export function named(path: string, args: readonly Type[] = [], entity?: Entity): Type {
  if (entity === undefined && path === "Void") return formed("tuple", []);
  if (entity === undefined && Object.hasOwn(SUGAR, path) && args.length === (path === "Dictionary" ? 2 : 1)) {
    return formed(SUGAR[path as keyof typeof SUGAR], args);
  }
  const name = cut(args.length > 0 ? `${path}<${args.map((arg) => arg.name).join(", ")}>` : path);
  return { kind: "named", name, baseName: path.slice(path.lastIndexOf(".") + 1), args, entity };
}

/** A type that has syntax of its own. */
export function formed(kind: Form, args: readonly Type[], labels?: Type["labels"]): Type {
  const names = args.map(({ name }, index) => labels?.[index] ? `${labels[index]}: ${name}` : name);
  const operand = ["function", "composition", "qualified"].includes(args[0]?.kind) ? `(${names[0]})` : names[0];
  const [name, baseName = ""] = {
    optional: () => [`${operand}?`, "Optional"],
    array: () => [`[${names[0]}]`, "Array"],
    dictionary: () => [`[${names[0]}: ${names[1]}]`, "Dictionary"],
    tuple: () => [`(${names.join(", ")})`],
    function: () => [`(${names.slice(0, -1).join(", ")}) -> ${names.at(-1)}`],
    metatype: () => [`${operand}.Type`],
    composition: () => [names.join(" & ")],
  }[kind]();
  return { kind, name: cut(name), baseName, args, labels };
}

/** `some P`, `any P` and the like. */
export function qualified(keyword: string, type: Type): Type {
  return {
    kind: "qualified",
    name: cut(`${keyword}${keyword === "~" ? "" : " "}${type.name}`),
    baseName: keyword,
    args: [type],
  };
}

/** The type without one level of optionality, if it has any. */
export function unwrapped(type: Type | undefined): Type | undefined {
  return type?.kind === "optional" ? type.args[0] : type;
}

/** Optional, but not doubly so. */
export function optional(type: Type | undefined): Type | undefined {
  return type === undefined || type.kind === "optional" ? type : formed("optional", [type]);
}

/** What a `for` loop over a value of this type is given. */
export function elementOf(type: Type | undefined): Type | undefined {
  if (type?.kind === "dictionary") return formed("tuple", type.args, ["key", "value"]);
  const isSequence = /^(Array|Set|ArraySlice|Range|ClosedRange|AsyncStream)$/.test(type?.baseName ?? "");
  return isSequence && !type!.entity ? type!.args[0] : undefined;
}

/** Replaces the generic parameters that are keys of the map. Undefined if one of them has no value. */
export function substituted(type: Type, values: ReadonlyMap<Entity, Type | undefined>): Type | undefined {
  if (type.entity && values.has(type.entity)) return values.get(type.entity);
  if (values.size === 0 || type.args.length === 0) return type;
  if (type.name.length > MAX_NAME) return undefined;
  const args = type.args.map((arg) => substituted(arg, values));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  if (type.kind === "named") return named(type.name.slice(0, type.name.indexOf("<")), args, type.entity);
  return type.kind === "qualified" ? qualified(type.baseName, args[0]) : formed(type.kind, args, type.labels);
}
