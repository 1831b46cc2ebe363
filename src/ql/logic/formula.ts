import type { BuiltinName } from "./builtins.ts";
import type { Position } from "./position.ts";
import type { Predicate } from "./predicate.ts";

/** How a value is stored. An `entity` comes from the database, and a `newtype` value from a constructor. */
export type ValueType = "int" | "float" | "string" | "boolean" | "date" | "bigint" | "entity" | "newtype";

/** Entities and newtype values are opaque numbers, and dates are milliseconds since 1970. */
export type Value = number | string | boolean | bigint;

/** Variables are compared by identity. Each is declared once: by a rule, an `exists` or an aggregate. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly type: ValueType;
  readonly at: Position;
}

export interface Constant {
  readonly kind: "constant";
  readonly type: ValueType;
  readonly value: Value;
}

export type Term = Variable | Constant;

/** The empty `and` is true, and the empty `or` is false. The order of operands means nothing. */
export type Formula =
  | { readonly kind: "and"; readonly operands: readonly Formula[] }
  | { readonly kind: "or"; readonly operands: readonly Formula[] }
  | { readonly kind: "not"; readonly operand: Formula }
  | { readonly kind: "exists"; readonly variables: readonly Variable[]; readonly body: Formula }
  | { readonly kind: "if"; readonly condition: Formula; readonly then: Formula; readonly otherwise: Formula }
  | Call
  | Comparison
  | Range
  | Builtin
  | Aggregate;

/** Each argument has exactly its column's type. `null` is a column of no interest. A variable may be repeated. */
export interface Call {
  readonly kind: "call";
  readonly predicate: Predicate;
  readonly arguments: readonly (Term | null)[];
  readonly at: Position;
}

/** Both sides have one type, except that an `int` may meet a `float`. `=` binds either side from the other. */
export interface Comparison {
  readonly kind: "compare";
  readonly operator: "=" | "!=" | "<" | "<=" | ">" | ">=";
  readonly left: Term;
  readonly right: Term;
}

/** `low <= value <= high`, all of one type. Only a range of `int` binds its value. */
export interface Range {
  readonly kind: "range";
  readonly value: Term;
  readonly low: Term;
  readonly high: Term;
}

/** The arguments are the receiver, the operands and the result, with exactly the types that `BUILTINS` lists. */
export interface Builtin {
  readonly kind: "builtin";
  readonly name: BuiltinName;
  readonly arguments: readonly Term[];
  readonly at: Position;
}

/**
 * For each binding of the variables declared outside, folds `value` over the distinct tuples of `variables` that
 * satisfy `body`. Over no tuples, `count` and `sum` give 0 and `concat` gives "", unless `strict`; the rest give nothing.
 */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly operator: "count" | "sum" | "avg" | "min" | "max" | "concat" | "rank" | "unique";
  readonly strict: boolean;
  /** Those that the user declared, and those that hold the value and the sort keys. */
  readonly variables: readonly Variable[];
  readonly body: Formula;
  /** Absent only for `count`. It may be a constant, or a variable declared outside. */
  readonly value?: Term;
  /** Without keys, `min`, `max`, `rank` and `concat` sort by `value`. Ties give several results, but not in `concat`. */
  readonly orderBy: readonly { readonly key: Term; readonly descending: boolean }[];
  /** Bound outside. */
  readonly separator?: Term;
  /** For `rank`, a term outside that the aggregate can bind: one more than the number of tuples that sort before. */
  readonly rank?: Term;
  /**
   * Present for a monotonic aggregate: binds `value` and the keys, which are then declared here and not in `variables`.
   * Every tuple of `body` must have a value, and each way to choose one for each gives a result. It may be recursive.
   */
  readonly monotonic?: { readonly variables: readonly Variable[]; readonly body: Formula };
  readonly result: Term;
  readonly at: Position;
}
