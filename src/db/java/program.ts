import type { EntityTypes } from "../check/entity_types.ts";
import type { DatabaseFile } from "../database.ts";
import { Locations } from "./locations.ts";

/** The table and two columns that put a declaration inside something. A later entry overrides an earlier one. */
const NESTINGS = [
  ["enclInReftype", "child", "parent"],
  ["isAnonymClass", "classid", "parent"],
  ["isLocalClassOrInterface", "typeid", "parent"],
  ["methods", "id", "parentid"],
  ["constrs", "id", "parentid"],
  ["fields", "id", "parentid"],
  ["fielddecls", "id", "parentid"],
  ["params", "id", "parentid"],
  ["typeVars", "id", "parentid"],
  ["localvars", "id", "parentid"],
] as const;

/**
 * A Kotlin and Java database as one forest, in which each class, member, statement and expression hangs from what
 * surrounds it in the source. Arrays are indexed by entity, and 0 stands for none.
 */
export class JavaProgram {
  readonly database: DatabaseFile;
  readonly types: EntityTypes;
  readonly locations: Locations;
  /** The statements and expressions. */
  readonly nodes: readonly number[];
  readonly parent: Int32Array;
  /** A node's index among its parent's children. */
  readonly index: Int32Array;
  /** Every entity that has a parent or a child, parents first. Those on a cycle of parents, or below one, are absent. */
  readonly preorder: number[] = [];
  readonly #firstChild: Int32Array;
  readonly #nextSibling: Int32Array;
  /** The positions in `preorder`, plus one, of an entity and of its last descendant. */
  readonly #enter: Int32Array;
  readonly #exit: Int32Array;

  constructor(database: DatabaseFile, types: EntityTypes) {
    this.database = database;
    this.types = types;
    this.locations = new Locations(database);
    this.parent = this.newArray();
    this.index = this.newArray();
    for (const [table, child, parent] of NESTINGS) this.#fill(this.parent, table, child, parent);
    this.nodes = ["stmts", "exprs"].map((table) => {
      const [nodes, parents, indexes] = database.columns(table, "id", "parent", "idx");
      nodes.forEach((node, row) => {
        this.parent[node] = parents[row];
        this.index[node] = indexes[row];
      });
      return Array.from(nodes);
    }).reduce((all, nodes) => all.concat(nodes));

    this.#firstChild = this.newArray();
    this.#nextSibling = this.newArray();
    for (let entity = this.parent.length - 1; entity > 0; entity--) {
      const parent = this.parent[entity];
      if (parent === 0) continue;
      this.#nextSibling[entity] = this.#firstChild[parent];
      this.#firstChild[parent] = entity;
    }
    this.#enter = this.newArray();
    this.#exit = this.newArray();
    for (let root = 1; root < this.parent.length; root++) {
      if (this.parent[root] === 0 && this.#firstChild[root] !== 0) this.#number(root);
    }
  }

  /** An array with a 0 for each entity. */
  newArray(): Int32Array {
    return new Int32Array(this.database.stamp.entities + 1);
  }

  /** The `value` column of a table, indexed by its `key` column. */
  lookUp(table: string, key: string, value: string): Int32Array {
    return this.#fill(this.newArray(), table, key, value);
  }

  children(entity: number): number[] {
    const children = [];
    for (let child = this.#firstChild[entity]; child !== 0; child = this.#nextSibling[child]) children.push(child);
    return children;
  }

  /** Whether following an entity's parents ends. */
  isRooted(entity: number): boolean {
    return this.#enter[entity] !== 0 || this.parent[entity] === 0;
  }

  /** Whether `inner` is `outer` or lies below it. */
  contains(outer: number, inner: number): boolean {
    const position = this.#enter[inner];
    return position !== 0 && this.#enter[outer] <= position && position <= this.#exit[outer];
  }

  /** For each entity, the nearest one above it that is wanted, looking no further than the first barrier. */
  nearest(isWanted: (entity: number) => boolean, isBarrier: (entity: number) => boolean): Int32Array {
    const found = this.newArray();
    for (const entity of this.preorder) {
      const parent = this.parent[entity];
      found[entity] = isWanted(parent) ? parent : isBarrier(parent) ? 0 : found[parent];
    }
    return found;
  }

  #fill(target: Int32Array, table: string, key: string, value: string): Int32Array {
    const [keys, values] = this.database.columns(table, key, value);
    keys.forEach((entity, row) => target[entity] = values[row]);
    return target;
  }

  /** Walks without recursion, since a chain of calls may be thousands deep. */
  #number(root: number): void {
    for (let entity = root; entity !== 0;) {
      this.#enter[entity] = this.preorder.push(entity);
      let next = this.#firstChild[entity];
      for (let done = entity; next === 0 && done !== 0; done = this.parent[done]) {
        this.#exit[done] = this.preorder.length;
        next = this.#nextSibling[done];
      }
      entity = next;
    }
  }
}
