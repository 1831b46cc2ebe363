/** Which folder an import path names, and the reverse. */
import { basename } from "@std/path";
import type { Planned, PlanRequest } from "../../../extract/language.ts";
import { decodeText } from "../../../platform/decode_text.ts";
import { childPath, folderAround, isWithin, portablePath, tryList, tryStat } from "../../../platform/paths.ts";
import { readProjectFile } from "../../../platform/read_file.ts";
import { causeOf } from "../../../platform/user_error.ts";
import { parseGoMod } from "./go_mod.ts";

/** A folder with a `go.mod`. */
interface Module {
  readonly root: string;
  readonly path: string;
  /** From module path to folder. */
  readonly replacements: ReadonlyMap<string, string>;
}

/** The modules that hold the sources. */
export interface Layout {
  /** The deepest first. */
  readonly modules: readonly Module[];
  /** The import path of each folder of sources that is in no module. */
  readonly looseFolders: ReadonlyMap<string, string>;
}

/** Finds the modules. Vendored code is read for its declarations, and extracted only if it is named as a root. */
export function planProject({ roots, sources, report }: PlanRequest): Planned<Layout> {
  const byFolder = new Map<string, Module | undefined>();
  const moduleAround = (folder: string): Module | undefined => {
    if (!byFolder.has(folder)) {
      const parent = portablePath(folder, "..");
      byFolder.set(folder, readModule(folder, report) ?? (parent === folder ? undefined : moduleAround(parent)));
    }
    return byFolder.get(folder);
  };
  const own = sources.filter((path) => {
    return roots.some((root) => isWithin(path, root) && !path.includes("/vendor/", root.length));
  });
  const folders = [...new Set(own.map((path) => portablePath(path, "..")))];
  const top = folderAround(roots);
  const loose = folders.filter((folder) => moduleAround(folder) === undefined);
  const modules = [...new Set(byFolder.values())].filter((module) => module !== undefined);
  const plan = {
    modules: modules.sort((a, b) => b.root.length - a.root.length),
    looseFolders: new Map(loose.map((folder) => [folder, basename(top) + folder.slice(top.length)])),
  };
  return { sources: own, plan };
}

function readModule(root: string, report: PlanRequest["report"]): Module | undefined {
  const file = childPath(root, "go.mod");
  if (tryStat(file) === undefined) return undefined;
  let cause = "it has no module line";
  try {
    const { path, replacements } = parseGoMod(decodeText(readProjectFile(file)).text);
    const folders = Array.from(replacements, ([module, folder]) => [module, portablePath(root, folder)] as const);
    // The standard library's own packages have no prefix.
    if (path !== undefined) return { root, path: path === "std" ? "" : path, replacements: new Map(folders) };
  } catch (thrown) {
    cause = causeOf(thrown);
  }
  report({ severity: "warning", code: "bad-go-mod", message: `not used to find packages: ${cause}`, path: file });
}

/** The path by which the package in a folder is imported. */
export function importPathOf({ modules, looseFolders }: Layout, folder: string): string {
  const module = modules.find(({ root }) => isWithin(folder, root));
  if (module === undefined) return looseFolders.get(folder) ?? basename(folder);
  return (module.path + folder.slice(module.root.length)).replace(/^\//, "");
}

/** Where an imported package was found. */
export interface PackageFolder {
  readonly folder: string;
  readonly origin: "project" | "vendor";
}

/** Looks in the importer's module, its replacements, the project's other modules and then `vendor` folders. */
export function findPackage(layout: Layout, path: string, importer: string): PackageFolder | undefined {
  if (/^\.\.?(\/|$)/.test(path)) return withSources([portablePath(importer, path)], "project");
  if (path.split("/").includes("..")) return undefined;
  const own = layout.modules.find(({ root }) => isWithin(importer, root));
  const prefixes = [...own?.replacements ?? [], ...[own ?? [], layout.modules].flat().map((m) => [m.path, m.root])];
  const inModules = prefixes.filter(([prefix]) => prefix === "" || isWithin(path, prefix))
    .sort(([a], [b]) => b.length - a.length)
    .map(([prefix, root]) => portablePath(root, `./${path.slice(prefix.length)}`));
  return withSources(inModules, "project") ?? withSources(vendorFolders(importer, path), "vendor");
}

/** Without a `go.mod`, a folder is known by the end of its path: `app/util` for `example.com/app/util`. */
export function findLoosePackage({ looseFolders }: Layout, path: string): PackageFolder | undefined {
  const matches = [...looseFolders].filter(([folder, own]) => {
    const tail = own.includes("/") ? own.slice(own.indexOf("/")) : `/${own}`;
    return folder.endsWith(`/${path}`) || path.endsWith(tail);
  });
  return withSources(matches.sort(([, a], [, b]) => b.length - a.length).map(([folder]) => folder), "project");
}

function* vendorFolders(importer: string, path: string): Iterable<string> {
  for (let folder = importer, last; folder !== last; [last, folder] = [folder, portablePath(folder, "..")]) {
    yield childPath(folder, `vendor/${path}`);
  }
}

function withSources(folders: Iterable<string>, origin: PackageFolder["origin"]): PackageFolder | undefined {
  for (const folder of folders) if (tryList(folder).some((name) => name.endsWith(".go"))) return { folder, origin };
}
