import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Platforms } from "../project/platforms.ts";
import { specsOf } from "../syntax/shapes.ts";
import { stringValue } from "../syntax/strings.ts";
import { declarationsIn } from "./declarations.ts";
import type { Operand } from "./operands.ts";
import type { Package } from "./package.ts";
import { Scope } from "./scope.ts";
import type { GoSymbol } from "./symbols.ts";
import { UNIVERSE } from "./universe.ts";

/** One file of a package: what it imports and declares, and what has been worked out about it. */
export class FileScope {
  readonly scope: Scope = new Scope(this);
  /** The symbols declared so far, by the offset of their names. */
  readonly definitions = new Map<number, GoSymbol>();
  readonly operands = new Map<TreeNode, Operand>();
  /** For a struct or interface literal that defines a type, that type's name. */
  readonly owners = new Map<TreeNode, string>();
  /** Its top-level declarations, methods included. */
  readonly declared: readonly GoSymbol[];
  #imports: { readonly name: string; readonly imported: Package }[] | undefined;
  readonly #found = new Map<string, GoSymbol | undefined>();

  constructor(
    readonly home: Package,
    readonly path: string,
    private readonly root: TreeNode,
    readonly platforms: Platforms,
  ) {
    this.declared = root.named.flatMap((declaration) => declarationsIn(declaration, this.scope));
    // What is declared here wins over the same name in a file for another platform.
    for (const symbol of this.declared) if (symbol.owner === undefined) this.scope.add(symbol, 0);
  }

  /** Makes the symbol that a name declares. */
  define(name: TreeNode, parts: Omit<GoSymbol, "name" | "key">): GoSymbol {
    const symbol = { name: name.text, key: this.keyAt(name), ...parts };
    this.definitions.set(name.start, symbol);
    return symbol;
  }

  /** Identifies a place in this file. */
  keyAt({ start }: TreeNode): string {
    return `${this.path}:${start}`;
  }

  /** The package that an import names. */
  importOf(spec: TreeNode): Package {
    return this.home.import(stringValue(spec.need("path").text));
  }

  /** A name that this file does not declare. */
  lookUp(name: string): GoSymbol | undefined {
    if (!this.#found.has(name)) this.#found.set(name, this.#search(name));
    return this.#found.get(name);
  }

  #search(wanted: string): GoSymbol | undefined {
    const imports = this.#imports ??= this.root.named.filter(({ type }) => type === "import_declaration")
      .flatMap(specsOf).filter((spec) => spec.field("path")).map((spec) => {
        const imported = this.importOf(spec);
        return { name: spec.field("name")?.text ?? imported.symbol.name, imported };
      });
    if (wanted === "_") return undefined;
    const dotted = /^\p{Lu}/u.test(wanted) ? imports.filter(({ name }) => name === ".").map((i) => i.imported) : [];
    return imports.find(({ name }) => name === wanted)?.imported.symbol ??
      [this.home, ...dotted].values().map((each) => each.member(wanted, this.platforms)).find(Boolean) ??
      UNIVERSE.get(wanted) ??
      // An absent package may be called just what its path ends in, as `example.com/api/v2` may be `v2`.
      imports.find(({ imported }) => imported.origin === "absent" && imported.path.endsWith(`/${wanted}`))?.imported
        .symbol ??
      dotted.find(({ origin }) => origin === "absent")?.assume(wanted);
  }
}
