/** A query's results and its profile, as rows. */
import { basename } from "@std/path";
import type { PredicateCost } from "../ql/logic/evaluator.ts";
import { type Cell, type Column, isElement, type Location, type ResultSet } from "../ql/results/result_sets.ts";
import type { CellValue, Grid } from "./tabular.ts";

const PROFILED = 20;

/** A value of a class shows as its `toString()`, with its location in a further column. */
export function gridOf({ columns, rows }: ResultSet): Grid {
  return {
    columns: columns.flatMap(({ name, hasLocations }) => hasLocations ? [name, `${name}_location`] : name),
    rows: rows.map((row) => row.flatMap((cell, at) => valuesOf(cell, columns[at]))),
  };
}

/** The costliest predicates, from costs that are sorted already. */
export function profileGrid(costs: readonly PredicateCost[]): Grid {
  return {
    columns: ["ms", "rows", "runs", "predicate", "declared"],
    rows: costs.slice(0, PROFILED).map(({ seconds, rows, runs, predicate: { name, at } }) => {
      return [Math.round(seconds * 1000), rows, runs, name, `${basename(at.file)}:${at.line}`];
    }),
  };
}

function valuesOf(cell: Cell, { type }: Column): CellValue[] {
  if (isElement(cell)) return cell.location ? [cell.label, placeOf(cell.location)] : [cell.label];
  return [type === "date" ? new Date(Number(cell)).toISOString() : cell];
}

function placeOf({ file, line, column }: Location): string {
  return line === 0 ? file : `${file}:${line}:${column}`;
}
