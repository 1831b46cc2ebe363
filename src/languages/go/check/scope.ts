import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { FileScope } from "./file_scope.ts";
import type { GoSymbol } from "./symbols.ts";

/** A block. It is filled when it is made, and each name knows where it comes into view, so any order of use will do. */
export class Scope {
  /** Those of the generic declarations around it. */
  typeParameters: readonly GoSymbol[];
  /** Of the function around it, by name. */
  labels: (() => ReadonlyMap<string, GoSymbol>) | undefined;
  #names: Map<string, { readonly symbol: GoSymbol; readonly from: number }> | undefined;

  constructor(readonly file: FileScope, private readonly parent?: Scope) {
    this.typeParameters = parent?.typeParameters ?? [];
    this.labels = parent?.labels;
  }

  /** A block inside this one. */
  inner(): Scope {
    return new Scope(this.file, this);
  }

  /** Makes a symbol visible from an offset on. The first of a name stays. */
  add(symbol: GoSymbol, from: number): void {
    if (symbol.name !== "_" && !this.has(symbol.name)) (this.#names ??= new Map()).set(symbol.name, { symbol, from });
  }

  /** Whether this very block declares a name. */
  has(name: string): boolean {
    return this.#names?.has(name) ?? false;
  }

  /** What a name means where it stands. */
  lookUp({ text, start }: TreeNode): GoSymbol | undefined {
    let entry = this.#names?.get(text);
    for (let outer = this.parent; (entry === undefined || entry.from > start) && outer; outer = outer.parent) {
      entry = outer.#names?.get(text);
    }
    return entry !== undefined && entry.from <= start ? entry.symbol : this.file.lookUp(text);
  }
}
