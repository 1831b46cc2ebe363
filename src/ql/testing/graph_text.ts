/** The results of a query of `@kind graph`, in the form of CodeQL's `.expected` files. */
import { UserError } from "../../platform/user_error.ts";
import type { Value } from "../logic/formula.ts";
import { type Cell, compareCells, type Element, isElement, type ResultSet } from "../results/result_sets.ts";

/** A node or an edge. */
interface Item {
  /** For an edge, its target. */
  readonly element: Element;
  readonly properties: Map<string, string>;
}

interface Node extends Item {
  readonly edges: Map<Value, Item>;
}

const LABEL = "semmle.label";
const ORDER = "semmle.order";
const NO_LINE = "#-----|";

/** A tree if the query says that it is one, and otherwise each node with its edges. */
export function graphLines(results: readonly ResultSet[], query: string): string[] {
  const rowsOf = (wanted: string) => results.find(({ name }) => name === wanted)?.rows ?? [];
  const nodes = new Map<Value, Node>();
  const nodeOf = (element: Cell) => {
    if (!isElement(element)) throw new UserError(`${query}: the nodes of a graph must be of a class`);
    if (!nodes.has(element.id)) nodes.set(element.id, { element, properties: new Map(), edges: new Map() });
    return nodes.get(element.id)!;
  };
  const describe = ({ properties }: Item, [key, value]: readonly Cell[]) => {
    if (key === undefined) return;
    const [name, text] = value === undefined ? [LABEL, key] : [key, value];
    properties.set(String(name), String(text));
  };
  for (const [node, ...property] of rowsOf("nodes")) describe(nodeOf(node), property);
  for (const [source, target, ...property] of rowsOf("edges")) {
    const [{ edges }, { element }] = [nodeOf(source), nodeOf(target)];
    if (!edges.has(element.id)) edges.set(element.id, { element, properties: new Map() });
    describe(edges.get(element.id)!, property);
  }

  const isTree = rowsOf("graphProperties").some(([key, value]) => key === "semmle.graphKind" && value === "tree");
  const targets = new Set([...nodes.values()].flatMap(({ edges }) => [...edges.keys()]));
  const tops = inOrder([...nodes.values()].filter(({ element }) => !isTree || !targets.has(element.id)));
  let file: string | undefined;
  return tops.flatMap((node) => {
    const previous = file;
    file = hasPlace(node.element) ? node.element.location!.file : file;
    return [...file === previous ? [] : [`${file}:`], ...isTree ? treeLines(node, nodes) : edgeLines(node, nodes)];
  });
}

function treeLines(root: Node, nodes: ReadonlyMap<Value, Node>): string[] {
  const lines: string[] = [];
  const seen = new Set<Node>();
  const stack = [{ node: root, indent: "", prefix: "" }];
  while (stack.length > 0) {
    const { node, indent, prefix } = stack.pop()!;
    lines.push(`${margin(node)} ${indent}${prefix}${labelOf(node)}`, ...propertyLines(node, `${indent}    `));
    // What is no tree after all must still end.
    if (seen.has(node)) continue;
    seen.add(node);
    for (const { element, properties } of inOrder([...node.edges.values()]).reverse()) {
      const label = properties.get(LABEL);
      stack.push({ node: nodes.get(element.id)!, indent: `${indent}  `, prefix: label ? `${label}: ` : "" });
    }
  }
  return lines;
}

function edgeLines(node: Node, nodes: ReadonlyMap<Value, Node>): string[] {
  const edges = inOrder([...node.edges.values()]).map(({ element, properties }) => {
    return `${NO_LINE} ${properties.get(LABEL) ?? ""} -> ${labelOf(nodes.get(element.id)!)}`;
  });
  return [`${margin(node)} ${labelOf(node)}`, ...propertyLines(node, "    "), ...edges, ""];
}

function propertyLines(node: Node, indent: string): string[] {
  const shown = [...node.properties].filter(([key]) => key !== LABEL && key !== ORDER);
  return shown.map(([key, value]) => `${margin(node)} ${indent}${key} = ${value}`);
}

function inOrder<T extends Item>(items: T[]): T[] {
  const order = ({ properties }: Item) => Number(properties.get(ORDER) ?? Infinity);
  return items.sort((a, b) => order(a) - order(b) || compareCells(a.element, b.element));
}

function labelOf({ element, properties }: Item): string {
  return properties.get(LABEL) ?? element.label;
}

function hasPlace({ location }: Element): boolean {
  return location !== undefined && location.file !== "file://";
}

function margin({ element }: Node): string {
  return hasPlace(element) ? `#${String(element.location!.line).padStart(5)}|` : NO_LINE;
}
