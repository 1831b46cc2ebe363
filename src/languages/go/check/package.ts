import { type Platforms, preferred } from "../project/platforms.ts";
import type { FileScope } from "./file_scope.ts";
import type { GoSymbol } from "./symbols.ts";
import { typeOf, UNKNOWN } from "./types.ts";

/** Where a package was found. */
export type PackageOrigin = "project" | "vendor" | "standard" | "absent";

/** Finds the package that an import path names. */
export interface Importer {
  import(path: string, importer: Package): Package;
}

interface Identity {
  readonly key: string;
  readonly name: string;
  readonly path: string;
  readonly origin: PackageOrigin;
  readonly folder?: string;
}

/** A declaration, and where it is in force. */
interface Variant {
  readonly symbol: GoSymbol;
  readonly platforms: Platforms;
}

/** The declarations of all the files of a package. */
export class Package {
  readonly path: string;
  readonly origin: PackageOrigin;
  readonly folder: string | undefined;
  readonly symbol: GoSymbol;
  /** By owner, which is empty for what is no method, and then by name. */
  #variants: Map<string, Map<string, Variant[]>> | undefined;

  constructor(
    { key, name, path, origin, folder }: Identity,
    private readonly importer: Importer,
    private readonly load: (self: Package) => readonly FileScope[],
  ) {
    this.path = path;
    this.origin = origin;
    this.folder = folder;
    this.symbol = { kind: "package", name, key, package: this, type: () => UNKNOWN };
  }

  /** The package that this one means by an import path. */
  import(path: string): Package {
    return this.importer.import(path, this);
  }

  /** A top-level declaration, as a file for some platforms sees it. */
  member(name: string, user: Platforms): GoSymbol | undefined {
    const variants = this.#declaredOn("")?.get(name);
    return variants && preferred(variants, user).symbol;
  }

  /** The methods of a type that is declared for some platforms. Another platform's type of that name has its own. */
  methodsOf(owner: string, user: Platforms): Map<string, GoSymbol> {
    const methods = new Map<string, GoSymbol>();
    for (const [name, variants] of this.#declaredOn(owner) ?? []) {
      const { symbol, platforms } = preferred(variants, user);
      if (platforms & user || platforms === 0 || user === 0) methods.set(name, symbol);
    }
    return methods;
  }

  /** Stands for a member that cannot be seen. What comes of using it is known only to be from this package. */
  assume(name: string, owner = ""): GoSymbol {
    const type = () => typeOf({ is: "unknown", origin: this });
    return { kind: "assumed", name, key: `${this.path} ${owner}.${name}`, package: this, owner, type };
  }

  #declaredOn(owner: string): Map<string, Variant[]> | undefined {
    if (this.#variants === undefined) {
      const all = this.load(this).flatMap(({ declared, platforms }) =>
        declared.map((symbol) => ({ symbol, platforms }))
      );
      const byOwner = Map.groupBy(all, ({ symbol }) => symbol.owner ?? "");
      this.#variants = new Map(
        Array.from(byOwner, ([key, own]) => [key, Map.groupBy(own, ({ symbol }) => symbol.name)]),
      );
    }
    return this.#variants.get(owner);
  }
}
