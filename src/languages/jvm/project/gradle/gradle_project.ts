import type { BuildProject } from "../build_project.ts";
import { compareVersions } from "../dependencies/versions.ts";
import { jvmDefaultOf } from "../jvm_default.ts";
import { isJvmByName } from "../platforms.ts";
import { type Configuration, configurationOf } from "./configuration.ts";
import type { GradleBuild } from "./gradle_build.ts";
import type { Statement } from "./script.ts";
import type { ProjectDescriptor } from "./settings.ts";
import { readSourceSets } from "./source_sets.ts";

const ANDROID_PLUGIN = /^com\.android\.(application|library|test|dynamic-feature|kotlin\.multiplatform)/;

/** Reads one project of a Gradle build. */
export function readGradleProject(folder: string, build: GradleBuild): BuildProject {
  const project = build.projectAt(folder);
  const configuration = configurationOf(project, build);
  const { statements, plugins, variables } = configuration;
  const kotlinVersion = build.kotlinVersion(statements, variables);
  const isMultiplatform = plugins.some((id) => /kotlin[.-]multiplatform$/.test(id));
  const isAndroid = plugins.some((id) => ANDROID_PLUGIN.test(id)) ||
    build.files.list(`${folder}/src/main`).includes("AndroidManifest.xml");

  return {
    folder,
    sourceSets: readSourceSets(statements, { build, folder, variables, kotlinVersion }),
    jvmDefault: jvmDefaultOf(statements.map(({ text }) => text), kotlinVersion),
    targets: isMultiplatform ? namedTargets(statements) : undefined,
    android: !isAndroid ? undefined : {
      compileSdk: setting(configuration, /^compileSdk(?:Version)?\b(?: ?= ?|[ (])(.+?)\)?$/),
      sdkFolder: build.files.properties(`${build.folder}/local.properties`).get("sdk.dir"),
    },
    moduleName: moduleNaming(project, build, configuration, kotlinVersion, isAndroid && !isMultiplatform),
  };
}

/** The value that the last matching statement sets. */
function setting({ statements, variables }: Configuration, pattern: RegExp, where = (_: Statement) => true) {
  const values = statements.filter(where).map(({ text }) =>
    variables.known(pattern.exec(text)?.slice(1).find(Boolean))
  );
  return values.findLast((value) => value !== undefined);
}

function moduleNaming(
  { path }: ProjectDescriptor,
  { settings: { rootName } }: GradleBuild,
  configuration: Configuration,
  kotlinVersion: string | undefined,
  hasVariants: boolean,
): (compilation: string) => string {
  const isForJvmCompiler = ({ text, blocks }: Statement) =>
    [...blocks, text].some((each) => /(compiler|kotlin)Options|-module-name/.test(each)) &&
    !blocks.some((head) => /^(js|wasm\w+)\b|Test|Metadata|Native|Js/.test(head));
  const given = setting(
    configuration,
    /(?<!va[lr] )\bmoduleName(?: ?= ?(.+)|\.(?:set|value)\((.+)\))|"-module-name", ?("[^"]+"|[\w.]+)/,
    isForJvmCompiler,
  );

  // Kotlin 2.4 took the group into the name, and dropped the archive's name and Android's variant from it.
  const isQualified = kotlinVersion !== undefined && compareVersions(kotlinVersion, "2.4-alpha") >= 0;
  const name = path.at(-1) ?? rootName;
  const isOfProject = ({ blocks }: Statement) =>
    blocks.every((head) => /^(allprojects|subprojects|project\(|configure\()/.test(head));
  const group = setting(configuration, /^(?:project\.)?group(?: ?= ?| )(.+)/, isOfProject) ??
    configuration.variables.known("group") ?? (path.length === 0 ? "" : [rootName, ...path.slice(0, -1)].join("."));
  const archive = setting(configuration, /^(?:[\w.]+\.)?archives(?:Base)?Name(?: ?= ?(.+)|\.set\((.+)\))/);
  const base = given ?? (isQualified ? group ? `${group}:${name}` : name : archive ?? name);

  const variants = new Map([["main", "debug"], ["test", "debugUnitTest"], ["androidTest", "debugAndroidTest"]]);
  return (compilation) => {
    if (compilation === "main" && (given || isQualified || !hasVariants)) return base;
    return `${base}_${hasVariants && variants.get(compilation) || compilation}`;
  };
}

/** Targets such as `jvm("server")` and `js("client")`, whose names do not tell their platforms. */
function namedTargets(statements: readonly Statement[]): Map<string, boolean> {
  return new Map(statements.flatMap(({ text, blocks }) => {
    const [, preset, name] = /^(\w+)\((?:name ?= ?)?"(\w+)"/.exec(text) ?? [];
    const isJvm = blocks.at(-1) === "kotlin" && name ? isJvmByName(preset) : undefined;
    return isJvm === undefined ? [] : [[name, isJvm]];
  }));
}
