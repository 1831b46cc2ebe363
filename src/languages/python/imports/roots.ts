import { basename, dirname } from "@std/path";
import { parse } from "smol-toml";
import type { Planned, PlanRequest } from "../../../extract/language.ts";
import { decodeText } from "../../../platform/decode_text.ts";
import { childPath, isWithin, portablePath, tryStat } from "../../../platform/paths.ts";
import { readProjectFile } from "../../../platform/read_file.ts";
import { causeOf } from "../../../platform/user_error.ts";

/** A folder that was named or holds a project file, and the folders that it puts on the module search path. */
export interface ProjectRoot {
  readonly folder: string;
  readonly searchPath: readonly string[];
}

/** What import resolution needs to know of the file system. */
export interface PythonPlan {
  readonly sources: readonly string[];
  /** Inner ones come before those that hold them. */
  readonly roots: readonly ProjectRoot[];
}

const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg", "manage.py"];

/** Finds the projects that the sources belong to. */
export function planRoots({ roots, sources, report }: PlanRequest): Planned<PythonPlan> {
  const named = roots.map((root) => tryStat(root)?.isDirectory ? root : dirname(root));
  const folders = new Set(sources.map(dirname));
  for (const folder of folders) {
    if (named.some((root) => root !== folder && isWithin(folder, root))) folders.add(dirname(folder));
  }
  const projects = [...folders].filter((folder) =>
    PROJECT_FILES.some((name) => has(folder, name)) && !isPackage(folder)
  );
  const found = [...new Set([...named.map(outsidePackages), ...projects])].map((folder) => {
    const settings = childPath(folder, "pyproject.toml");
    let configured: string[] = [];
    try {
      if (tryStat(settings)) configured = sourceFolders(parse(decodeText(readProjectFile(settings)).text));
    } catch (thrown) {
      const message = `its source folders are not known: ${causeOf(thrown).split("\n")[0]}`;
      report({ severity: "warning", code: "unreadable-project", path: settings, message });
    }
    const inner = [...configured, "src"].map((name) => portablePath(folder, name));
    return {
      folder,
      searchPath: [...new Set([folder, ...inner.filter((path) => folders.has(path) && !isPackage(path))])],
    };
  });
  found.sort((a, b) => b.folder.length - a.folder.length || (a.folder < b.folder ? -1 : 1));
  return { sources, plan: { sources, roots: found } };
}

function has(folder: string, name: string): boolean {
  return tryStat(childPath(folder, name)) !== undefined;
}

function isPackage(folder: string): boolean {
  return has(folder, "__init__.py");
}

/** A package that is named by itself is imported from the folder above it. */
function outsidePackages(folder: string): string {
  return isPackage(folder) && basename(folder) !== "" && dirname(folder) !== folder
    ? outsidePackages(dirname(folder))
    : folder;
}

/** What setuptools, Poetry, PDM and pytest are told. */
function sourceFolders(settings: unknown): string[] {
  const at = (value: unknown, path: readonly string[]): unknown[] => {
    if (Array.isArray(value)) return value.flatMap((item) => at(item, path));
    if (path.length === 0) return [value];
    return typeof value === "object" && value !== null ? at(Reflect.get(value, path[0]), path.slice(1)) : [];
  };
  return [
    ["setuptools", "package-dir", ""],
    ["setuptools", "packages", "find", "where"],
    ["poetry", "packages", "from"],
    ["pdm", "build", "package-dir"],
    ["pytest", "ini_options", "pythonpath"],
  ].flatMap((path) => at(settings, ["tool", ...path])).filter((value) => typeof value === "string");
}
