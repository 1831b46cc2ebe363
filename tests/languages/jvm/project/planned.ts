import { basename, relative } from "@std/path";
import { discover } from "../../../../src/extract/discover.ts";
import type { Diagnostic, LanguageOptions } from "../../../../src/extract/language.ts";
import { planProject } from "../../../../src/languages/jvm/project/plan_project.ts";
import { type Files, TempFolder } from "../../../support/temp_folder.ts";

/** Plans a tree, in which `home/` is the user's home and `sdk/` the Android SDK, and sums the plan up. */
export async function planned(files: Files, options: Partial<LanguageOptions> & { paths?: string[] } = {}) {
  using folder = new TempFolder(files);
  const paths = (options.paths ?? ["."]).map((path) => folder.join(path));
  const { roots, sources } = await discover(paths, {
    extensions: [".kt", ".kts", ".java"],
    exclude: [],
    outputFolders: [],
  });
  const diagnostics: Diagnostic[] = [];
  const { plan } = await planProject({
    roots,
    sources,
    options: {
      ...options,
      classpath: (options.classpath ?? []).map((path) => folder.join(path)),
      environment: { HOME: folder.join("home"), ANDROID_HOME: folder.join("sdk") },
    },
    report: (diagnostic) => diagnostics.push(diagnostic),
  });
  const { modules, classpath } = structuredClone(plan);
  const byName = <T>(value: (module: typeof modules[number]) => T) =>
    Object.fromEntries(modules.map((module) => [module.name, value(module)]));
  return {
    modules,
    files: byName(({ files }) => files.map((path) => basename(path)).join(" ")),
    dependsOn: byName(({ dependsOn }) => dependsOn.map(({ name }) => name)),
    jvmDefault: byName(({ jvmDefault }) => jvmDefault),
    classpath: classpath.map((path) => relative(folder.path, path)),
    jars: classpath.map((path) => basename(path)),
    diagnostics,
    /** What a diagnostic lists after its last colon and space. */
    listed: (code: string) =>
      diagnostics.find((each) => each.code === code)?.message.split(": ").at(-1)?.split(", ") ?? [],
  };
}

/** Empty files of these names. */
export function empty(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** A release's files in Gradle's cache, by their endings. */
export function inGradleCache(coordinates: string, contents: Record<string, string>): Files {
  const [group, artifact, version] = coordinates.split(":");
  const release = `home/.gradle/caches/modules-2/files-2.1/${group}/${artifact}/${version}`;
  return Object.fromEntries(
    Object.entries(contents).map((
      [ending, text],
      index,
    ) => [`${release}/c0ffee${index}/${artifact}-${version}${ending}`, text]),
  );
}

/** A release's jar and POM in Maven's repository. A body that says `<packaging>` has no jar. */
export function inMavenCache(coordinates: string, body = ""): Files {
  const [group, artifact, version] = coordinates.split(":");
  const stem = `home/.m2/repository/${group.replaceAll(".", "/")}/${artifact}/${version}/${artifact}-${version}`;
  return { [`${stem}.pom`]: pom(coordinates, body), ...body.includes("<packaging>") ? {} : empty(`${stem}.jar`) };
}

/** The elements for `group:artifact[:version]`. */
export function ids(coordinates: string): string {
  const names = ["groupId", "artifactId", "version"];
  return coordinates.split(":").map((part, index) => part && `<${names[index]}>${part}</${names[index]}>`).join("");
}

export function pom(coordinates: string, body = ""): string {
  return `<?xml version="1.0"?>\n<project xmlns="http://maven.apache.org/POM/4.0.0">${
    ids(coordinates)
  }${body}</project>`;
}

/** A `<dependencies>` element. Each entry is coordinates, then any further elements after a space. */
export function dependencies(...entries: string[]): string {
  const elements = entries.map((entry) => `<dependency>${entry.replace(/^\S+/, ids)}</dependency>`);
  return `<dependencies>${elements.join("")}</dependencies>`;
}
