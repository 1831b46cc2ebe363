import { basename, dirname } from "@std/path";
import type { LanguageOptions, Planned, PlanRequest } from "../../../extract/language.ts";
import { folderAround, isWithin } from "../../../platform/paths.ts";
import { counted } from "../../../platform/wording.ts";
import { BuildFiles } from "./build_files.ts";
import { type BuildProject, NO_BUILD } from "./build_project.ts";
import type { BuildReader } from "./build_reader.ts";
import { androidJar, existingEntries, reportGaps } from "./classpath.ts";
import { parseJvmDefault } from "./jvm_default.ts";
import { type Compilations, dependenciesOf, modulesOf, type ProjectModule } from "./modules.ts";
import { placeFolder } from "./placement.ts";
import { buildFolderOf } from "./project_folders.ts";

export type { ProjectModule };

/** How a source tree would be compiled. It survives `structuredClone`, which keeps the modules' identities. */
export interface ProjectPlan {
  /** The folder that holds all that the user named. */
  readonly root: string;
  readonly modules: readonly ProjectModule[];
  /** Jars, AARs and class folders that exist, in order of precedence. */
  readonly classpath: readonly string[];
}

/** A folder's sources, and the folder of the build file that claims them. */
interface SourceFolder {
  readonly folder: string;
  readonly paths: readonly string[];
  readonly buildFolder: string | undefined;
}

/** Works out the modules and the classpath from the build files, which are read and never run. */
export async function planProject({ roots, sources, options, report }: PlanRequest): Promise<Planned<ProjectPlan>> {
  const jvmDefault = options.jvmDefault === undefined ? undefined : parseJvmDefault(options.jvmDefault);
  const files = new BuildFiles(report);
  const code = sources.filter((path) => !basename(path).endsWith(".gradle.kts") || roots.includes(path));

  const folders = Array.from(Map.groupBy(code, (path) => dirname(path)), ([folder, paths]) => (
    { folder, paths, buildFolder: buildFolderOf(folder, roots, files) }
  ));
  // Loose sources pay for no XML or TOML parser.
  const reader = folders.some(({ buildFolder }) => buildFolder !== undefined)
    ? new (await import("./build_reader.ts")).BuildReader(files, options.environment)
    : undefined;

  const compilations = compilationsOf(folders, reader, roots, files);
  const modules = modulesOf(compilations, { moduleName: options.moduleName, jvmDefault });
  const supplied = existingEntries(options.classpath, files);
  const declared = reader === undefined ? [] : declaredClasspath(compilations, supplied, reader, options, files);
  const plan = { root: folderAround(roots), modules, classpath: [...new Set([...supplied, ...declared])] };
  return { sources: modules.flatMap((module) => module.files).sort(), plan };
}

function compilationsOf(
  folders: readonly SourceFolder[],
  reader: BuildReader | undefined,
  roots: readonly string[],
  files: BuildFiles,
): Compilations {
  const compilations = new Map<BuildProject, Map<string, string[]>>();
  const leftOut = new Map<string, number>();
  for (const { folder, paths, buildFolder } of folders) {
    const project = buildFolder && reader?.projectOf(folder, buildFolder) || NO_BUILD;
    const { compilation, leftOut: unused } = placeFolder(folder, project, files);
    if (unused !== undefined && !roots.some((root) => isWithin(root, unused))) {
      leftOut.set(unused, (leftOut.get(unused) ?? 0) + paths.length);
      continue;
    }
    const ofProject = compilations.get(project) ?? new Map<string, string[]>();
    compilations.set(project, ofProject.set(compilation, (ofProject.get(compilation) ?? []).concat(paths)));
  }
  if (leftOut.size > 0) {
    const count = counted([...leftOut.values()].reduce((sum, each) => sum + each), "source is", "sources are");
    const message = `${count} left out as resources or as code for other platforms than the JVM. ` +
      `Name a folder to extract it anyway: ${[...leftOut.keys()].join(", ")}`;
    files.report({ severity: "note", code: "not-for-the-jvm", message });
  }
  return compilations;
}

function declaredClasspath(
  compilations: Compilations,
  supplied: readonly string[],
  reader: BuildReader,
  options: LanguageOptions,
  files: BuildFiles,
): string[] {
  const dependencies = [...compilations].flatMap(([project, sources]) =>
    [...sources.keys()].flatMap((compilation) => dependenciesOf(project, compilation))
  );
  // A project without sources of its own, or outside what was named, still passes its libraries on.
  const reached = new Set(Array.from(compilations.keys(), ({ folder }) => folder));
  for (const dependency of dependencies) {
    if (dependency.kind !== "project" || reached.has(dependency.folder)) continue;
    reached.add(dependency.folder);
    const project = reader.projectAt(dependency.folder);
    if (project !== undefined) dependencies.push(...dependenciesOf(project, "main"));
  }

  const androids = [...compilations.keys()].filter(({ android }) => android !== undefined);
  const isMostlyAndroid = androids.filter(({ targets }) => targets === undefined).length * 2 >= compilations.size;
  const resolution = reader.resolve(
    dependencies.flatMap((each) => each.kind === "library" ? each.library : []),
    isMostlyAndroid,
  );
  reportGaps(resolution, supplied, files);
  const android = androids[0]?.android;
  return [
    ...existingEntries([...new Set(dependencies.flatMap((each) => each.kind === "file" ? each.path : []))], files),
    ...resolution.paths,
    ...android ? androidJar(android, options, files) : [],
  ];
}
