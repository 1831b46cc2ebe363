/** Which of a multiplatform project's source sets the JVM compiles. */
import type { BuildProject } from "./build_project.ts";

const JVM_WORDS = new Set(["jvm", "android", "desktop", "java", "jdk"]);
const OTHER_WORDS = new Set([
  ...["js", "wasm", "wasi", "web", "browser", "node", "nodejs"],
  ...["native", "posix", "unix", "nix", "linux", "mingw", "windows"],
  ...["apple", "darwin", "ios", "macos", "tvos", "watchos", "uikit"],
]);

/** The words of a name in camel case. */
export function wordsOf(name: string): string[] {
  return name.split(/(?=[A-Z])|[^A-Za-z]+/).map((word) => word.toLowerCase());
}

/** What a name such as `jvmAndNative`, `nonJvm` or `iosArm64` tells. `nonJs` and `concurrent` tell nothing. */
export function isJvmByName(name: string): boolean | undefined {
  const words = wordsOf(name.replace("androidNative", "native"));
  const negation = words.findIndex((word) => word === "non" || word === "not");
  if (negation >= 0 && words[negation + 1] === "jvm") return false;
  const affirmed = negation < 0 ? words : words.slice(0, negation);
  if (affirmed.some((word) => JVM_WORDS.has(word))) return true;
  return affirmed.some((word) => OTHER_WORDS.has(word)) ? false : undefined;
}

/** Goes by the declared hierarchy where there is one, then by names. In doubt, a source set is the JVM's. */
export function isJvmSourceSet(name: string, project: BuildProject): boolean {
  const byName = (each: string) => project.targets?.get(each.replace(/(Main|Test)$/, "")) ?? isJvmByName(each);
  const lineage = (each: string) => {
    const reached = new Set([each]);
    for (const next of reached) for (const refined of project.sourceSets.get(next)?.refines ?? []) reached.add(refined);
    return [...reached];
  };
  if (/^common(Main|Test)$/.test(name) || byName(name) === true) return true;
  const refiners = [...project.sourceSets.keys()].filter((each) => each !== name && lineage(each).includes(name));
  if (refiners.some((each) => byName(each) === true)) return true;
  if (lineage(name).some((each) => byName(each) === false)) return false;
  // Only other platforms refine it. That settles it if the JVM's own refinements are in sight, and not in a plugin.
  const isJvmDeclared = [...project.sourceSets].some(([each, { refines }]) => byName(each) && refines.length > 0);
  return !(isJvmDeclared && refiners.some((each) => byName(each) === false));
}
