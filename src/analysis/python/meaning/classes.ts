import type * as py from "../generated/elements.ts";
import type { LibraryObject } from "../library/library.ts";
import { allKnown, type Expr, lastName } from "../syntax.ts";
import type { Meaning } from "./meaning.ts";

/** A class of the sources or of a library. */
type Ancestor = py.ClassDef | LibraryObject;

/** Longer chains of bases are cut. */
const MAX_ANCESTORS = 100;
const PLAIN_BASE = /^(object|ABC|Generic|Protocol)$/;

/** The variables of each scope, and the order in which a class's bases are searched. */
export class Classes {
  readonly #orders = new Map<py.ClassDef, readonly Ancestor[]>();
  readonly #variables = new Map<py.Element, Map<string, py.Variable>>();

  constructor(variables: readonly py.Variable[], private readonly meaningsOf: (expr: Expr) => readonly Meaning[]) {
    for (const variable of variables) {
      const { scope, name } = variable;
      this.#variables.get(scope)?.set(name, variable) ?? this.#variables.set(scope, new Map([[name, variable]]));
    }
  }

  variablesOf(scope: py.Scope): ReadonlyMap<string, py.Variable> {
    return this.#variables.get(scope) ?? new Map();
  }

  /** The class and its ancestors, each before its own bases. Ask once the bases are known. */
  orderOf(definition: py.ClassDef, depth = 0): readonly Ancestor[] {
    let order = this.#orders.get(definition);
    if (order !== undefined || depth > MAX_ANCESTORS) return order ?? [];
    this.#orders.set(definition, [definition]);
    const inherited = basesOf(definition).flatMap(this.meaningsOf).flatMap((base) => {
      return base.is === "ClassDef" ? this.orderOf(base, depth + 1) : base.is === "library" ? [base] : [];
    });
    // Keeping the last mention of each ancestor agrees with C3 on all but contrived hierarchies.
    order = [...new Set([definition, ...[...new Set(inherited.reverse())].reverse()])].slice(0, MAX_ANCESTORS);
    this.#orders.set(definition, order);
    return order;
  }

  /** The class variable that an attribute names, searching from the ancestor behind `after` if one is given. */
  member(definition: py.ClassDef, name: string, after?: py.ClassDef): py.Variable | undefined {
    const order = this.orderOf(definition);
    for (const ancestor of order.slice(after ? order.indexOf(after) + 1 : 0)) {
      const variable = this.#variables.get(ancestor as py.ClassDef)?.get(name);
      if (variable !== undefined) return variable;
    }
  }

  /** Whether a library's class is among the ancestors, so that objects have attributes which the sources do not show. */
  isOpen(definition: py.ClassDef): boolean {
    const isForeign = (base: Expr) =>
      !PLAIN_BASE.test(lastName(base)) && !this.meaningsOf(base).some(({ is }) => is === "ClassDef");
    return this.orderOf(definition).some((ancestor) => ancestor.is === "ClassDef" && basesOf(ancestor).some(isForeign));
  }

  libraryBasesOf(definition: py.ClassDef): LibraryObject[] {
    return this.orderOf(definition).filter((ancestor) => ancestor.is === "library");
  }
}

/** The expressions that name a class's bases, without their type arguments. */
export function basesOf(definition: py.ClassDef): Expr[] {
  return allKnown(definition.arguments).filter(({ keyword }) => keyword === undefined)
    .map(({ value }) => value.is === "SubscriptExpr" ? value.object : value);
}
