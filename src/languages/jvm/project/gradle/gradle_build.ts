import { basename, relative, SEPARATOR } from "@std/path";
import { isWithin } from "../../../../platform/paths.ts";
import type { BuildFiles } from "../build_files.ts";
import { knownVersion } from "../dependencies/library_request.ts";
import { buildScriptNames, SETTINGS_FILES } from "../project_folders.ts";
import { parseScript, type Statement, stringsIn } from "./script.ts";
import { type ProjectDescriptor, readSettings, type Settings } from "./settings.ts";
import { Variables } from "./variables.ts";
import { VersionCatalogs } from "./version_catalog.ts";

const MAX_LOGIC_DEPTH = 12;

/** What the projects under one `settings.gradle` share. */
export class GradleBuild {
  readonly settings: Settings;
  readonly catalogs = new VersionCatalogs();
  readonly variables = new Variables();
  readonly #settingsScript: readonly Statement[];
  readonly #scripts = new Map<string, readonly Statement[]>();
  /** The file of each of the build's own plugins, by id. */
  readonly #plugins = new Map<string, string>();

  constructor(readonly folder: string, readonly files: BuildFiles) {
    this.#settingsScript = this.script(files.find(folder, SETTINGS_FILES));
    this.variables.define(files.properties(`${folder}/gradle.properties`)).learn(this.#settingsScript);
    this.settings = readSettings(folder, this.#settingsScript, this.variables);

    for (const [name, path] of new Map([["libs", `${folder}/gradle/libs.versions.toml`], ...this.settings.catalogs])) {
      files.read(path, (toml) => this.catalogs.add(name, toml));
    }
    this.variables.define(this.catalogs.strings);
    for (const logic of [`${folder}/buildSrc`, ...this.settings.includedBuilds]) this.#learnBuildLogic(logic);
  }

  /** The statements of a script, remembered. An absent one has none. */
  script(path: string | undefined): readonly Statement[] {
    if (path === undefined) return [];
    let statements = this.#scripts.get(path);
    if (statements === undefined) this.#scripts.set(path, statements = this.files.read(path, parseScript) ?? []);
    return statements;
  }

  /** The statements of a project's own build script. */
  buildScript(folder: string): readonly Statement[] {
    return this.script(this.files.find(folder, buildScriptNames(folder)));
  }

  /** The source of a convention plugin, if the build defines one of this id. */
  pluginFile(id: string): string | undefined {
    return this.#plugins.get(id);
  }

  /** The project in a folder. One that the settings include in a way we cannot follow is named after its place. */
  projectAt(folder: string): ProjectDescriptor {
    return this.settings.projects.find((project) => project.folder === folder) ??
      { folder, path: relative(this.folder, folder).split(SEPARATOR).filter((name) => name !== "") };
  }

  /** The version of Kotlin's plugin, wherever builds usually give it. */
  kotlinVersion(statements: readonly Statement[], variables: Variables): string | undefined {
    const declared = [...statements, ...this.buildScript(this.folder), ...this.#settingsScript].map(({ text }) =>
      /^(?:kotlin\("[\w.]+"\)|id[ (]"org\.jetbrains\.kotlin\.[\w.]+"\)?)[ .]version[ (]?([^ )]+)/.exec(text)?.[1] ??
        /kotlin-gradle-plugin:([^"]+")/.exec(text)?.[1].replace(/^/, '"')
    );
    const named = ["libs.versions.kotlin", "kotlin_version", "kotlinVersion", "kotlin.version", "versions.kotlin"];
    const ofPlugins = [...this.catalogs.pluginVersions].filter(([id]) => id.startsWith("org.jetbrains.kotlin."));
    return [
      ...declared.map((expression) => variables.known(expression)),
      ...ofPlugins.map(([, version]) => knownVersion(version)),
      ...named.map((name) => variables.known(name)),
    ].find((version) => /^\d/.test(version ?? ""));
  }

  #learnBuildLogic(logic: string): void {
    if (isWithin(this.folder, logic)) return;
    const paths = this.#logicFiles(logic, MAX_LOGIC_DEPTH);
    for (const path of paths) {
      const [, id] = /^(.+)\.gradle(?:\.kts)?$/.exec(basename(path)) ?? [];
      if (id === "build") this.#learnPluginClasses(this.script(path), paths);
      else if (id !== undefined) this.#plugins.set(id, path);
      // Before catalogs, builds kept versions and coordinates as constants in buildSrc.
      else if (basename(logic) === "buildSrc") this.variables.learn(this.script(path).filter(isObjectMember));
    }
  }

  #learnPluginClasses(statements: readonly Statement[], paths: readonly string[]): void {
    let id: string | undefined;
    for (const { text } of statements) {
      id = this.variables.known(/^id ?= ?(.+)/.exec(text)?.[1]) ?? id;
      if (id === undefined || !text.startsWith("implementationClass")) continue;
      const name = stringsIn(text)[0]?.split(".").at(-1);
      const path = paths.find((each) => basename(each).replace(/\.\w+$/, "") === name);
      if (path !== undefined) this.#plugins.set(id, path);
    }
  }

  #logicFiles(folder: string, depth: number): string[] {
    return this.files.list(folder).flatMap((name) => {
      if (/\.(gradle|kts|kt|groovy)$/.test(name)) return `${folder}/${name}`;
      const isSkipped = name.includes(".") || name === "test" || (name === "build" && !folder.includes("/src/main/"));
      const path = `${folder}/${name}`;
      return isSkipped || depth === 0 || isLink(path) ? [] : this.#logicFiles(path, depth - 1);
    });
  }
}

function isObjectMember({ blocks }: Statement): boolean {
  return blocks.every((head) => /\bobject \w/.test(head));
}

function isLink(path: string): boolean {
  try {
    return Deno.lstatSync(path).isSymlink;
  } catch {
    return false;
  }
}
