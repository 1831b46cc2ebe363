/** What a file's imports and its package bring into sight. */
import { interned } from "../../../platform/interned.ts";
import { KOTLIN_BY_JAVA } from "../../jvm/model/mapped_types.ts";
import { type ClassSymbol, Flag, type TypeAliasSymbol } from "../../jvm/model/symbols.ts";
import { NONE } from "../../jvm/model/types.ts";
import type { Import } from "../syntax/ast.ts";
import type { ModuleSymbols } from "./module_symbols.ts";
import type { SourceUnit } from "./source_unit.ts";

/** A package, by its name with slashes, or a class. */
export type Namespace = string | ClassSymbol;

/** Namespaces of equal priority. An import of one declaration also has its name there, which `as` may have changed. */
export type ImportLevel = readonly { readonly namespace: Namespace; readonly name: string | undefined }[];

const wholesale = (namespace: Namespace) => ({ namespace, name: undefined });

export const DEFAULT_IMPORTS: readonly ImportLevel[] = [
  ["", "/collections", "/text", "/ranges", "/sequences", "/io", "/comparisons", "/annotation"].map((n) => `kotlin${n}`),
  ["kotlin/jvm", "java/lang"],
].map((level) => level.map(interned).map(wholesale));

const BUILT_IN_NAMES = new Set([
  "Array",
  ...[...KOTLIN_BY_JAVA.values()].map((id) => id.slice(id.lastIndexOf("/") + 1)),
]);

type Found = ClassSymbol | TypeAliasSymbol;

export class FileScope {
  readonly #named = new Map<string, Import[]>();
  /** The full names that an `import … as` hides. */
  readonly #renamed = new Set<string>();
  readonly #renamedNames = new Set<string>();
  #wholesale: readonly ImportLevel[] | undefined;
  readonly #classifiers = new Map<string, Found | null>();
  #starred: readonly Namespace[] | undefined;

  constructor(readonly unit: SourceUnit, readonly symbols: ModuleSymbols) {
    for (const entry of unit.syntax.imports) {
      if (entry.star || entry.path.length === 0) continue;
      const name = entry.alias ?? entry.path.at(-1)!;
      this.#named.set(name, [...this.#named.get(name) ?? [], entry]);
      if (name === entry.path.at(-1)) continue;
      this.#renamed.add(entry.path.join("/"));
      this.#renamedNames.add(entry.path.at(-1)!);
    }
  }

  /**
   * Where a simple name may be declared, in order of priority. The first level holds the imports that name it, and the
   * last are `DEFAULT_IMPORTS` themselves unless an import renames something in them.
   */
  levels(name: string): readonly ImportLevel[] {
    const imports = this.#named.get(name);
    this.#wholesale ??= [
      NONE,
      [wholesale(this.unit.packageName)],
      this.#starImports().map(wholesale),
      ...DEFAULT_IMPORTS,
    ];
    if (!imports && !this.#renamedNames.has(name)) return this.#wholesale;
    const named = (imports ?? NONE).flatMap(({ path }) => {
      const namespace = this.#namespace(path.slice(0, -1));
      return namespace === undefined ? [] : [{ namespace, name: path.at(-1)! }];
    });
    const mayBeRenamed = this.#renamedNames.has(name);
    const others = this.#wholesale.slice(1).map((level) =>
      mayBeRenamed && level.some(({ namespace }) => this.#isRenamed(namespace, name))
        ? level.filter(({ namespace }) => !this.#isRenamed(namespace, name))
        : level
    );
    return [named, ...others];
  }

  #isRenamed(namespace: Namespace, name: string): boolean {
    return typeof namespace === "string" && this.#renamed.has(`${namespace}/${name}`);
  }

  #starImports(): readonly Namespace[] {
    return this.#starred ??= this.unit.syntax.imports.flatMap((entry) => {
      const namespace = entry.star ? this.#namespace(entry.path) : undefined;
      return namespace === undefined ? [] : [namespace];
    });
  }

  #namespace(path: readonly string[]): Namespace | undefined {
    let namespace: Namespace = "";
    for (const segment of path) {
      const found = this.classifierIn(namespace, segment);
      if (found) namespace = classBehind(found) ?? namespace;
      else if (typeof namespace === "string") namespace = subpackage(namespace, segment);
      else return undefined;
    }
    return namespace;
  }

  classifierIn(namespace: Namespace, name: string): Found | undefined {
    return typeof namespace === "string" ? this.symbols.findClassifier(namespace, name) : namespace.nested(name);
  }

  findClassifier(name: string): Found | undefined {
    let found = this.#classifiers.get(name);
    if (found === undefined) this.#classifiers.set(name, found = this.#lookUpClassifier(name) ?? null);
    return found ?? undefined;
  }

  #lookUpClassifier(name: string): Found | undefined {
    const own = this.unit.declared.classifiers(name)[0];
    if (own && !this.#named.has(name) && !(own.flags & Flag.Expect)) return own;
    let hidden: Found | undefined;
    const levels = this.levels(name);
    for (let priority = 0; priority < levels.length; priority++) {
      if (DEFAULT_IMPORTS.includes(levels[priority]) && !this.#mayBeDefaultImport(name)) break;
      for (const entry of levels[priority]) {
        const found = this.classifierIn(entry.namespace, entry.name ?? name);
        if (found && (priority < 2 || isImportedWholesale(found))) return found;
        // Code that suppresses the error can use a library's internal class.
        if (found?.visibility === "internal") hidden ??= found;
      }
      if (priority === 0 && this.importsMissing(name)) return this.#notLoadedImport(name);
    }
    return hidden;
  }

  /** Most names that are asked for are functions', and the packages that every file imports capitalise their classes. */
  #mayBeDefaultImport(name: string): boolean {
    return name.charCodeAt(0) < 0x61;
  }

  #notLoadedImport(name: string): ClassSymbol | undefined {
    const entry = this.#named.get(name)![0];
    const id = classIdOf(entry.path);
    if (!id) return undefined;
    this.unit.reportUnresolvedType(entry, entry.path.join("."));
    return this.symbols.classNamed(id);
  }

  /** Whether an import names this, and what it names is in no source or library. */
  importsMissing(name: string): boolean {
    return this.#named.get(name)?.some(({ path }) => {
      const namespace = this.#namespace(path.slice(0, -1)), last = path.at(-1)!;
      if (typeof namespace !== "string") return !namespace;
      return !this.symbols.findClassifier(namespace, last) &&
        this.symbols.findFunctions(namespace, last).length + this.symbols.findProperties(namespace, last).length === 0;
    }) ?? false;
  }

  /** The not-loaded class from which an import takes this member. */
  notLoadedOwnerOf(name: string): ClassSymbol | undefined {
    const id = this.importsMissing(name) ? classIdOf(this.#named.get(name)![0].path.slice(0, -1)) : undefined;
    return id === undefined ? undefined : this.symbols.classNamed(id);
  }

  /** Whether a `*` import names a package or a class that is in no source or library. */
  get hasMissingStarImport(): boolean {
    return this.#starImports().some((namespace) =>
      typeof namespace === "string" && !this.symbols.hasPackage(namespace)
    );
  }
}

/** `import java.util.*` does not hide Kotlin's `List`, and no star import brings what it could not use. */
function isImportedWholesale(found: Found): boolean {
  if (found.visibility === "private" || found.visibility === "package") return false;
  if (found.visibility === "internal" && !found.unit.isSource) return false;
  return !(BUILT_IN_NAMES.has(found.name) && found.unit.packageName.startsWith("java/"));
}

export function subpackage(packageName: string, name: string): string {
  return packageName ? interned(`${packageName}/${name}`) : name;
}

/** The class itself, or the one that an alias expands to. */
export function classBehind(found: Found): ClassSymbol | undefined {
  if (found.kind === "class") return found;
  return found.expansion.kind === "class" ? found.expansion.symbol : undefined;
}

export function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The id of a class known only by its dotted name. By convention, classes start at the first capital letter. */
export function classIdOf(path: readonly string[]): string | undefined {
  const first = path.findIndex(isCapitalized);
  if (first < 0 || !isCapitalized(path.at(-1)!)) return undefined;
  return subpackage(path.slice(0, first).join("/"), path.slice(first).join("."));
}
