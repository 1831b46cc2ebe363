import type { LanguageOptions } from "../../../extract/language.ts";
import { portablePath, tryStat } from "../../../platform/paths.ts";
import { counted } from "../../../platform/wording.ts";
import type { BuildFiles } from "./build_files.ts";
import type { BuildProject } from "./build_project.ts";
import type { Resolution } from "./dependencies/resolve.ts";
import { chooseVersion } from "./dependencies/versions.ts";

/** Whether a file's name is that of a jar or an AAR. */
export function isArchive(name: string): boolean {
  return /\.[ja]ar$/i.test(name);
}

/** The entries that exist. `FOLDER/*` stands for the archives in a folder, and `FOLDER` for its classes and those. */
export function existingEntries(entries: readonly string[], files: BuildFiles): string[] {
  return entries.flatMap((entry) => {
    const path = entry.replace(/\/\*$/, "");
    if (tryStat(path) === undefined) {
      const message = "it is on the classpath but does not exist";
      files.report({ severity: "warning", code: "missing-classpath-entry", message, path: entry });
      return [];
    }
    const archives = files.list(path).filter(isArchive).map((name) => `${path}/${name}`);
    return path === entry ? [entry, ...archives] : archives;
  });
}

/** Says which libraries were not found, unless the user has supplied a jar of that name. */
export function reportGaps({ missing, substituted }: Resolution, supplied: readonly string[], files: BuildFiles): void {
  const names = new Set(supplied.map((path) => path.replace(/^.*\//, "").replace(/(-jvm)?(-\d.*)?\.[ja]ar$/, "")));
  const absent = missing.filter((library) => !names.has(library.split(":")[1].replace(/-jvm$/, ""))).sort();
  if (absent.length > 0) {
    const message = `${counted(absent.length, "dependency is", "dependencies are")} not in the local Gradle or Maven ` +
      "caches, so calls into them stay unbound. Build the project once on this machine, or give their jars with " +
      `--classpath: ${absent.join(", ")}`;
    files.report({ severity: "warning", code: "missing-dependencies", message });
  }
  if (substituted.length > 0) {
    const message = `other cached versions stand in for those declared: ${substituted.toSorted().join(", ")}`;
    files.report({ severity: "warning", code: "substituted-dependencies", message });
  }
}

/** The `android.jar` of the SDK level that a project compiles against, or of the nearest one that is installed. */
export function androidJar(
  { compileSdk, sdkFolder }: NonNullable<BuildProject["android"]>,
  { environment, classpath }: LanguageOptions,
  files: BuildFiles,
): string[] {
  if (classpath.some((entry) => entry.endsWith("/android.jar"))) return [];
  for (const sdk of [sdkFolder, environment.ANDROID_HOME, environment.ANDROID_SDK_ROOT]) {
    if (!sdk) continue;
    const platforms = portablePath(sdk, "platforms");
    const installed = files.list(platforms).filter((name) =>
      files.list(`${platforms}/${name}`).includes("android.jar")
    );
    const platform = chooseVersion(installed, compileSdk && `android-${compileSdk.replace("android-", "")}`);
    if (platform !== undefined) return [`${platforms}/${platform}/android.jar`];
  }
  const message = "android.jar was not found, so calls into Android stay unbound. " +
    "Set ANDROID_HOME to the SDK, or give the jar with --classpath";
  files.report({ severity: "warning", code: "missing-android-sdk", message });
  return [];
}
