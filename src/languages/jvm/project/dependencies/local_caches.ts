import type { LanguageOptions } from "../../../../extract/language.ts";
import { portablePath } from "../../../../platform/paths.ts";
import type { BuildFiles } from "../build_files.ts";
import type { Coordinates } from "./library_request.ts";

/** Coordinates come from files that we do not trust, and must not lead out of a cache. */
const SAFE_PART = /^\w[\w.+-]*$/;

/** The libraries that Gradle and Maven have already downloaded to this machine. */
export class LocalCaches {
  readonly #gradle: readonly string[];
  readonly #maven: string | undefined;

  constructor(private readonly files: BuildFiles, environment: LanguageOptions["environment"]) {
    const home = environment.HOME || environment.USERPROFILE;
    const gradleHome = environment.GRADLE_USER_HOME || (home && `${home}/.gradle`);
    this.#gradle = [gradleHome && `${gradleHome}/caches`, environment.GRADLE_RO_DEP_CACHE]
      .flatMap((cache) => cache ? [portablePath(cache, "modules-2/files-2.1")] : []);

    const configured = /-Dmaven\.repo\.local=(\S+)/.exec(environment.MAVEN_OPTS ?? "")?.[1] ??
      (home && files.read(`${home}/.m2/settings.xml`, (text) => localRepositoryIn(text, home)));
    const maven = configured || (home && `${home}/.m2/repository`);
    this.#maven = maven ? portablePath(maven) : undefined;
  }

  /** The versions of a library that have anything cached. */
  versionsOf(library: Coordinates): string[] {
    const { gradle, maven } = this.#foldersOf(library);
    return [...new Set([...gradle, ...maven].flatMap((folder) => this.files.list(folder)))]
      .filter((name) => SAFE_PART.test(name) && !/^(maven-metadata|resolver-status)/.test(name));
  }

  /** The path of one of a release's files. */
  find(library: Coordinates, name: string): string | undefined {
    const { version = "" } = library;
    if (!SAFE_PART.test(version)) return undefined;
    const { gradle, maven } = this.#foldersOf(library);
    // Gradle keeps each file in a folder named by its checksum.
    const folders = gradle.map((folder) => `${folder}/${version}`)
      .flatMap((release) => this.files.list(release).map((checksum) => `${release}/${checksum}`));
    return [...folders, ...maven.map((folder) => `${folder}/${version}`)]
      .map((folder) => this.files.find(folder, [name])).find((path) => path !== undefined);
  }

  /** The path of a release's `.pom`, `.module`, `.jar` or the like. */
  findByEnding(library: Coordinates, ending: string): string | undefined {
    return this.find(library, `${library.artifact}-${library.version}${ending}`);
  }

  #foldersOf({ group, artifact }: Coordinates): { gradle: string[]; maven: string[] } {
    if (!SAFE_PART.test(group) || !SAFE_PART.test(artifact)) return { gradle: [], maven: [] };
    return {
      gradle: this.#gradle.map((cache) => `${cache}/${group}/${artifact}`),
      maven: this.#maven === undefined ? [] : [`${this.#maven}/${group.replaceAll(".", "/")}/${artifact}`],
    };
  }
}

function localRepositoryIn(settings: string, home: string): string | undefined {
  const element = /<localRepository>([^<]+)</.exec(settings.replace(/<!--[^]*?-->/g, ""));
  return element?.[1].trim().replace("${user.home}", () => home);
}
