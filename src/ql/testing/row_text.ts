/** Results in the form of CodeQL's `.expected` files. */
import { floatText } from "../builtins/numbers.ts";
import { type Cell, type Column, isElement, type Location, type ResultSet } from "../results/result_sets.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "|": "\\|", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Several result sets each follow their name. Their order means nothing, so it follows `expected` where it can. */
export function rowLines(results: readonly ResultSet[], expected: readonly string[]): string[] {
  const rank = ({ name }: ResultSet) => expected.includes(name) ? expected.indexOf(name) : expected.length;
  return results.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ name, columns, rows }) => [
    ...results.length > 1 ? [name] : [],
    ...rows.map((row) => `| ${row.flatMap((cell, at) => textsOf(cell, columns[at])).map(escaped).join(" | ")} |`),
  ]);
}

function textsOf(cell: Cell, { type }: Column): string[] {
  if (isElement(cell)) return cell.location ? [locationText(cell.location), cell.label] : [cell.label];
  return [
    type === "float" ? floatText(Number(cell)) : type === "date" ? new Date(Number(cell)).toISOString() : String(cell),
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
