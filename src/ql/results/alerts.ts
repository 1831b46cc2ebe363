import { UserError } from "../../platform/user_error.ts";
import type { Value } from "../logic/formula.ts";
import { SELECT_NAME } from "../lower/outputs.ts";
import { type Cell, type Element, isElement, type Location, type ResultSet } from "./result_sets.ts";

/** A place, and what there is to say of it. */
export interface Note {
  readonly place: Location;
  readonly message: string;
}

/** A row of a query whose `@kind` is `problem` or `path-problem`. */
export interface Alert extends Note {
  /** What each `$@` of the message stands for. */
  readonly related: readonly Note[];
  readonly paths: readonly (readonly Note[])[];
}

/** Reads a query's results as alerts. Throws a `UserError` if they have another shape. */
export function alertsOf(results: readonly ResultSet[], kind: "problem" | "path-problem", query: string): Alert[] {
  const selected = results.find(({ name }) => name === SELECT_NAME) ?? results.find(({ name }) => name === "problems");
  const messageAt = kind === "problem" ? 1 : 3;
  const fits = selected && selected.columns.length % 2 === 0 && selected.columns.length > messageAt &&
    selected.columns.every(({ type, hasLocations }, at) =>
      at < messageAt || at % 2 === 0 ? hasLocations : type === "string"
    );
  if (!fits) {
    const start = kind === "problem" ? "an element" : "an element, a source, a sink";
    throw new UserError(
      `${query}: a query of @kind ${kind} selects ${start} and a message, then an element and a string for each $@`,
    );
  }
  const edges = Map.groupBy(
    results.find(({ name }) => name === "edges")?.rows ?? [],
    ([from]) => isElement(from) && from.id,
  );

  return selected.rows.map((row) => {
    const elements = row as readonly Element[];
    const related: Note[] = [];
    for (let at = messageAt + 1; at < row.length; at += 2) {
      related.push({ place: elements[at].location!, message: textOf(row[at + 1]) });
    }
    let next = 0;
    const message = textOf(row[messageAt]).replaceAll("$@", (placeholder) => related[next++]?.message ?? placeholder);
    const path = kind === "path-problem" ? shortestPath(elements[1], elements[2].id, edges) : undefined;
    const notes = path?.flatMap(({ location, label }) => location ? [{ place: location, message: label }] : []);
    return { place: elements[0].location!, message, related, paths: notes ? [notes] : [] };
  });
}

function textOf(cell: Cell): string {
  return isElement(cell) ? cell.label : String(cell);
}

function shortestPath(source: Element, sink: Value, edges: Map<Value, (readonly Cell[])[]>): Element[] | undefined {
  const paths = new Map([[source.id, [source]]]);
  for (const [id, path] of paths) {
    if (id === sink) return path;
    for (const [, to] of edges.get(id) ?? []) if (isElement(to) && !paths.has(to.id)) paths.set(to.id, [...path, to]);
  }
}
