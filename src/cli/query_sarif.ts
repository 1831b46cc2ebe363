/** A query's alerts as SARIF. */
import { basename } from "@std/path";
import { type SarifLevel, sarifLog } from "../analysis/reports/sarif.ts";
import type { DatabaseFile } from "../db/database.ts";
import { folderAround, isWithin } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import type { Alert } from "../ql/results/alerts.ts";

const LEVELS: Readonly<Record<string, SarifLevel>> = { error: "error", recommendation: "note" };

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
