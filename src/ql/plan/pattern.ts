import type { Constant } from "../logic/formula.ts";
import type { Operand } from "./goals.ts";
import { below, listOf, type Slots } from "./slots.ts";

/** A column of the table of bindings, or a constant. */
export type Source = number | Constant;

/** How the rows of a relation are matched with a table of bindings, and what comes of each match. */
export interface Pattern {
  /** The relation's columns whose values are known, ascending, and where each value comes from. */
  readonly keyColumns: readonly number[];
  readonly keySources: readonly Source[];
  /** Names `keyColumns`, to find an index by. */
  readonly keyName: string;
  /** Pairs of the relation's columns, one after the other, that must be equal. */
  readonly repeats: readonly number[];
  /** Each column of the result: a column of the bindings, or `~column` of the relation. */
  readonly outputs: readonly number[];
  /** Whether two matches can give the same result. */
  readonly mayRepeat: boolean;
}

const NO_COLUMNS: readonly number[] = [];

/** Matches `operands` with a table over `layout`, of which they may see `visible`, to give a table over `result`. */
export function patternOf(
  operands: readonly (Operand | null)[],
  layout: Slots,
  visible: Slots,
  result: Slots,
): Pattern {
  const columns = listOf(layout);
  const seen = visible === layout ? columns : listOf(visible);
  const kept = result === layout ? columns : listOf(result);
  const keyColumns: number[] = [];
  const keySources: Source[] = [];
  let repeats = NO_COLUMNS;
  let mayRepeat = (layout & ~result) !== 0n;
  operands.forEach((operand, column) => {
    if (operand === null) mayRepeat = true;
    else if (typeof operand !== "number" || seen.includes(operand)) {
      keyColumns.push(column);
      keySources.push(sourceOf(operand, columns));
    } else if (operands.indexOf(operand) < column) repeats = [...repeats, operands.indexOf(operand), column];
    else if (!kept.includes(operand)) mayRepeat = true;
  });
  const outputs = kept.map((slot) => columns.includes(slot) ? columns.indexOf(slot) : ~operands.indexOf(slot));
  return { keyColumns, keySources, keyName: keyColumns.join(), repeats, outputs, mayRepeat };
}

/** Matches the whole rows of a table with the first columns of a relation. */
export function prefixPattern(width: number): Pattern {
  const all = below(width);
  return patternOf(listOf(all), all, all, all);
}

/** Where an operand's value is, in a table whose columns hold the slots `columns`. */
export function sourceOf(operand: Operand, columns: readonly number[]): Source {
  return typeof operand === "number" ? columns.indexOf(operand) : operand;
}

/** The columns of a table over `layout` that hold `part`. */
export function columnsOf(part: Slots, layout: Slots): number[] {
  const columns = listOf(layout);
  return listOf(part).map((slot) => columns.indexOf(slot));
}
