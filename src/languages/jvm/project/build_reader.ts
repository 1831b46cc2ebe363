import type { LanguageOptions } from "../../../extract/language.ts";
import { isWithin } from "../../../platform/paths.ts";
import type { BuildFiles } from "./build_files.ts";
import type { BuildProject } from "./build_project.ts";
import type { LibraryRequest } from "./dependencies/library_request.ts";
import { LocalCaches } from "./dependencies/local_caches.ts";
import { type Resolution, resolveLibraries } from "./dependencies/resolve.ts";
import { GradleBuild } from "./gradle/gradle_build.ts";
import { readGradleProject } from "./gradle/gradle_project.ts";
import { readMavenProject } from "./maven/maven_project.ts";
import { PomLoader } from "./maven/pom_loader.ts";
import { buildScriptNames, foldersUpFrom, SETTINGS_FILES } from "./project_folders.ts";

/** Reads Gradle and Maven builds, each file once. */
export class BuildReader {
  readonly #caches: LocalCaches;
  readonly #poms: PomLoader;
  readonly #builds = new Map<string, GradleBuild>();
  readonly #projects = new Map<string, BuildProject | undefined>();

  constructor(private readonly files: BuildFiles, environment: LanguageOptions["environment"]) {
    this.#caches = new LocalCaches(files, environment);
    this.#poms = new PomLoader(files, this.#caches);
  }

  /** The project of a source folder, given the nearest build file's. Gradle's settings may name one further down. */
  projectOf(sourceFolder: string, buildFolder: string): BuildProject | undefined {
    const listed = this.#isMaven(buildFolder) ? [] : this.#buildAround(buildFolder).settings.projects;
    const nearer = listed.map(({ folder }) => folder)
      .filter((folder) => isWithin(sourceFolder, folder) && isWithin(folder, buildFolder));
    return this.projectAt(nearer.sort().at(-1) ?? buildFolder);
  }

  /** The project in a folder, or undefined if its build file makes no sense. */
  projectAt(folder: string): BuildProject | undefined {
    if (!this.#projects.has(folder)) this.#projects.set(folder, this.#read(folder));
    return this.#projects.get(folder);
  }

  resolve(libraries: readonly LibraryRequest[], forAndroid: boolean): Resolution {
    return resolveLibraries(libraries, { files: this.files, caches: this.#caches, poms: this.#poms, forAndroid });
  }

  #read(folder: string): BuildProject | undefined {
    try {
      return this.#isMaven(folder)
        ? readMavenProject(folder, this.#poms)
        : readGradleProject(folder, this.#buildAround(folder));
    } catch (thrown) {
      this.files.reportIgnored(this.files.find(folder, [...buildScriptNames(folder), "pom.xml"]) ?? folder, thrown);
      return undefined;
    }
  }

  #isMaven(folder: string): boolean {
    return this.files.find(folder, [...buildScriptNames(folder), "pom.xml"])?.endsWith(".xml") ?? false;
  }

  #buildAround(folder: string): GradleBuild {
    const root = foldersUpFrom(folder, this.files).find((each) => this.files.find(each, SETTINGS_FILES)) ?? folder;
    let build = this.#builds.get(root);
    if (build === undefined) this.#builds.set(root, build = new GradleBuild(root, this.files));
    return build;
  }
}
