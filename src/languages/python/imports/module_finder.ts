import { basename, dirname } from "@std/path";
import { childPath, isWithin } from "../../../platform/paths.ts";
import { INTERPRETER_MODULES, STANDARD_MODULES } from "../standard_names.ts";
import type { PythonPlan } from "./roots.ts";

/** What an import stands for. Equal modules are the same object. */
export interface ModuleRef {
  readonly kind: "source" | "package" | "namespace" | "external";
  readonly name: string;
  readonly key: string;
  readonly path?: string;
  /** Where its submodules are: `__path__`. */
  readonly folders: readonly string[];
}

const INIT = "__init__.py";
const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/** Finds modules among the sources as CPython's path finder does. */
export class ModuleFinder {
  readonly #sources: ReadonlySet<string>;
  /** Those with a source somewhere below. */
  readonly #folders = new Set<string>();
  readonly #modules = new Map<string, ModuleRef>();
  readonly #searchPaths = new Map<string, readonly string[]>();

  constructor(private readonly plan: PythonPlan) {
    this.#sources = new Set(plan.sources);
    for (const source of plan.sources) this.#folders.add(dirname(source));
    for (const folder of this.#folders) this.#folders.add(dirname(folder));
  }

  /** The module that a source is. */
  ofFile(path: string): ModuleRef {
    return this.#intern(path, () => {
      const folder = dirname(path);
      if (basename(path) === INIT) return { kind: "package", name: this.#nameOf(folder), path, folders: [folder] };
      const name = [this.#nameOf(folder), basename(path).replace(/\.\w+$/, "")].filter(Boolean).join(".");
      return { kind: "source", name, path, folders: [] };
    });
  }

  external(name: string): ModuleRef {
    return this.#intern(`external ${name}`, () => ({ kind: "external", name, folders: [] }));
  }

  /** Each module that importing a name loads, outermost first. A relative name that is not found gives none. */
  resolve(name: string, importer: string): ModuleRef[] {
    const dots = /^\.*/.exec(name)![0].length;
    const parts = name.length > dots ? name.slice(dots).split(".") : [];
    const first = dots > 0 ? this.#packageAbove(importer, dots) : this.#topLevel(parts.shift()!, importer);
    const chain = [first];
    for (const part of parts) {
      const parent = chain.at(-1)!;
      const found = this.submodule(parent, part);
      if (found === undefined && dots > 0) return [];
      chain.push(found ?? this.external(`${parent.name}.${part}`));
    }
    return chain;
  }

  submodule(parent: ModuleRef, name: string): ModuleRef | undefined {
    return this.#find(name, parent.folders, parent.name === "" ? name : `${parent.name}.${name}`);
  }

  #topLevel(name: string, importer: string): ModuleRef {
    if (INTERPRETER_MODULES.has(name)) return this.external(name);
    const found = this.#find(name, this.#searchPath(dirname(importer)), name);
    // A namespace package yields to a regular one anywhere on the path, and so to the standard library.
    const yields = found?.kind === "namespace" && STANDARD_MODULES.has(name);
    // `tools/json.py` that imports `json` is not run as a script, or it would import itself.
    const isItself = found?.path === importer && found.name !== name;
    return found === undefined || yields || isItself ? this.external(name) : found;
  }

  #find(name: string, folders: readonly string[], dottedName: string): ModuleRef | undefined {
    const portions: string[] = [];
    for (const folder of folders) {
      const inner = childPath(folder, name);
      const path = [childPath(inner, INIT), `${inner}.py`].find((candidate) => this.#sources.has(candidate));
      if (path !== undefined) return this.ofFile(path);
      if (this.#folders.has(inner)) portions.push(inner);
    }
    return portions.length > 0 ? this.#namespace(dottedName, portions) : undefined;
  }

  #namespace(name: string, folders: readonly string[]): ModuleRef {
    return this.#intern(`namespace ${name} ${folders.join(" ")}`, () => ({ kind: "namespace", name, folders }));
  }

  #packageAbove(importer: string, dots: number): ModuleRef {
    let folder = importer;
    for (let level = 0; level < dots; level++) folder = dirname(folder);
    if (this.#isPackage(folder)) return this.ofFile(childPath(folder, INIT));
    // A namespace package may have portions under other roots.
    const name = this.#nameOf(folder);
    const whole = name === "" ? undefined : this.resolve(name, importer).at(-1);
    return whole?.folders.includes(folder) ? whole : this.#namespace(name, [folder]);
  }

  /**
   * `sys.path` is not known until the program runs, so this is the likeliest: the folder of the script or of its
   * outermost package, then its own projects, the folders in between, and last the other projects.
   */
  #searchPath(folder: string): readonly string[] {
    let path = this.#searchPaths.get(folder);
    if (path !== undefined) return path;
    const { roots } = this.plan;
    const own = roots.filter((root) => isWithin(folder, root.folder));
    const above = this.#ancestors(folder, own.at(-1)?.folder ?? folder);
    const outside = above.slice(above.findLastIndex((ancestor) => this.#isPackage(ancestor)) + 1);
    const nearest = this.#ancestors(folder, own[0]?.folder ?? folder);
    const home = nearest[nearest.findLastIndex((ancestor) => this.#isPackage(ancestor)) + 1];
    path = [
      ...new Set([
        ...home === undefined ? [] : [home],
        ...own.flatMap(({ searchPath }) => searchPath),
        ...outside,
        ...roots.toReversed().flatMap(({ searchPath }) => searchPath),
        // A folder of scripts or test data inside a package.
        ...above.filter((ancestor) => !this.#isPackage(ancestor)),
      ]),
    ];
    this.#searchPaths.set(folder, path);
    return path;
  }

  /** The dotted name of a folder; empty if it is on the search path. */
  #nameOf(folder: string): string {
    const root = this.plan.roots.flatMap(({ searchPath }) => searchPath.toReversed()).find((path) =>
      isWithin(folder, path)
    );
    const below = this.#ancestors(folder, root ?? folder).slice(0, -1);
    const outermost = below.findLastIndex((ancestor) => this.#isPackage(ancestor));
    const names = (outermost < 0 ? below : below.slice(0, outermost + 1)).map((path) => basename(path)).reverse();
    return names.slice(names.findLastIndex((name) => !IDENTIFIER.test(name)) + 1).join(".") ||
      (this.#isPackage(folder) ? basename(folder) : "");
  }

  /** From `folder` up to `top`, both included. */
  #ancestors(folder: string, top: string): string[] {
    const folders = [folder];
    while (folder !== top && dirname(folder) !== folder) folders.push(folder = dirname(folder));
    return folders;
  }

  #isPackage(folder: string): boolean {
    return this.#sources.has(childPath(folder, INIT));
  }

  #intern(key: string, make: () => Omit<ModuleRef, "key">): ModuleRef {
    let module = this.#modules.get(key);
    if (module === undefined) this.#modules.set(key, module = { ...make(), key });
    return module;
  }
}
