/** The modules of a project, and the import paths that they give its folders. */
import { basename } from "@std/path";
import type { Planned, PlanRequest } from "../../../extract/language.ts";
import { decodeText } from "../../../platform/decode_text.ts";
import { childPath, folderAround, isWithin, portablePath, tryStat } from "../../../platform/paths.ts";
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
