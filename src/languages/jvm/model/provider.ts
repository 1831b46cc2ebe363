import type { ClassSymbol, FunctionSymbol, PropertySymbol, TypeAliasSymbol } from "./symbols.ts";

/** Finds classes by id, such as `java/util/Map.Entry`. */
export interface ClassFinder {
  findClass(id: string): ClassSymbol | undefined;
  /** The class, or else the one not-loaded class of this id. */
  classNamed(id: string): ClassSymbol;
}

/** Top-level declarations by package and name. Package names have slashes. Misses are cheap. */
export interface SymbolProvider extends ClassFinder {
  /** True also for a package that holds only other packages. */
  hasPackage(packageName: string): boolean;
  findClassifier(packageName: string, name: string): ClassSymbol | TypeAliasSymbol | undefined;
  findFunctions(packageName: string, name: string): readonly FunctionSymbol[];
  findProperties(packageName: string, name: string): readonly PropertySymbol[];
}
