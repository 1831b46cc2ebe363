import { dirname, join, resolve } from "@std/path";
import { tryList, tryStat } from "../../platform/paths.ts";
import { UserError } from "../../platform/user_error.ts";
import { barePack, foldersAbove, type Pack, readPack } from "./pack.ts";

/** The QL libraries inside the program, by language: the JSON of an object from paths to texts. */
export type EmbeddedLibraries = ReadonlyMap<string, string>;

/** The packs that a query can import from, besides its own. */
export interface LibraryPath {
  readonly packs: readonly Pack[];
  /** Dependencies that were not found. */
  readonly missing: readonly string[];
}

/** Deep enough for a checkout of CodeQL's repository, or a folder of downloaded packs, inside the folder given. */
const SEARCH_DEPTH = 5;
const WORKSPACE_FILE = "codeql-workspace.yml";

/** Finds packs: around a file, on the search path, and inside the program. */
export class PackIndex {
  readonly #searchPath: readonly string[];
  readonly #packsByRoot = new Map<string, Pack | undefined>();
  readonly #packsBelow = new Map<string, Pack[]>();
  readonly #madeUp = new Map<string, Pack>();

  constructor(searchPath: readonly string[], private readonly embedded: EmbeddedLibraries) {
    const absent = searchPath.find((folder) => !tryStat(folder)?.isDirectory);
    if (absent !== undefined) throw new UserError(`--search-path: ${absent} is not a folder`);
    this.#searchPath = searchPath.map((folder) => resolve(folder));
  }

  /** The pack that holds a file. Outside any, the file's folder stands for one. */
  packOf(file: string): Pack {
    for (const folder of foldersAbove(dirname(resolve(file)))) {
      const pack = this.#packAt(folder);
      if (pack !== undefined) return pack;
    }
    return this.#plainFolder(dirname(resolve(file)));
  }

  /** A query whose pack brings no dbscheme gets the library of the database's language, if there is one. */
  libraryPath(query: string, language?: string): LibraryPath {
    const own = this.packOf(query);
    const packs = new Set([own]);
    const missing = new Set<string>();
    const addDependencies = () => {
      for (const { dependencies } of packs) {
        for (const name of dependencies) {
          const pack = this.#find(own, (pack) => pack.name === name) ?? this.#embeddedNamed(name);
          if (pack === undefined) missing.add(name);
          else packs.add(pack);
        }
      }
    };
    addDependencies();
    if (language !== undefined && ![...packs].some((pack) => pack.dbscheme ?? pack.embedded)) {
      // The library in the program fits its extractor, which another of the same name need not.
      const library = this.#embeddedFor(language) ??
        this.#find(own, (pack) => pack.isLibrary && pack.extractor === language && pack.dbscheme !== undefined);
      if (library !== undefined) packs.add(library);
      addDependencies();
    }
    for (const folder of this.#searchPath) packs.add(this.#packAt(folder) ?? this.#plainFolder(folder));
    addDependencies();
    return { packs: [...packs].slice(1), missing: [...missing] };
  }

  /** Looks on the search path, then in the workspaces that hold it or the query. */
  #find(own: Pack, isWanted: (pack: Pack) => boolean): Pack | undefined {
    const workspaces = [own.root, ...this.#searchPath].flatMap(foldersAbove);
    for (
      const folder of [
        ...this.#searchPath,
        ...workspaces.filter((folder) => tryStat(join(folder, WORKSPACE_FILE))),
      ]
    ) {
      if (!this.#packsBelow.has(folder)) this.#packsBelow.set(folder, this.#search(folder, SEARCH_DEPTH));
      const pack = this.#packsBelow.get(folder)!.find(isWanted);
      if (pack !== undefined) return pack;
    }
  }

  #search(folder: string, depth: number): Pack[] {
    const pack = this.#packAt(folder);
    if (pack !== undefined && depth < SEARCH_DEPTH || depth === 0) return pack ? [pack] : [];
    const children = tryList(folder).filter((name) => !name.startsWith(".") && name !== "node_modules");
    const folders = children.map((name) => join(folder, name)).filter((path) => tryStat(path)?.isDirectory);
    return [...pack ? [pack] : [], ...folders.flatMap((child) => this.#search(child, depth - 1))];
  }

  #packAt(folder: string): Pack | undefined {
    if (!this.#packsByRoot.has(folder)) this.#packsByRoot.set(folder, readPack(folder));
    return this.#packsByRoot.get(folder);
  }

  #embeddedNamed(name: string): Pack | undefined {
    return this.#embeddedFor(/^[^/]+\/(\w+)-all$/.exec(name)?.[1] ?? "");
  }

  #embeddedFor(language: string): Pack | undefined {
    const json = this.embedded.get(language);
    if (json === undefined) return undefined;
    return this.#makeUp(
      `<${language} library>`,
      () => ({ extractor: language, isLibrary: true, embedded: JSON.parse(json) }),
    );
  }

  #plainFolder(root: string): Pack {
    return this.#makeUp(root, () => ({}));
  }

  #makeUp(root: string, details: () => Partial<Pack>): Pack {
    if (!this.#madeUp.has(root)) this.#madeUp.set(root, { ...barePack(root), ...details() });
    return this.#madeUp.get(root)!;
  }
}
