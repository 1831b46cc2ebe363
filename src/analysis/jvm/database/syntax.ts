import { isCast, Kind, STATEMENTS } from "./kinds.ts";
import type { Tables } from "./tables.ts";

/** A statement or expression. 0 stands for none. */
export type Node = number;

/** The statements and expressions of a database. Arrays are indexed by entity. */
export class Syntax {
  readonly kind: Int32Array;
  readonly type: Int32Array;
  readonly parent: Int32Array;
  readonly index: Int32Array;
  /** The callable of a call, the variable of an access, or the variable that a declaration declares. */
  readonly binding: Int32Array;
  /** The value of a literal, or the label of a statement. */
  readonly text: ReadonlyMap<Node, string>;
  /** The statements, and the expressions. */
  readonly #nodes: readonly Int32Array[];
  /** The children of an entity are `#children[#first[entity]]` up to those of the next, in the order of their indexes. */
  readonly #first: Int32Array;
  readonly #children: Int32Array;

  constructor(tables: Tables) {
    [this.kind, this.type, this.parent, this.index, this.binding] = Array.from({ length: 5 }, () => tables.newArray());
    const first = this.#first = new Int32Array(this.kind.length + 2);
    const read = (table: string, offset: number, ...more: string[]) => {
      const [nodes, kinds, parents, indexes, types] = tables.columns(table, "id", "kind", "parent", "idx", ...more);
      nodes.forEach((node, row) => {
        this.kind[node] = kinds[row] + offset;
        first[(this.parent[node] = parents[row]) + 2]++;
        this.index[node] = indexes[row];
        if (types) this.type[node] = types[row];
      });
      return nodes;
    };
    const [statements, expressions] = this.#nodes = [read("stmts", STATEMENTS), read("exprs", 0, "typeid")];
    for (let entity = 1; entity < first.length; entity++) first[entity] += first[entity - 1];
    this.#children = new Int32Array(statements.length + expressions.length);
    for (const nodes of this.#nodes) nodes.forEach((node) => this.#children[first[this.parent[node] + 1]++] = node);
    this.#sortChildren();

    const bindings = [["callableBinding", "callerid", "callee"], ["variableBinding", "expr", "variable"], [
      "localvars",
      "parentid",
      "id",
    ]];
    for (const [table, key, value] of bindings) {
      const [keys, values] = tables.columns(table, key, value);
      keys.forEach((node, row) => this.binding[node] = values[row]);
    }
    const text = tables.texts("namestrings", "parent", "value");
    for (const [node, name] of tables.texts("namestrings", "parent", "name")) {
      if (this.kind[node] >= STATEMENTS) text.set(node, name);
    }
    this.text = text;
  }

  all(kind: Kind): Iterable<Node> {
    return this.#nodes[Number(kind < STATEMENTS)].filter((node) => this.kind[node] === kind);
  }

  child(parent: number, index: number): Node {
    for (let at = this.#first[parent]; at < this.#first[parent + 1]; at++) {
      if (this.index[this.#children[at]] === index) return this.#children[at];
    }
    return 0;
  }

  /** The children whose index is `from` or more. */
  children(parent: number, from = 0): Node[] {
    const children = [];
    for (let at = this.#first[parent]; at < this.#first[parent + 1]; at++) {
      if (this.index[this.#children[at]] >= from) children.push(this.#children[at]);
    }
    return children;
  }

  /** A node and everything under it, but not the members of the classes that it declares. */
  descendants(root: Node): Node[] {
    const nodes = [root];
    for (const node of nodes) for (const child of this.children(node, -Infinity)) nodes.push(child);
    return nodes;
  }

  /** The block of a callable, or 0. */
  bodyOf(callable: number): Node {
    return this.children(callable).find((child) => this.kind[child] === Kind.Block) ?? 0;
  }

  /** The callable or other declaration that a node is in. */
  holderOf(node: Node): number {
    let holder = node;
    // The count stops a cycle of parents in damaged TRAP.
    for (let steps = this.#children.length; this.kind[holder] !== 0 && steps > 0; steps--) holder = this.parent[holder];
    return holder;
  }

  /** An expression without the conversions around it. */
  bare(expression: Node): Node {
    const kind = this.kind[expression];
    if (isCast(kind)) return this.bare(this.child(expression, 1));
    return kind === Kind.NotNull || kind === Kind.Parenthesized ? this.bare(this.child(expression, 0)) : expression;
  }

  #sortChildren(): void {
    const [first, children, { index }] = [this.#first, this.#children, this];
    for (let entity = 0; entity < index.length; entity++) {
      for (let at = first[entity] + 1; at < first[entity + 1]; at++) {
        if (index[children[at - 1]] <= index[children[at]]) continue;
        children.subarray(first[entity], first[entity + 1]).sort((a, b) => index[a] - index[b]);
        break;
      }
    }
  }
}
