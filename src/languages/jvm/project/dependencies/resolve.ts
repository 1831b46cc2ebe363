import type { BuildFiles } from "../build_files.ts";
import type { PomLoader } from "../maven/pom_loader.ts";
import { libraryKey, type LibraryRequest } from "./library_request.ts";
import type { LocalCaches } from "./local_caches.ts";
import { jvmVariantIn } from "./module_metadata.ts";
import { chooseVersion, compareVersions, satisfies } from "./versions.ts";

/** The libraries that were found, and those that were not. */
export interface Resolution {
  /** Jars and AARs, the declared ones first. */
  readonly paths: readonly string[];
  /** `group:artifact:version`. */
  readonly missing: readonly string[];
  /** Those for which another version stands in, in words. */
  readonly substituted: readonly string[];
}

/** Where to look. */
export interface Repositories {
  readonly files: BuildFiles;
  readonly caches: LocalCaches;
  readonly poms: PomLoader;
  readonly forAndroid: boolean;
}

/** A release that is at hand. One without a path only gathers others. */
interface Release {
  readonly version: string;
  readonly path?: string;
  readonly dependencies: readonly LibraryRequest[];
}

/** The standard library is built in, and the common halves of Kotlin's libraries hold no classes. */
const NEEDLESS = /^org\.jetbrains\.kotlin:kotlin-(stdlib.*|.*-common)$/;

/** Follows dependencies as far as a compiler sees them. Of two versions the later wins, unless the nearer is pinned. */
export function resolveLibraries(declared: readonly LibraryRequest[], repositories: Repositories): Resolution {
  const managed = new Map<string, string | undefined>();
  const chosen = new Map<string, { request: LibraryRequest; release: Release | undefined }>();
  const queue: LibraryRequest[] = [];
  const enqueue = (requests: readonly LibraryRequest[]) => {
    for (const request of requests) {
      if (request.isBom) addManagedVersions(request, managed, repositories);
      else if (!NEEDLESS.test(libraryKey(request))) queue.push(request);
    }
  };

  enqueue(declared);
  for (const asked of queue) {
    const request = { ...asked, version: asked.version ?? managed.get(libraryKey(asked)) };
    const key = `${libraryKey(request)}:${request.classifier ?? ""}`;
    const earlier = chosen.get(key)?.request;
    if (earlier !== undefined && !supersedes(request, earlier)) continue;
    const release = findRelease(request, repositories);
    chosen.set(key, { request, release });
    const { exclusions = [], isPinned, isOptional } = request;
    enqueue(
      (release?.dependencies ?? []).filter((next) => !isExcluded(next, exclusions))
        .map((next) => ({ ...next, isPinned, isOptional, exclusions: [...exclusions, ...next.exclusions ?? []] })),
    );
  }

  const missing: string[] = [], substituted: string[] = [];
  for (const { request, release } of chosen.values()) {
    const name = [libraryKey(request), request.version ?? []].flat().join(":");
    if (request.isOptional) continue;
    if (release === undefined) missing.push(name);
    else if (request.version && !satisfies(release.version, request.version)) {
      substituted.push(`${release.version} for ${name}`);
    }
  }
  return { paths: [...chosen.values()].flatMap(({ release }) => release?.path ?? []), missing, substituted };
}

function supersedes({ version }: LibraryRequest, earlier: LibraryRequest): boolean {
  if (version === undefined || earlier.isPinned) return false;
  return earlier.version === undefined || compareVersions(version, earlier.version) > 0;
}

function isExcluded({ group, artifact }: LibraryRequest, exclusions: readonly string[]): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, "*:*"].some((key) => exclusions.includes(key));
}

function addManagedVersions(
  bom: LibraryRequest,
  managed: Map<string, string | undefined>,
  { caches, poms }: Repositories,
) {
  const pom = poms.published({ ...bom, version: chooseVersion(caches.versionsOf(bom), bom.version) });
  for (const [key, { version }] of pom?.managed ?? []) if (!managed.has(key)) managed.set(key, version);
}

/** A cache often has only the metadata of a version that lost a conflict, so the others are tried in turn. */
function findRelease(request: LibraryRequest, repositories: Repositories): Release | undefined {
  let versions = candidateVersions(request, repositories.caches);
  while (true) {
    const version = chooseVersion(versions, request.version);
    if (version === undefined) return jvmSiblingOf(request, repositories);
    const release = releaseOf({ ...request, version }, repositories);
    if (release !== undefined) return release;
    versions = versions.filter((other) => other !== version);
  }
}

/** Another major version is another API, and binding calls to it would be a guess. */
function candidateVersions(request: LibraryRequest, caches: LocalCaches): string[] {
  const { version: wanted } = request;
  return caches.versionsOf(request)
    .filter((version) => wanted === undefined || satisfies(version, wanted) || parseInt(version) === parseInt(wanted));
}

function releaseOf(library: LibraryRequest & { version: string }, repositories: Repositories): Release | undefined {
  const { files, caches, poms, forAndroid } = repositories;
  const { version, artifact, classifier } = library;
  const metadata = classifier === undefined ? caches.findByEnding(library, ".module") : undefined;
  const variant = metadata && files.read(metadata, (text) => jvmVariantIn(text, artifact, forAndroid));
  if (variant) {
    const path = variant.fileNames.map((name) => caches.find(library, name)).find((found) => found !== undefined);
    return path || variant.fileNames.length === 0 ? { version, path, dependencies: variant.dependencies } : undefined;
  }

  const suffix = classifier === undefined ? "" : `-${classifier}`;
  const path = caches.findByEnding(library, `${suffix}.aar`) ?? caches.findByEnding(library, `${suffix}.jar`);
  const pom = poms.published(library);
  if (path === undefined && pom?.packaging !== "pom") return undefined;
  const dependencies = pom?.dependencies.filter(({ scope, isOptional }) => scope === "compile" && !isOptional) ?? [];
  // Without its `.module` file, a multiplatform library's root is known by having a `-jvm` twin.
  const twin = { ...library, artifact: `${artifact}-jvm` };
  return {
    version,
    path,
    dependencies: caches.versionsOf(twin).includes(version) ? [twin, ...dependencies] : dependencies,
  };
}

function jvmSiblingOf(request: LibraryRequest, { caches }: Repositories): Release | undefined {
  const sibling = { ...request, artifact: `${request.artifact}-jvm` };
  const version = chooseVersion(candidateVersions(sibling, caches), request.version);
  return version === undefined ? undefined : { version, dependencies: [{ ...sibling, version }] };
}
