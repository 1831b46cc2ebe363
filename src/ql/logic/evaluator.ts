import type { Value } from "./formula.ts";
import type { Predicate } from "./predicate.ts";

/** When to give a query up, with a `UserError`. */
export interface Limits {
  readonly seconds?: number;
  /** The `performance.now()` from which the seconds count, if earlier calls share them. */
  readonly since?: number;
  readonly megabytes?: number;
}

/** What evaluating one predicate has cost. */
export interface PredicateCost {
  readonly predicate: Predicate;
  /** Without the time in the predicates that it calls. */
  readonly seconds: number;
  /** How often it was evaluated: for some values, or for the new rows of a recursion. */
  readonly runs: number;
  readonly rows: number;
}

/** Evaluates predicates over one database, and keeps what it has computed for later calls. */
export interface Evaluator extends Disposable {
  /**
   * The distinct rows of a finite predicate, in any order. Throws `QlError` for a variable that nothing binds and for
   * recursion through negation or an aggregate. The evaluator stays usable after any `UserError`.
   */
  rows(predicate: Predicate, limits?: Limits): Value[][];
  /** The cost so far of each predicate that was evaluated, slowest first. */
  profile(): PredicateCost[];
}
