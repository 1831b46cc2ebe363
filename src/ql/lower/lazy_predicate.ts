import type { ValueType } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import type { Definition, Predicate } from "../logic/predicate.ts";
import { type Type, valueTypeOf } from "../names/types.ts";
import type { Annotations } from "../syntax/tree.ts";

interface Heading {
  readonly name: string;
  readonly at: Position;
  readonly types: readonly Type[];
  readonly bindingSets?: Predicate["bindingSets"];
  readonly hint?: Predicate["hint"];
  /** By default, `types`. */
  readonly guarantees?: readonly (readonly Type[])[];
}

/** A predicate of the core logic whose body is compiled when the evaluator first asks for it. */
export class LazyPredicate implements Predicate {
  readonly name: string;
  readonly at: Position;
  readonly types: readonly Type[];
  readonly columns: readonly ValueType[];
  readonly bindingSets: Predicate["bindingSets"];
  readonly hint: Predicate["hint"];
  /** For each column, types of which at least one holds each of its values. */
  readonly guarantees: readonly (readonly Type[])[];
  #definition?: Definition;

  constructor(
    { name, at, types, bindingSets = [], hint, guarantees }: Heading,
    private readonly define: () => Definition,
  ) {
    this.name = name;
    this.at = at;
    this.types = types;
    this.columns = types.map(valueTypeOf);
    this.bindingSets = bindingSets;
    this.hint = hint;
    this.guarantees = guarantees ?? types.map((type) => [type]);
  }

  definition(): Definition {
    return this.#definition ??= this.define();
  }
}

/** The `bindingset` annotations, as numbers of the columns that have these names. */
export function bindingSetsOf({ bindingSets }: Annotations, columnNames: readonly string[]): number[][] {
  return bindingSets.map((names) =>
    names.map((name) => {
      if (columnNames.includes(name.text)) return columnNames.indexOf(name.text);
      throw new QlError(name, `the binding set names ${name.text}, which is not a parameter`);
    })
  );
}

/** The binding sets of a union: each holds one set of every part that has any. */
export function bindingSetsOfUnion(parts: readonly Predicate["bindingSets"][]): Predicate["bindingSets"] {
  return parts.filter((sets) => sets.length > 0).reduce((all, sets) => {
    const unions = (all.length === 0 ? [[]] : all).flatMap((a) => sets.map((b) => [...new Set([...a, ...b])].sort()));
    return [...new Map(unions.map((set) => [set.join(), set])).values()];
  }, []);
}

/** The value for a key, made on first use. */
export function memoised<Key, Value>(memory: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key)!;
}
