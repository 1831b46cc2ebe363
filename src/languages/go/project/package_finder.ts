import { childPath, isWithin, portablePath, tryList, tryStat } from "../../../platform/paths.ts";
import type { Layout } from "./modules.ts";

/** Where an imported package was found. */
export interface PackageFolder {
  readonly folder: string;
  readonly origin: "project" | "vendor";
}

/** Finds the folder that an import path names. It asks the file system about each folder once. */
export class PackageFinder {
  readonly #hasSources = new Map<string, boolean>();
  readonly #vendors = new Map<string, readonly string[]>();

  constructor(private readonly layout: Layout) {}

  /** Looks in the importer's module, its replacements, the project's other modules and then `vendor` folders. */
  find(path: string, importer: string): PackageFolder | undefined {
    if (/^\.\.?(\/|$)/.test(path)) return this.#withSources([portablePath(importer, path)], "project");
    if (path.split("/").includes("..")) return undefined;
    const { modules } = this.layout;
    const own = modules.find(({ root }) => isWithin(importer, root));
    const prefixes = [...own?.replacements ?? [], ...[own ?? [], modules].flat().map((m) => [m.path, m.root])];
    const inModules = prefixes.filter(([prefix]) => prefix === "" || isWithin(path, prefix))
      .sort(([a], [b]) => b.length - a.length)
      .map(([prefix, root]) => portablePath(root, `./${path.slice(prefix.length)}`));
    return this.#withSources(inModules, "project") ??
      this.#withSources(this.#vendorsAbove(importer).map((vendor) => childPath(vendor, path)), "vendor");
  }

  /** Without a `go.mod`, a folder is known by the end of its path: `app/util` for `example.com/app/util`. */
  findLoose(path: string): PackageFolder | undefined {
    const matches = [...this.layout.looseFolders].filter(([folder, own]) => {
      const tail = own.includes("/") ? own.slice(own.indexOf("/")) : `/${own}`;
      return folder.endsWith(`/${path}`) || path.endsWith(tail);
    });
    const folders = matches.sort(([, a], [, b]) => b.length - a.length).map(([folder]) => folder);
    return this.#withSources(folders, "project");
  }

  /** The nearest first. */
  #vendorsAbove(folder: string): readonly string[] {
    if (!this.#vendors.has(folder)) {
      const [vendor, parent] = [childPath(folder, "vendor"), portablePath(folder, "..")];
      const above = parent === folder ? [] : this.#vendorsAbove(parent);
      this.#vendors.set(folder, tryStat(vendor) === undefined ? above : [vendor, ...above]);
    }
    return this.#vendors.get(folder)!;
  }

  #withSources(folders: readonly string[], origin: PackageFolder["origin"]): PackageFolder | undefined {
    for (const folder of folders) {
      if (!this.#hasSources.has(folder)) {
        this.#hasSources.set(folder, tryList(folder).some((name) => name.endsWith(".go")));
      }
      if (this.#hasSources.get(folder)) return { folder, origin };
    }
  }
}
