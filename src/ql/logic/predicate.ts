import type { Formula, Value, ValueType, Variable } from "./formula.ts";
import type { Position } from "./position.ts";

/** A relation, compared by identity. One object serves every query and database for which it means the same. */
export interface Predicate {
  /** For messages and profiles. It need not be unique. */
  readonly name: string;
  readonly at: Position;
  /** For a member predicate `this` comes first. A result comes last. */
  readonly columns: readonly ValueType[];
  /**
   * Empty for a finite relation. Otherwise a call must bind all the columns of one set, and the body is to be
   * evaluated in the caller's context. A set may be empty.
   */
  readonly bindingSets: readonly (readonly number[])[];
  /** `inline` is to be evaluated in the caller's context, since it is far too large alone. `type` is a class's extent. */
  readonly hint?: "inline" | "noinline" | "type";
  /** Compiles the body on first use, and remembers it. Throws `QlError`. */
  definition(): Definition;
}

export type Definition =
  | Rule
  /** A table of the database. One that the database lacks is empty. */
  | { readonly kind: "table"; readonly table: string }
  /** The entities of a database type such as `@expr`, in one column. */
  | { readonly kind: "entities"; readonly type: string }
  /** Fixed rows, such as those of an extensible predicate. They may repeat. */
  | { readonly kind: "rows"; readonly rows: readonly (readonly Value[])[] }
  /**
   * A branch of a newtype. The columns are the parameters, then a value that is distinct for each tuple satisfying the
   * body, and from the values of every other constructor. It may be recursive.
   */
  | { readonly kind: "constructor"; readonly parameters: readonly Variable[]; readonly body: Formula }
  /** One or more steps along a finite relation of two columns. It may be part of a recursion. */
  | { readonly kind: "closure"; readonly step: Predicate }
  /** `(source, node, steps)` for the shortest path along `step` from each of `sources`, with 0 for the source itself. */
  | { readonly kind: "distances"; readonly sources: Predicate; readonly step: Predicate }
  /** `(source, dominator, node)`: in the graph that `step` reaches from a source, each other node's immediate dominator. */
  | { readonly kind: "dominators"; readonly sources: Predicate; readonly step: Predicate }
  /** `(node, int)` for each node of `step`, where nodes share the number if they are connected in either direction. */
  | { readonly kind: "components"; readonly step: Predicate };

/** The parameters are distinct. Recursion is legal under an even number of `not`, and never through a plain aggregate. */
export interface Rule {
  readonly kind: "rule";
  readonly parameters: readonly Variable[];
  readonly body: Formula;
}
