/** Results in the form of CodeQL's `.expected` files. */
import { floatText } from "../builtins/numbers.ts";
import {
  type Cell,
  type Column,
  compareCells,
  isElement,
  type Location,
  type ResultSet,
} from "../results/result_sets.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "|": "\\|", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A result set as a test shows it. A value with a location takes two cells. */
export interface Listing {
  readonly name: string;
  readonly rows: readonly (readonly string[])[];
}

/** The texts of a result set's cells, in a test's order. */
export function listingOf({ name, columns, rows, isOrdered }: ResultSet): Listing {
  const texts = rows.map((row) => row.flatMap((cell, at) => textsOf(cell, columns[at])));
  return { name, rows: isOrdered ? texts : naturallySorted(texts) };
}

/** Several listings each follow their name. Their order means nothing, so it follows `expected` where it can. */
export function listingLines(listings: readonly Listing[], expected: readonly string[] = []): string[] {
  const rank = ({ name }: Listing) => expected.includes(name) ? expected.indexOf(name) : expected.length;
  return listings.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ name, rows }) => {
    const lines = rows.map((row) => `| ${row.map(escaped).join(" | ")} |`);
    return listings.length > 1 ? [name, ...lines] : lines;
  });
}

/** Cell by cell, each as runs of digits, which compare as numbers, and the runs between them. So 1 precedes -1. */
function naturallySorted(rows: readonly string[][]): string[][] {
  const runsOf = (text: string) => text.split(/(\d+)/).map((run, at) => at % 2 === 0 ? run : BigInt(run));
  const keyed = rows.map((row) => ({ row, runs: row.map(runsOf) }));
  return keyed.sort((a, b) => {
    return compareLists(a.runs, b.runs, (x, y) => compareLists(x, y, compareCells)) ||
      compareLists(a.row, b.row, compareCells);
  }).map(({ row }) => row);
}

function compareLists<T>(a: readonly T[], b: readonly T[], compare: (x: T, y: T) => number): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = compare(a[at], b[at]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function textsOf(cell: Cell, { type }: Column): string[] {
  if (isElement(cell)) return cell.location ? [locationText(cell.location), cell.label] : [cell.label];
  return [
    type === "float"
      ? floatText(Number(cell)).replace(/^-?\d+$/, "$&.0")
      : type === "date"
      ? new Date(Number(cell)).toISOString()
      : String(cell),
  ];
}

function locationText({ file, line, column, endLine, endColumn }: Location): string {
  return `${file}:${line}:${column}:${endLine}:${endColumn}`;
}

function escaped(text: string): string {
  return text.replace(/[^ -~]|[\\|]/g, (character) => {
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
