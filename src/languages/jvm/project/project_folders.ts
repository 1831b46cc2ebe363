import { basename, dirname } from "@std/path";
import { isWithin } from "../../../platform/paths.ts";
import type { BuildFiles } from "./build_files.ts";

/** The names of the file that roots a Gradle build. */
export const SETTINGS_FILES = ["settings.gradle.kts", "settings.gradle"];

/** The names that a Gradle project's script may have. Some builds name each after its folder. */
export function buildScriptNames(folder: string): string[] {
  return ["build", basename(folder)].flatMap((name) => [`${name}.gradle.kts`, `${name}.gradle`]);
}

/** A folder and those above it, as far as the top of its repository. */
export function* foldersUpFrom(start: string, files: BuildFiles): Generator<string> {
  for (let folder = start;; folder = dirname(folder)) {
    yield folder;
    if (folder === dirname(folder) || files.list(folder).includes(".git")) return;
  }
}

/**
 * The nearest folder with a build file. One that lies above what the user named counts only for its `src` folders,
 * so that a loose file does not join whatever project happens to be around it.
 */
export function buildFolderOf(sourceFolder: string, roots: readonly string[], files: BuildFiles): string | undefined {
  for (const folder of foldersUpFrom(sourceFolder, files)) {
    if (files.find(folder, [...buildScriptNames(folder), ...SETTINGS_FILES, "pom.xml"]) === undefined) continue;
    const ownSources = files.find(folder, SETTINGS_FILES) ? /\/src(\/|$)/ : /^\/src(\/|$)/;
    const isInReach = roots.some((root) => isWithin(folder, root)) ||
      ownSources.test(sourceFolder.slice(folder.length));
    return isInReach ? folder : undefined;
  }
  return undefined;
}
