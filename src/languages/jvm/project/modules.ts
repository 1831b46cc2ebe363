import type { JvmDefault, Module } from "../model/module.ts";
import type { BuildProject, Dependency } from "./build_project.ts";
import { compilationOfSourceSet, STRAYS } from "./placement.ts";
import { wordsOf } from "./platforms.ts";

/** A compilation and its sources. */
export interface ProjectModule extends Module {
  readonly dependsOn: readonly ProjectModule[];
  /** Kotlin and Java, sorted. Each source is in one module. */
  readonly files: readonly string[];
}

/** The sources of each compilation of each project. */
export type Compilations = ReadonlyMap<BuildProject, ReadonlyMap<string, readonly string[]>>;

/** What the user's flags override. */
export interface Overrides {
  readonly moduleName?: string;
  readonly jvmDefault?: JvmDefault;
}

/** What one of a project's compilations declares, `main`'s dependencies included. */
export function dependenciesOf(project: BuildProject, compilation: string): Dependency[] {
  const names = [...project.sourceSets.keys()];
  const isMultiplatform = project.targets !== undefined || names.some((name) => /^(common|jvm)(Main|Test)$/.test(name));

  return [...project.sourceSets].flatMap(([name, { dependencies }]) => {
    const owner = compilationOfSourceSet(name, project, isMultiplatform);
    // A configuration that the build invented, such as `friendsApi`, is taken to feed the main compilation.
    return owner !== undefined && (!isTest(owner) || isTest(compilation) || compilation === STRAYS) ? dependencies : [];
  });
}

/** Makes a module of each compilation. It depends on its project's own code, then on the projects that it names. */
export function modulesOf(compilations: Compilations, overrides: Overrides): ProjectModule[] {
  const modules = new Map<string, ProjectModule & { dependsOn: ProjectModule[] }>();
  const keyOf = (folder: string, compilation: string) => `${folder}\0${compilation}`;
  const each = [...compilations].flatMap(([project, sources]) =>
    Array.from(sources, ([compilation, files]) => ({ project, compilation, files }))
  );
  for (const { project, compilation, files } of each) {
    modules.set(keyOf(project.folder, compilation), {
      name: overrides.moduleName ??
        project.moduleName(compilation === "android" || compilation === STRAYS ? "main" : compilation),
      jvmDefault: overrides.jvmDefault ?? project.jvmDefault,
      dependsOn: [],
      files: files.toSorted(),
    });
  }
  for (const { project, compilation } of each) {
    const own = keyOf(project.folder, compilation);
    const keys = [
      ...baseCompilations(compilation).map((base) => keyOf(project.folder, base)),
      ...dependenciesOf(project, compilation).flatMap((dependency) =>
        dependency.kind === "project"
          ? [dependency.sourceSet, "main"].map((name) => keyOf(dependency.folder, name))
          : []
      ),
    ];
    modules.get(own)?.dependsOn.push(...[...new Set(keys)].flatMap((key) => key !== own && modules.get(key) || []));
  }
  return [...modules.values()];
}

/** The compilations of the same project that one sees. */
function baseCompilations(compilation: string): string[] {
  if (compilation === "test") return ["main", "testFixtures"];
  if (compilation === "testFixtures" || !isTest(compilation)) return ["main"];
  return ["android", "main", "test"];
}

function isTest(name: string): boolean {
  return wordsOf(name).includes("test");
}
