import type { Evaluator, Limits } from "../logic/evaluator.ts";
import type { Value, ValueType } from "../logic/formula.ts";
import type { Predicate } from "../logic/predicate.ts";
import type { OutputColumn } from "../lower/output_columns.ts";
import type { Output } from "../lower/outputs.ts";

/** Lines and columns count from 1, and the end is inclusive. All zeros stand for the whole file. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A value of a class, as its own predicates describe it. */
export interface Element {
  /** Tells apart values of one column that look alike. */
  readonly id: Value;
  readonly label: string;
  /** Present if the column has locations. */
  readonly location?: Location;
}

/** A primitive value, or a value of a class. */
export type Cell = Value | Element;

/** A column's heading. */
export interface Column {
  readonly name: string;
  readonly type: ValueType;
  readonly hasLocations: boolean;
}

/** The sorted rows of a select clause or a query predicate. */
export interface ResultSet {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Whether the query asked for this order. */
  readonly isOrdered: boolean;
}

const NOWHERE: Location = { file: "", line: 0, column: 0, endLine: 0, endColumn: 0 };
const NO_LABEL = "(no string representation)";

/**
 * Evaluates a query's outputs, all within one limit of time. A value with two labels or locations gives two rows.
 * Files are named, and so sorted, as `nameOf` says.
 */
export function evaluateOutputs(
  outputs: readonly Output[],
  evaluator: Evaluator,
  limits: Limits,
  nameOf = (file: string) => file,
): ResultSet[] {
  const since = performance.now();
  const rowsOf = (predicate: Predicate) => evaluator.rows(predicate, { ...limits, since });
  return outputs.map(({ name, rows: predicate, columns, orderBy }) => {
    const values = rowsOf(predicate);
    let rows: Cell[][] = values;
    columns.forEach((column, index) => {
      if (column.labels === undefined || rows.length === 0) return;
      const elementsOf = describer(column, rowsOf, nameOf);
      rows = rows.flatMap((row) => elementsOf(row[index] as Value).map((element) => row.with(index, element)));
    });
    const keys = [...orderBy, ...columns.map((_, column) => ({ column, descending: false }))];
    rows.sort((a, b) => {
      for (const { column, descending } of keys) {
        const order = compareCells(a[column], b[column]);
        if (order !== 0) return descending ? -order : order;
      }
      return 0;
    });
    const described = columns.map(({ name, locations }, index) => {
      return { name, type: predicate.columns[index], hasLocations: locations !== undefined };
    });
    return { name, columns: described, rows, isOrdered: orderBy.length > 0 };
  });
}

/** Whether a cell is a value of a class. */
export function isElement(cell: Cell): cell is Element {
  return typeof cell === "object";
}

/** Elements go by location, then by label. */
export function compareCells(a: Cell, b: Cell): number {
  if (!isElement(a) || !isElement(b)) return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
  const [x, y] = [a.location ?? NOWHERE, b.location ?? NOWHERE];
  return compareCells(x.file, y.file) || x.line - y.line || x.column - y.column || x.endLine - y.endLine ||
    x.endColumn - y.endColumn || compareCells(a.label, b.label);
}

function describer(
  column: OutputColumn,
  rowsOf: (predicate: Predicate) => Value[][],
  nameOf: (file: string) => string,
): (id: Value) => Element[] {
  const byValue = (predicate: Predicate) => Map.groupBy(rowsOf(predicate), ([id]) => id);
  const labels = byValue(column.labels!);
  const places = column.locations && byValue(column.locations);
  return (id) => {
    const locations = places === undefined
      ? [undefined]
      : (places.get(id)?.map(locationOf) ?? [NOWHERE]).map((one) => ({ ...one, file: nameOf(one.file) }));
    const texts = labels.get(id)?.map(([, label]) => String(label)) ?? [NO_LABEL];
    return locations.flatMap((location) => texts.map((label) => ({ id, label, location })));
  };
}

/** From the five parts of `hasLocationInfo`, or from the text of `getURL`. */
function locationOf([, ...values]: readonly Value[]): Location {
  const [file, ...numbers] = values.length > 1
    ? values
    : /^(?:file|folder):\/\/(.*?)(?::(\d+):(\d+):(\d+):(\d+))?$/s.exec(String(values[0]))?.slice(1) ?? values;
  const [line, column, endLine, endColumn] = [0, 1, 2, 3].map((index) => Number(numbers[index] ?? 0));
  return { file: String(file), line, column, endLine, endColumn };
}
