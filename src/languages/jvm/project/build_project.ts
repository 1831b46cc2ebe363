import type { JvmDefault } from "../model/module.ts";
import type { LibraryRequest } from "./dependencies/library_request.ts";

/** What a source set depends on. */
export type Dependency =
  | { readonly kind: "project"; readonly folder: string; readonly sourceSet: string }
  | { readonly kind: "library"; readonly library: LibraryRequest }
  | { readonly kind: "file"; readonly path: string };

/** What a build file says of one source set. */
export interface SourceSet {
  /** Absolute. The conventional folders need not be listed. */
  readonly folders: string[];
  /** The multiplatform source sets that this one refines: Gradle's `dependsOn`. */
  readonly refines: string[];
  readonly dependencies: Dependency[];
}

/** One Gradle project or Maven module, whichever tool builds it. */
export interface BuildProject {
  readonly folder: string;
  readonly sourceSets: ReadonlyMap<string, SourceSet>;
  readonly jvmDefault: JvmDefault;
  /** Present in a multiplatform project: whether each target with a name of its own is for the JVM. */
  readonly targets?: ReadonlyMap<string, boolean>;
  /** Present in an Android project. */
  readonly android?: { readonly compileSdk?: string; readonly sdkFolder?: string };
  /** Kotlin's module name for `main`, `test` or another compilation. */
  moduleName(compilation: string): string;
}

/** Sources that no build file claims are compiled together, as `kotlinc` would compile them given no options. */
export const NO_BUILD: BuildProject = {
  folder: "",
  sourceSets: new Map(),
  jvmDefault: "enable",
  moduleName: () => "main",
};

/** The source set of a name, which is added if it is new. */
export function sourceSetNamed(sourceSets: Map<string, SourceSet>, name: string): SourceSet {
  let sourceSet = sourceSets.get(name);
  if (sourceSet === undefined) sourceSets.set(name, sourceSet = { folders: [], refines: [], dependencies: [] });
  return sourceSet;
}
