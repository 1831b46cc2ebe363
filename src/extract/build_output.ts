import { childPath, tryList, tryStat } from "../platform/paths.ts";

const TOOL_FOLDERS = new Set([".git", ".hg", ".svn", ".gradle", ".idea", ".kotlin", ".m2", "node_modules"]);
const GRADLE_FILES = ["build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];
const BUILD_FILES = [...GRADLE_FILES, "pom.xml"];

/** A folder of one of these names is output only beside its tool's files. Elsewhere it may be a package. */
const OUTPUT_BESIDE = new Map([
  ["build", [...GRADLE_FILES, "setup.py", "pyproject.toml"]],
  ["target", ["pom.xml"]],
  ["out", [".idea", ...BUILD_FILES]],
  ["bin", [".classpath"]],
  [".build", ["Package.swift"]],
  ["Pods", ["Podfile"]],
  ["Carthage", ["Cartfile"]],
]);

/** A Gradle module needs no build file, so its output is also known by what it holds. */
const GRADLE_OUTPUT = ["generated", "classes", "intermediates", "tmp"];

/** Whether a folder's entry belongs to a tool, and holds nothing that people wrote for this project. */
export function isBuildOutput(folder: string, entry: Deno.DirEntry, siblings: ReadonlySet<string>): boolean {
  if (TOOL_FOLDERS.has(entry.name) || (entry.isSymlink && entry.name.startsWith("bazel-"))) return true;
  // A virtual environment of Python's may have any name.
  if (entry.isDirectory && tryStat(childPath(childPath(folder, entry.name), "pyvenv.cfg"))) return true;
  const toolFiles = OUTPUT_BESIDE.get(entry.name);
  if (toolFiles === undefined) return false;
  const contents = tryList(childPath(folder, entry.name));
  if (BUILD_FILES.some((name) => contents.includes(name))) return false;
  return toolFiles.some((name) => siblings.has(name)) ||
    (entry.name === "build" && siblings.has("src") && GRADLE_OUTPUT.some((name) => contents.includes(name)));
}
