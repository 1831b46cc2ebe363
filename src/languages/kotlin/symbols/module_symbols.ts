import type { Module } from "../../jvm/model/module.ts";
import type { SymbolProvider } from "../../jvm/model/provider.ts";
import {
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type PropertySymbol,
  type TypeAliasSymbol,
} from "../../jvm/model/symbols.ts";
import { isActualized } from "./expect_actual.ts";
import type { SourceIndex } from "./source_index.ts";

/**
 * The symbols that one module sees: its own sources, its dependencies' sources, then libraries. Build scripts are only
 * read, so a dependency can be missed; the sources of unrelated modules therefore serve when nothing else has a name.
 */
export class ModuleSymbols implements SymbolProvider {
  readonly #distances = new Map<Module, number>();
  readonly #classes = new Map<string, ClassSymbol | undefined>();

  /** Without a module, all sources are equally near. */
  constructor(readonly sources: SourceIndex, readonly library: SymbolProvider, readonly module: Module | undefined) {
    if (module) this.#distances.set(module, 0);
    for (const [reached, distance] of this.#distances) {
      for (const next of reached.dependsOn) if (!this.#distances.has(next)) this.#distances.set(next, distance + 1);
    }
  }

  /** Smaller for what hides a declaration of the same signature. */
  distanceTo(declaration: Declaration): number {
    if (!declaration.unit.isSource) return Number.MAX_SAFE_INTEGER;
    return this.module ? this.#distances.get(declaration.unit.module) ?? Infinity : 0;
  }

  hasPackage(packageName: string): boolean {
    return this.sources.hasPackage(packageName) || this.library.hasPackage(packageName);
  }

  findClassifier(packageName: string, name: string): ClassSymbol | TypeAliasSymbol | undefined {
    const nearest = this.#nearestSource(packageName, name);
    if (nearest && this.distanceTo(nearest) !== Infinity && !(nearest.flags & Flag.Expect)) return nearest;
    return this.library.findClassifier(packageName, name) ?? nearest;
  }

  #nearestSource(packageName: string, name: string): ClassSymbol | TypeAliasSymbol | undefined {
    let nearest: ClassSymbol | TypeAliasSymbol | undefined;
    for (const found of this.sources.in(packageName).classifiers(name)) {
      if (!isActualized(found) && (!nearest || this.distanceTo(found) < this.distanceTo(nearest))) nearest = found;
    }
    return nearest;
  }

  findFunctions(packageName: string, name: string): readonly FunctionSymbol[] {
    return this.#merge(this.sources.in(packageName).functions(name), this.library.findFunctions(packageName, name));
  }

  findProperties(packageName: string, name: string): readonly PropertySymbol[] {
    return this.#merge(this.sources.in(packageName).properties(name), this.library.findProperties(packageName, name));
  }

  #merge<T extends Declaration>(sources: readonly T[], library: readonly T[]): readonly T[] {
    if (sources.length === 0) return library;
    const real = sources.filter((declaration) => !isActualized(declaration));
    const inSight = [...real.filter((declaration) => this.distanceTo(declaration) !== Infinity), ...library];
    return inSight.length > 0 ? inSight : real;
  }

  /** The class of this id that some source declares. */
  findSourceClass(id: string): ClassSymbol | undefined {
    const slash = id.lastIndexOf("/"), packageName = id.slice(0, Math.max(0, slash));
    if (!this.sources.hasPackage(packageName)) return undefined;
    const [outermost, ...inner] = id.slice(slash + 1).split(".");
    let found = this.#nearestSource(packageName, outermost);
    if (found && found.flags & Flag.Expect) return undefined;
    for (const name of inner) found = found?.kind === "class" ? found.nested(name) : undefined;
    return found?.kind === "class" ? found : undefined;
  }

  findClass(id: string): ClassSymbol | undefined {
    let found = this.#classes.get(id);
    if (found || this.#classes.has(id)) return found;
    found = this.findSourceClass(id);
    if (!found || this.distanceTo(found) === Infinity) found = this.library.findClass(id) ?? found;
    this.#classes.set(id, found);
    return found;
  }

  classNamed(id: string): ClassSymbol {
    return this.findClass(id) ?? this.library.classNamed(id);
  }
}
