/** A query's results as rows, or as SARIF. */
import { basename } from "@std/path";
import { type SarifLevel, sarifLog } from "../analysis/reports/sarif.ts";
import type { DatabaseFile } from "../db/database.ts";
import { folderAround, isWithin } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import type { PredicateCost } from "../ql/logic/evaluator.ts";
import type { Alert } from "../ql/results/alerts.ts";
import { type Cell, type Column, isElement, type Location, type ResultSet } from "../ql/results/result_sets.ts";
import type { CellValue, Grid } from "./tabular.ts";

const PROFILED = 20;
const LEVELS: Readonly<Record<string, SarifLevel>> = { error: "error", recommendation: "note" };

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

/** The kind of alerts that a query's metadata promises. Throws a `UserError` if it promises none. */
export function alertKindOf(metadata: ReadonlyMap<string, string>, query: string): "problem" | "path-problem" {
  const kind = metadata.get("kind");
  if (kind === "problem" || kind === "path-problem") return kind;
  throw new UserError(
    `${query}: SARIF needs a query that starts with /** @kind problem */ or /** @kind path-problem */`,
  );
}

/** Alerts about what has no file are left out, since SARIF has nowhere to show them. */
export function sarifOf(
  alerts: readonly Alert[],
  metadata: ReadonlyMap<string, string>,
  query: string,
  database: DatabaseFile,
) {
  const id = metadata.get("id") ?? basename(query, ".ql");
  const title = metadata.get("name") ?? id;
  const hasFile = ({ place }: Pick<Alert, "place">) => place.file !== "";
  const placed = alerts.filter(hasFile);
  const root = sourceRoot(database) ?? (placed.length > 0 ? folderAround(placed.map(({ place }) => place.file)) : "");
  return sarifLog({
    rules: [{
      id,
      title,
      description: metadata.get("description") ?? title,
      level: LEVELS[metadata.get("problem.severity") ?? ""] ?? "warning",
      securitySeverity: metadata.get("security-severity"),
      tags: metadata.get("tags")?.split(" "),
    }],
    results: placed.map(({ place, message, related, paths }) => ({
      rule: id,
      place,
      message,
      related: related.some(hasFile) ? related.filter(hasFile) : undefined,
      paths: paths.length > 0 ? paths.map((path) => path.filter(hasFile)) : undefined,
    })),
    notices: placed.length < alerts.length
      ? [{ level: "warning", message: `Results without a location were left out: ${alerts.length - placed.length}.` }]
      : undefined,
    nameOf: (file) => (isWithin(file, root) ? file.slice(root.length) : file).replace(/^\//, ""),
  });
}

function sourceRoot(database: DatabaseFile): string | undefined {
  const table = database.dbscheme.tables.find(({ name }) => name === "sourceLocationPrefix");
  return table && database.texts(table.name, table.columns[0].name)[0];
}

function valuesOf(cell: Cell, { type }: Column): CellValue[] {
  if (isElement(cell)) return cell.location ? [cell.label, placeOf(cell.location)] : [cell.label];
  return [type === "date" ? new Date(Number(cell)).toISOString() : cell];
}

function placeOf({ file, line, column }: Location): string {
  return line === 0 ? file : `${file}:${line}:${column}`;
}
