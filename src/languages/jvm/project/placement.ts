import { isWithin } from "../../../platform/paths.ts";
import type { BuildFiles } from "./build_files.ts";
import { type BuildProject, NO_BUILD } from "./build_project.ts";
import { isJvmSourceSet, wordsOf } from "./platforms.ts";

/** Where the sources of one folder belong. */
export interface Placement {
  /** `main`, `test`, or another set of sources that is compiled on its own. */
  readonly compilation: string;
  /** Present when the JVM's compilers never see them: the folder that is left out. */
  readonly leftOut?: string;
}

/** A source set, and its folder that holds a source. */
interface Home {
  readonly name: string;
  readonly folder: string;
  readonly isMultiplatform: boolean;
}

/** The compilation of sources that are in no source set, such as a manual's snippets. */
export const STRAYS = "other";

/** Places the sources of a folder within their project. */
export function placeFolder(folder: string, project: BuildProject, files: BuildFiles): Placement {
  const placement = placeInSourceSet(folder, project, files);
  // Resources may hold whole projects, as test data, so the nearest build file does not matter.
  const [resources] = /^.*\/src\/\w+\/resources(?=\/|$)/.exec(folder) ?? [];
  if (resources !== undefined && project !== NO_BUILD) return { ...placement, leftOut: resources };
  return placement;
}

function placeInSourceSet(folder: string, project: BuildProject, files: BuildFiles): Placement {
  const home = declaredHome(folder, project) ?? multiplatformHome(folder, project, files) ?? usualHome(folder, project);
  if (home === undefined) return { compilation: project === NO_BUILD ? "main" : STRAYS };
  if (!home.isMultiplatform) return { compilation: compilationOf(home.name, project) };
  if (!isJvmSourceSet(home.name, project)) return { compilation: STRAYS, leftOut: home.folder };

  // Android's `actual` declarations would clash with the JVM's, so where both exist they are compiled apart.
  const words = wordsOf(home.name);
  const isApart = words[0] === "android" && !words.includes("jvm") &&
    files.list(home.folder.replace(/\/[^/]*$/, "")).some((name) => /^(jvm|desktop)(Main)?$/.test(name));
  // Without a build there is no telling that tests are compiled apart.
  const isTest = words.includes("test") && project !== NO_BUILD;
  return { compilation: isApart ? isTest ? "androidTest" : "android" : isTest ? "test" : "main" };
}

/** The compilation that a source set's dependencies are for; undefined if it is not for the JVM. */
export function compilationOfSourceSet(
  name: string,
  project: BuildProject,
  isMultiplatform: boolean,
): string | undefined {
  if (!isMultiplatform) return compilationOf(name, project);
  return isJvmSourceSet(name, project) ? wordsOf(name).includes("test") ? "test" : "main" : undefined;
}

function compilationOf(sourceSet: string, project: BuildProject): string {
  return sourceSet === "debug" && project.android ? "main" : sourceSet;
}

function declaredHome(folder: string, { sourceSets, targets }: BuildProject): Home | undefined {
  const homes = [...sourceSets].flatMap(([name, { folders }]) =>
    folders.filter((each) => isWithin(folder, each)).map((each) => ({ name, folder: each, isMultiplatform: !!targets }))
  );
  // The innermost wins. Of several that list one folder, the JVM's.
  return homes.sort((a, b) =>
    b.folder.length - a.folder.length || Number(/jvm/.test(b.name)) - Number(/jvm/.test(a.name))
  )[0];
}

/** `src/jvmMain`, a sources jar's `jvmMain`, or `jvm/src` and `jvm/test`: each beside its common counterpart. */
function multiplatformHome(folder: string, project: BuildProject, files: BuildFiles): Home | undefined {
  let parent = project.folder;
  const parts = folder.slice(parent.length + 1).split("/");
  for (const [index, name] of parts.entries()) {
    const home = { folder: `${parent}/${name}`, isMultiplatform: true };
    const isInSrc = parent === `${project.folder}/src` && project.targets !== undefined;
    if ((isInSrc || /(Main|Test)$/.test(name) && files.list(parent).includes("commonMain"))) return { ...home, name };
    const kind = parts[index + 1];
    if (index === 0 && (kind === "src" || kind === "test") && files.list(`${parent}/common`).includes("src")) {
      return { ...home, name: name + (kind === "src" ? "Main" : "Test") };
    }
    parent = home.folder;
  }
  return undefined;
}

function usualHome(folder: string, project: BuildProject): Home | undefined {
  if (project === NO_BUILD) return undefined;
  const [, top, name, language] = folder.slice(project.folder.length).split("/");
  const isSourceSet = top === "src" && (name === "test" || /^(kotlin|java)/.test(language ?? ""));
  const found = isSourceSet ? name : top === "src" ? "main" : top === "test" ? "test" : undefined;
  return found === undefined ? undefined : { name: found, folder, isMultiplatform: false };
}
