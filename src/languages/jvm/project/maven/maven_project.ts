import { portablePath } from "../../../../platform/paths.ts";
import { type BuildProject, type Dependency, type SourceSet, sourceSetNamed } from "../build_project.ts";
import { knownVersion } from "../dependencies/library_request.ts";
import { jvmDefaultOf } from "../jvm_default.ts";
import type { Pom, PomDependency, PomLoader } from "./pom_loader.ts";
import { select, textAt, type XmlElement } from "./xml.ts";

/** Reads the Maven module in a folder. */
export function readMavenProject(folder: string, poms: PomLoader): BuildProject | undefined {
  const pom = poms.local(`${folder}/pom.xml`);
  if (pom === undefined) return undefined;
  const plugins = [
    ...select(pom.sections, "build/plugins/plugin"),
    ...select(pom.sections, "build/pluginManagement/plugins/plugin"),
  ];
  const kotlin = plugins.filter((plugin) => textAt([plugin], "artifactId") === "kotlin-maven-plugin");
  const configurations = [...select(kotlin, "executions/execution/configuration"), ...select(kotlin, "configuration")];
  const setting = (name: string) =>
    knownVersion(pom.expand(textAt(configurations, name) ?? `\${kotlin.compiler.${name}}`));

  const sourceSets = new Map<string, SourceSet>();
  for (const [name, path] of sourceFoldersOf(pom, plugins)) {
    sourceSetNamed(sourceSets, name).folders.push(portablePath(folder, pom.expand(path)));
  }
  for (const dependency of pom.dependencies) {
    const { dependencies } = sourceSetNamed(
      sourceSets,
      /^(test|runtime)$/.test(dependency.scope ?? "") ? "test" : "main",
    );
    dependencies.push(dependencyOn(dependency, folder, poms));
  }

  const args = select(configurations.toReversed(), "args/*").map(({ text }) => pom.expand(text));
  const kotlinVersion = knownVersion(pom.expand(textAt(kotlin, "version") ?? "${kotlin.version}"));
  return {
    folder,
    sourceSets,
    jvmDefault: jvmDefaultOf(args, kotlinVersion),
    moduleName: (compilation) =>
      compilation === "main"
        ? setting("moduleName") ?? pom.artifact
        : setting("testModuleName") ?? `${pom.artifact}-test`,
  };
}

/** Source sets' names and folders, from the build section, Kotlin's plugin and `build-helper`. */
function* sourceFoldersOf(pom: Pom, plugins: readonly XmlElement[]): Generator<[string, string]> {
  for (const [name, element] of [["main", "sourceDirectory"], ["test", "testSourceDirectory"]]) {
    const path = textAt(pom.sections, `build/${element}`);
    if (path) yield [name, path];
  }
  for (const execution of select(plugins, "executions/execution")) {
    const name = select([execution], "goals/goal").some(({ text }) => text.includes("test")) ? "test" : "main";
    for (const list of ["sourceDirs", "sources"]) {
      for (const { text } of select([execution], `configuration/${list}/*`)) yield [name, text.trim()];
    }
  }
}

function dependencyOn(dependency: PomDependency, folder: string, poms: PomLoader): Dependency {
  if (dependency.systemPath) return { kind: "file", path: portablePath(folder, dependency.systemPath) };
  const sibling = poms.folderOf(dependency);
  if (sibling) return { kind: "project", folder: sibling, sourceSet: dependency.type === "test-jar" ? "test" : "main" };
  // Optional means that dependents go without it. This module needs it.
  return { kind: "library", library: { ...dependency, isPinned: true, isOptional: false } };
}
