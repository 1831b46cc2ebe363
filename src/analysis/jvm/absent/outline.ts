/** The types of the modelled frameworks in outline, for code whose jars are absent. Names are as in `a.b.C$D`. */
import type { Model } from "../../flow/models/model.ts";
import { simpleName } from "../database/members.ts";
import text from "./generated/outline.json" with { type: "text" };

/** The class that a function returns, or nothing, and the one that its lambda gets as receiver or parameter. */
export type Signature = readonly [result: string, given?: string];

/** What `deno task frameworks` takes from the real jars. */
export interface OutlineData {
  readonly classes: Record<string, [parents: string[], members: Record<string, Signature>]>;
  /** Top-level functions and properties, by package. */
  readonly functions: Record<string, Record<string, Signature>>;
  /** The classes that each modelled top-level function extends. */
  readonly receivers: Record<string, string[]>;
}

/** A member's signature, and the class or package that declares it. */
export interface Declared {
  readonly holder: string;
  readonly signature: Signature;
}

/** Looks names up in the outline. */
export class Outline {
  readonly #parents = new Map<string, readonly string[]>();
  readonly #members: ReadonlyMap<string, readonly Declared[]>;
  readonly #functions: ReadonlyMap<string, readonly Declared[]>;
  readonly #receivers: ReadonlyMap<string, readonly string[]>;

  constructor() {
    const { classes, functions, receivers }: OutlineData = JSON.parse(text);
    for (const [name, [parents]] of Object.entries(classes)) this.#parents.set(name, parents);
    this.#members = byName(Object.entries(classes).map(([name, [, members]]) => [name, members]));
    this.#functions = byName(Object.entries(functions));
    this.#receivers = new Map(Object.entries(receivers));
  }

  has(className: string): boolean {
    return this.#parents.has(className);
  }

  /** The classes and their supertypes, nearest first. */
  ancestorsOf(classNames: Iterable<string>): Set<string> {
    const found = new Set(classNames);
    for (const name of found) this.#parents.get(name)?.forEach((parent) => found.add(parent));
    return found;
  }

  membersNamed(name: string): readonly Declared[] {
    return this.#members.get(name) ?? [];
  }

  functionsNamed(name: string): readonly Declared[] {
    return this.#functions.get(name) ?? [];
  }

  /** Empty for a function that is no extension; undefined for one that only the user's models name. */
  receiversOf({ namespace, type, name, signature }: Model): readonly string[] | undefined {
    return this.#receivers.get(`${namespace}.${type}.${name}`)?.filter((each) =>
      !signature || simpleName(each) === signature[0]
    );
  }
}

function byName(holders: readonly [string, Record<string, Signature>][]): Map<string, Declared[]> {
  const all = holders.flatMap(([holder, members]) =>
    Object.entries(members).map(([name, signature]) => ({ name, holder, signature }))
  );
  return Map.groupBy(all, ({ name }) => name);
}
