/** The modules of a run. A module's files are parsed when something first looks into it. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { itemsOf, nameOf } from "../syntax/nodes.ts";
import type { Target } from "../targets.ts";
import { Declarations } from "./declarations.ts";
import { type Entity, Scope, type Unit } from "./model.ts";

/** What a file declares outside of bodies. */
export interface Summary {
  readonly scope: Scope;
  readonly declarations: Declarations;
}

/** The modules of a run. */
export class Project {
  readonly #byName: Map<string, Module[]>;
  readonly #bySource = new Map<string, Module>();
  readonly #summaries = new Map<string, Summary>();

  constructor(targets: readonly Target[], private readonly read: (path: string) => TreeNode) {
    const modules = targets.map((target) => new Module(target, this));
    this.#byName = Map.groupBy(modules, ({ target }) => target.name);
    for (const module of modules) for (const path of module.target.sources) this.#bySource.set(path, module);
  }

  /** Of several modules with one name, the nearest to the importer. */
  moduleNamed(name: string, importer: string): Module | undefined {
    return nearestFirst(this.#byName.get(name) ?? [], importer, ({ target }) => target.folder)[0];
  }

  /** `root` spares a parse. */
  summaryOf(path: string, root?: TreeNode): Summary {
    let summary = this.#summaries.get(path);
    if (summary !== undefined) return summary;
    const items = itemsOf(root ?? this.read(path));
    const imports = items.filter(({ type }) => type === "import_declaration").map((node) => ({
      name: nameOf(node.child("identifier")?.children[0] ?? node),
      isExported: node.child("modifiers")?.text.includes("@_exported") ?? false,
    }));
    const scope = new Scope({ path, module: this.#bySource.get(path)!, imports });
    this.#summaries.set(path, summary = { scope, declarations: new Declarations() });
    summary.declarations.declareAll(items, scope);
    return summary;
  }
}

interface Index {
  readonly units: readonly Unit[];
  readonly names: ReadonlyMap<string, readonly Entity[]>;
  /** By the last name of what they extend. */
  readonly extensions: ReadonlyMap<string, readonly Entity[]>;
}

/** One target's declarations. */
export class Module {
  #index: Index | undefined;
  #reach: readonly Module[] | undefined;
  readonly #imported = new Map<Unit, readonly Module[]>();
  readonly #extensions = new Map<string, readonly Entity[]>();

  constructor(readonly target: Target, readonly project: Project) {}

  /** Its top-level declarations of a name that a file may use, the nearest to that file first. */
  named(name: string, user: Unit): Entity[] {
    const visible = this.#load().names.get(name)?.filter((entity) => isVisible(entity, user)) ?? [];
    return nearestFirst(visible, user.path, ({ scope }) => scope.unit.path);
  }

  /** The modules whose names one of its files sees: those that it imports, and what any of them exports. */
  importedBy(unit: Unit): readonly Module[] {
    if (!this.#imported.has(unit)) {
      const direct = unit.imports.flatMap(({ name }) => this.project.moduleNamed(name, unit.path) ?? []);
      this.#imported.set(unit, this.#closure(direct, true).slice(1));
    }
    return this.#imported.get(unit)!;
  }

  /** Members show through imports of imports, and through those of other files. */
  extensionsNamed(name: string): readonly Entity[] {
    let extensions = this.#extensions.get(name);
    if (extensions === undefined) {
      this.#reach ??= this.#closure([], false);
      this.#extensions.set(name, extensions = this.#reach.flatMap((each) => each.#load().extensions.get(name) ?? []));
    }
    return extensions;
  }

  #closure(others: readonly Module[], onlyExported: boolean): Module[] {
    const modules = new Set([this, ...others]);
    for (const module of modules) {
      for (const { imports, path } of module.#load().units) {
        for (const { name, isExported } of imports) {
          const imported = (isExported || !onlyExported) && this.project.moduleNamed(name, path);
          if (imported) modules.add(imported);
        }
      }
    }
    return [...modules];
  }

  #load(): Index {
    if (this.#index) return this.#index;
    const summaries = this.target.sources.map((path) => this.project.summaryOf(path));
    const byName = (entities: Entity[]) => Map.groupBy(entities, ({ name }) => name);
    return this.#index = {
      units: summaries.map(({ scope }) => scope.unit),
      names: byName(summaries.flatMap(({ scope }) => [...scope.names.values()].flat())),
      extensions: byName(summaries.flatMap(({ declarations }) => declarations.extensions)),
    };
  }
}

/** Whether access control lets a file use an entity. Only `private` and `fileprivate` are enforced. */
export function isVisible({ isPrivate, scope }: Entity, user: Unit): boolean {
  return !isPrivate || scope.unit === user;
}

/** Code that was never compiled together, such as two apps in one folder, may use one name for different things. */
export function nearestFirst<Item>(items: readonly Item[], path: string, pathOf: (item: Item) => string): Item[] {
  const shared = (item: Item) => {
    const other = pathOf(item);
    let length = 0;
    while (length < path.length && path[length] === other[length]) length++;
    return other === path ? Infinity : path.lastIndexOf("/", length - 1);
  };
  if (items.length < 2) return [...items];
  return items.map((item) => ({ item, nearness: shared(item) }))
    .sort((a, b) => Math.sign(b.nearness - a.nearness) || 0).map(({ item }) => item);
}
