/** A query of `@kind test-postprocess` rewrites another's results, which it reads cell by cell. */
import { UserError } from "../../platform/user_error.ts";
import type { Value } from "../logic/formula.ts";
import { compareCells, type ResultSet } from "../results/result_sets.ts";
import type { Listing } from "./row_text.ts";

/** The rows of a postprocessor's external predicates. */
export function externalsFor(
  listings: readonly Listing[],
  metadata: ReadonlyMap<string, string>,
): Map<string, Value[][]> {
  const cells = listings.flatMap(({ name, rows }) => {
    return rows.flatMap((cells, row) => cells.map((text, column) => [name, row, column, text]));
  });
  return new Map<string, Value[][]>([
    ["queryResults", cells],
    ["queryRelations", listings.map(({ name }) => [name])],
    ["queryMetadata", [...metadata]],
  ]);
}

/** The listings that a postprocessor's `results` and `resultRelations` spell out, in the order of their names. */
export function listingsFrom(results: readonly ResultSet[], postprocessor: string): Listing[] {
  const cells = results.find(({ name, columns }) => name === "results" && columns.length === 4)?.rows;
  if (cells === undefined) throw new UserError(`${postprocessor}: a postprocessor needs the query predicate results/4`);
  const relations = results.find(({ name }) => name === "resultRelations")?.rows ?? [];
  const names = new Set([...relations, ...cells].map(([name]) => String(name)));
  return [...names].sort(compareCells).map((name) => {
    const rows = Map.groupBy(cells.filter(([relation]) => relation === name), ([, row]) => row);
    return { name, rows: Array.from(rows.values(), (row) => row.map(([, , , text]) => String(text))) };
  });
}
