/** The rows of CodeQL's `.expected` files that describe code, and the same rows from our database. */
import type { CodeNode, CodeTree } from "../../support/code_tree.ts";
import { CODE_CLASSES, describer } from "./descriptions.ts";

/** One way of reading a file of expected results, and of giving its rows from a database. */
export interface Comparison {
  readonly name: string;
  /** Takes the file's path below `library-tests`. */
  applies(path: string): boolean;
  expected(text: string): string[];
  actual(tree: CodeTree): string[];
  /** Whether the file lists only some nodes, so that rows of ours that it lacks are no fault. */
  readonly isPartial?: boolean;
}

const LISTS = ["stmts/exprs.expected", "stmts/stmts.expected", "methods/exprs.expected"];
const KOTLIN_LOCATION = /^[^:/]+\.kt(:\d+){4}$/;
/** The texts that only statements and expressions have. */
const CODE_TEXT = /^(?!.*\) \{ \.\.\. \}).*\.\.\.|^<(Expr|Stmt|implicit)|^this$/;

/** The first that applies to a file is used. */
export const COMPARISONS: readonly Comparison[] = [{
  name: "expressions with location, enclosing callable and class",
  applies: (path) => path === "exprs/exprs.expected",
  expected: (text) => selected(text).map((cells) => cells.join(" | ")),
  actual: (tree) =>
    rowsOf(tree, (node, location, { text, primaryClass }) => {
      const callable = tree.callables.get(node.callable ?? 0);
      const enclosing = callable ? [locationOf(tree, callable.id), callable.name] : ["file://:0:0:0:0", "<none>"];
      return node.type === undefined ? undefined : [location, text, ...enclosing, primaryClass].join(" | ");
    }),
}, {
  name: "statements and expressions with location and class",
  applies: (path) => LISTS.includes(path),
  expected: (text) => selected(text).map((cells) => cells.join(" | ")),
  actual: (tree) => rowsOf(tree, (_, location, { text, primaryClass }) => [location, text, primaryClass].join(" | ")),
  isPartial: true,
}, {
  name: "nodes of printed trees with line, class and parent",
  applies: (path) => path.endsWith("/PrintAst.expected"),
  expected: printedNodes,
  actual: (tree) => {
    const describe = describer(tree);
    return rowsOf(tree, (node, location, { text, primaryClass }) => {
      const parent = tree.nodes.get(node.parent);
      const above = parent && describe(parent)?.primaryClass;
      return printedRow(location.split(":", 2).join(":"), primaryClass, text, above);
    });
  },
  isPartial: true,
}, {
  name: "nodes that other tests name, with location",
  applies: (path) => !path.endsWith("/PrintAst.expected") && !LISTS.includes(path) && path !== "exprs/exprs.expected",
  expected: (text) => [...new Set(text.split("\n").flatMap((line) => mentions(cellsOf(line))))],
  actual: (tree) => rowsOf(tree, (_, location, { text }) => `${location} | ${text}`),
  isPartial: true,
}];

function rowsOf(
  tree: CodeTree,
  row: (node: CodeNode, location: string, description: { text: string; primaryClass: string }) => string | undefined,
): string[] {
  const describe = describer(tree);
  return [...tree.nodes.values()].flatMap((node) => {
    const description = tree.locations.has(node.id) && describe(node);
    return description && row(node, locationOf(tree, node.id), description) || [];
  });
}

function locationOf(tree: CodeTree, id: number): string {
  const at = tree.locations.get(id);
  return at ? [at.file, at.line, at.column, at.endLine, at.endColumn].join(":") : "file://:0:0:0:0";
}

function cellsOf(line: string): string[] {
  if (!line.startsWith("| ")) return [];
  const unescape = (cell: string) => cell.replace(/\\(.)/g, (_, c) => c === "n" ? "\n" : c);
  return line.slice(2, -2).split(" | ").map(unescape);
}

/** The rows of the query's `select` that are about Kotlin code. */
function selected(text: string): string[][] {
  const lines = text.slice(Math.max(0, text.indexOf("#select"))).split(/\n(?=\w)/)[0].split("\n");
  return lines.map(cellsOf).filter(([location]) => KOTLIN_LOCATION.test(location ?? ""));
}

function mentions(cells: readonly string[]): string[] {
  return cells.flatMap((cell, i) => {
    // A node of a data-flow path has its type after its text.
    const text = cells[i + 1]?.replace(/(?<=[)}]) : .*/, "") ?? "";
    return KOTLIN_LOCATION.test(cell) && CODE_TEXT.test(text) ? `${cell} | ${text}` : [];
  });
}

/** Nodes inside bodies. An initialiser is printed in its constructor, so the copy under its field is left out. */
function printedNodes(text: string): string[] {
  const rows: string[] = [];
  const path: { depth: number; primaryClass: string; isCode: boolean; isCopy: boolean }[] = [];
  let file = "";
  for (const line of text.split("\n")) {
    if (/^\S+\.\w+:$/.test(line)) file = line.slice(0, -1);
    const [, number, indent, primaryClass, label] = /^# *(\d+)\|( +)-?\d+: \[([\w,]+)\] (.*)$/.exec(line) ?? [];
    if (number === undefined || !file.endsWith(".kt")) continue;
    while (path.length > 0 && path.at(-1)!.depth >= indent.length) path.pop();
    const parent = path.at(-1);
    const isCopy = parent !== undefined && (parent.isCopy || parent.primaryClass === "FieldDeclaration");
    const isCode = !isCopy && CODE_CLASSES.has(primaryClass) &&
      (primaryClass === "BlockStmt" || parent?.isCode === true);
    if (isCode) {
      rows.push(printedRow(`${file}:${number}`, primaryClass, label, parent?.isCode ? parent.primaryClass : undefined));
    }
    path.push({ depth: indent.length, primaryClass, isCode, isCopy });
  }
  return rows;
}

function printedRow(place: string, primaryClass: string, text: string, parent = "a callable"): string {
  return `${place} | ${text} | ${primaryClass} in ${parent}`;
}
