import type { ClassFinder, SymbolProvider } from "../model/provider.ts";
import { type ClassSymbol, Flag, type PropertySymbol, type SourceSpan } from "../model/symbols.ts";
import { isAccessible, lineage, memberClass, memberField } from "./inheritance.ts";
import type { ImportSyntax, JavaFile, JavaProblem } from "./syntax/tree.ts";

/** What Java source can name: classes, and Kotlin's top-level constants. */
export type JavaSymbols = ClassFinder & Pick<SymbolProvider, "findProperties">;

/** The names that a Java file sees outside any class: its own, its imports', its package's and `java.lang`'s. */
export class FileScope {
  /** The file's top-level classes, by name. */
  readonly own = new Map<string, ClassSymbol>();
  readonly #unresolved = new Map<number, JavaProblem>();
  readonly #found = new Map<string, ClassSymbol | undefined>();
  readonly #singleImports: ReadonlyMap<string | undefined, readonly ImportSyntax[]>;
  readonly #starImports: readonly ImportSyntax[];

  constructor(readonly syntax: JavaFile, readonly classes: JavaSymbols) {
    this.#singleImports = Map.groupBy(syntax.imports.filter(({ star }) => !star), ({ path }) => path.at(-1));
    this.#starImports = syntax.imports.filter(({ star }) => star);
  }

  /** The names that could not be resolved so far, in the order of the text. */
  get unresolved(): JavaProblem[] {
    return [...this.#unresolved.values()].sort((a, b) => a.start - b.start);
  }

  reportUnresolved(path: readonly string[], span: SourceSpan): void {
    this.#unresolved.set(span.start, { message: `Unresolved type ${path.join(".")}`, ...span });
  }

  /** The id of a top-level class of this package. */
  idOf(name: string): string {
    return this.syntax.packageName === "" ? name : `${this.syntax.packageName}/${name}`;
  }

  /** The class of a simple name. One that is imported but missing is a not-loaded class. */
  findClass(name: string): ClassSymbol | undefined {
    if (!this.#found.has(name)) {
      this.#found.set(name, this.own.get(name) ?? this.#importedClass(name) ?? this.#ambientClass(name));
    }
    return this.#found.get(name);
  }

  /** The field that a static import gives this name. */
  findField(name: string): PropertySymbol | undefined {
    for (const { path, isStatic, star } of [...this.#singleImports.get(name) ?? [], ...this.#starImports]) {
      const owner = isStatic ? this.qualifiedClass(star ? path : path.slice(0, -1)) : undefined;
      const field = owner && this.fieldOf(owner, name);
      if (field && (!star || isAccessible(field, this.syntax.packageName))) return field;
    }
    return undefined;
  }

  /** A field of the class. A Kotlin file's facade is known here by name alone, and has the file's properties. */
  fieldOf(owner: ClassSymbol, name: string): PropertySymbol | undefined {
    return owner.flags & Flag.NotLoaded ? this.#facadeField(owner.id, name) : memberField(owner, name, this.classes);
  }

  /** A field of the facade of this simple name, in the package or in one that is imported with `*`. */
  ambientFacadeField(facade: string, name: string): PropertySymbol | undefined {
    const ids = [this.idOf(facade), ...this.#starImports.map(({ path }) => [...path, facade].join("/"))];
    return ids.map((id) => this.#facadeField(id, name)).find((field) => field !== undefined);
  }

  #facadeField(facadeId: string, name: string): PropertySymbol | undefined {
    const packageName = facadeId.slice(0, Math.max(0, facadeId.lastIndexOf("/")));
    return this.classes.findProperties(packageName, name).find(({ unit }) => unit.facadeName === facadeId);
  }

  /** Whether an import might supply a class that we cannot see. */
  mayImportUnseen(name: string): boolean {
    return this.#singleImports.has(name) || this.#starImports.some(({ path }) => path[0] !== "java");
  }

  /** The class of a fully qualified name. If it is missing, its package ends before the first capitalised name. */
  qualifiedClass(path: readonly string[]): ClassSymbol | undefined {
    for (let length = 2; length <= path.length; length++) {
      const top = this.classes.findClass(path.slice(0, length).join("/"));
      if (top) return this.nestedClass(top, path.slice(length));
    }
    const length = path.findIndex(isCapitalised) + 1;
    if (length < 2) return undefined;
    return this.nestedClass(this.classes.classNamed(path.slice(0, length).join("/")), path.slice(length));
  }

  /** The class that these names lead to from an outer one. One that is missing keeps its name, not loaded. */
  nestedClass(outer: ClassSymbol, names: readonly string[]): ClassSymbol {
    return names.reduce(
      (owner, name) => memberClass(owner, name, this.classes) ?? this.classes.classNamed(`${owner.id}.${name}`),
      outer,
    );
  }

  /** Whether the class or an ancestor is known by name alone, and so may have any member. */
  mayHideMembers(symbol: ClassSymbol): boolean {
    return lineage(symbol, this.classes).some(({ flags }) => (flags & Flag.NotLoaded) !== 0);
  }

  #importedClass(name: string): ClassSymbol | undefined {
    for (const { path, isStatic } of this.#singleImports.get(name) ?? []) {
      if (!isStatic) return this.qualifiedClass(path) ?? this.classes.classNamed(path.join("/"));
      const owner = this.qualifiedClass(path.slice(0, -1));
      if (!owner) continue;
      const found = owner.flags & Flag.NotLoaded
        ? this.nestedClass(owner, [name])
        : memberClass(owner, name, this.classes);
      if (found) return found;
    }
    return undefined;
  }

  /** From the package, an import with `*`, or `java.lang`. */
  #ambientClass(name: string): ClassSymbol | undefined {
    const sibling = this.classes.findClass(this.idOf(name));
    if (sibling) return sibling;
    for (const path of [["java", "lang"], ...this.#starImports.map(({ path }) => path)]) {
      const owner = this.qualifiedClass(path);
      const found = this.classes.findClass([...path, name].join("/")) ??
        (owner && memberClass(owner, name, this.classes));
      if (found && isAccessible(found, this.syntax.packageName)) return found;
    }
    return undefined;
  }
}

/** By convention, whether the name is a class's and not a package's. */
export function isCapitalised(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
