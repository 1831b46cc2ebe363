import type { Binding } from "../scopes/bindings.ts";
import type { ModuleSummary } from "../scopes/module_summary.ts";
import type { ModuleFinder, ModuleRef } from "./module_finder.ts";

/** What an attribute of a module is. Both may hold: after `import a`, the variable `a` is a module. */
export interface Member {
  readonly isVariable: boolean;
  readonly module?: ModuleRef;
}

/** A binding, or one that an import implies: a name behind `*`, or a submodule that it sets on its package. */
export interface ModuleBinding extends Binding {
  readonly submodule?: ModuleRef;
}

/** The names of one module. */
export type Namespace = ReadonlyMap<string, readonly ModuleBinding[]>;

/** The questions that are being answered, so that a cycle of imports ends. */
type Trail = Set<string>;

/** The exports found while answering one question. A module that is still being read has none, which ends a cycle. */
type Exports = Map<ModuleRef, string[]>;

/** Re-exports are followed this far. */
const MAX_TRAIL = 200;

/** Knows the attributes of the modules among the sources. No answer depends on the order of the questions. */
export class ModuleMembers {
  readonly #namespaces = new Map<ModuleRef, Namespace>();

  constructor(readonly finder: ModuleFinder, private readonly summaryOf: (path: string) => ModuleSummary) {}

  namespaceOf(module: ModuleRef): Namespace {
    let namespace = this.#namespaces.get(module);
    if (namespace === undefined) {
      this.#namespaces.set(module, namespace = this.#gather(module, new Map([[module, []]])));
    }
    return namespace;
  }

  /** The names that `from module import *` binds. */
  exportsOf(module: ModuleRef): string[] {
    return this.#exports(module, new Map());
  }

  /** `loaded` are the modules that the asking file has imported so far. */
  member(module: ModuleRef, name: string, loaded?: ReadonlySet<ModuleRef>, trail: Trail = new Set()): Member {
    const submodule = this.finder.submodule(module, name);
    const bindings = this.namespaceOf(module).get(name);
    const question = `${module.key} ${name}`;
    if (bindings === undefined || trail.has(question) || trail.size > MAX_TRAIL) {
      return { isVariable: false, module: submodule };
    }
    // Loading a submodule overwrites the package's attribute, unless the package had loaded it already.
    const overwrites = submodule && loaded?.has(submodule) && !bindings.some((binding) => binding.submodule);
    if (overwrites) return { isVariable: false, module: submodule };
    trail.add(question);
    const found = this.moduleBoundBy(surviving(bindings), module.path!, loaded, trail);
    trail.delete(question);
    return { isVariable: true, module: found };
  }

  /** The module that all these bindings, which are in the file at `path`, agree on. */
  moduleBoundBy(
    bindings: readonly ModuleBinding[],
    path: string,
    loaded?: ReadonlySet<ModuleRef>,
    trail?: Trail,
  ): ModuleRef | undefined {
    if (!bindings.every(({ imported, submodule }) => imported ?? submodule)) return undefined;
    const modules = new Set(bindings.map(({ imported, submodule }) => {
      if (imported === undefined) return submodule;
      const chain = this.finder.resolve(imported.from ?? imported.name, path);
      if (imported.from === undefined) return chain.at(imported.alias === undefined ? 0 : -1);
      return chain.length === 0 ? undefined : this.member(chain.at(-1)!, imported.name, loaded, trail).module;
    }));
    return modules.size === 1 ? [...modules][0] : undefined;
  }

  #gather(module: ModuleRef, known: Exports): Namespace {
    const namespace = new Map<string, ModuleBinding[]>();
    if (module.path === undefined) return namespace;
    const add = (binding: ModuleBinding) =>
      namespace.get(binding.name)?.push(binding) ?? namespace.set(binding.name, [binding]);
    for (const binding of this.summaryOf(module.path).bindings) {
      const { imported } = binding;
      const chain = imported ? this.finder.resolve(imported.from ?? imported.name, module.path) : [];
      const position = chain.indexOf(module);
      const name = position < 0
        ? undefined
        : (imported!.from ?? imported!.name).split(".").at(position + 1 - chain.length);
      const submodule = position < 0 ? undefined : chain[position + 1];
      if (submodule?.kind !== "external" && submodule && !namespace.get(name!)?.some((earlier) => earlier.submodule)) {
        add({ ...binding, name: name!, imported: undefined, submodule });
      }
      if (binding.name !== "*") add(binding);
      else if (chain.length > 0) {
        for (const name of this.#exports(chain.at(-1)!, known)) {
          add({ ...binding, name, imported: { ...imported, name } });
        }
      }
    }
    return namespace;
  }

  #exports(module: ModuleRef, known: Exports): string[] {
    if (module.path === undefined) return [];
    if (!known.has(module)) known.set(module, []).set(module, this.#findExports(module, module.path, known));
    return known.get(module)!;
  }

  #findExports(module: ModuleRef, path: string, known: Exports): string[] {
    const { all } = this.summaryOf(path);
    if (all !== undefined && !all.isOpen && all.borrowed.length === 0) return [...all.names];
    const namespace = this.#gather(module, known);
    const lenders = (all?.borrowed ?? []).map((name) =>
      this.finder.submodule(module, name) ?? this.#importedAs(module, namespace.get(name))
    );
    const isPublic = (name: string) =>
      !name.startsWith("_") && !surviving(namespace.get(name)!).every(({ isDeletion }) => isDeletion);
    const isOpen = all === undefined || all.isOpen || lenders.includes(undefined);
    return [
      ...new Set([
        ...all?.names ?? [],
        ...lenders.flatMap((lender) => lender ? this.#exports(lender, known) : []),
        ...isOpen ? [...namespace.keys()].filter(isPublic) : [],
      ]),
    ];
  }

  #importedAs(module: ModuleRef, bindings: readonly Binding[] = []): ModuleRef | undefined {
    const imported = bindings.at(-1)?.imported;
    const outer = imported && this.finder.resolve(imported.from ?? imported.name, module.path!).at(-1);
    return outer && imported.from !== undefined ? this.finder.submodule(outer, imported.name) : outer;
  }
}

/** The bindings whose value may be left when the module has run. */
function surviving(bindings: readonly ModuleBinding[]): readonly ModuleBinding[] {
  return bindings.slice(Math.max(0, bindings.findLastIndex(({ isCertain }) => isCertain)));
}
