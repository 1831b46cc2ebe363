/** The most values that a row may have. */
export const MAX_ARITY = 1000;

/** What a value in a row is. */
export const ValueKind = {
  /** The value is the entity's number. */
  entity: 1,
  /** The value is the integer, which fits 32 bits. */
  int: 2,
  /** The value is 0 or 1. */
  boolean: 3,
  /** For this kind and those below, the value is an entry of the reader's `strings`, which holds the text. */
  string: 4,
  /** Any number but an `int`. */
  float: 5,
  date: 6,
} as const;

/** A row of a TRAP file. The reader reuses it for the next one. */
export class Row {
  table = "";
  /** A small number that stands for `table` for as long as the reader lives. */
  tableNumber = 0;
  arity = 0;
  readonly kinds = new Uint8Array(MAX_ARITY);
  readonly values = new Int32Array(MAX_ARITY);
}

/** Hears what a `TrapReader` finds. */
export interface RowListener {
  row(row: Row): void;
  /** A label was used before it had a definition, or was given a second one. A row that uses the former is dropped. */
  badLabel(fault: "undefined" | "redefined", label: string): void;
}
