import { portablePath } from "../../../../platform/paths.ts";
import type { GradleBuild } from "./gradle_build.ts";
import { type Statement, stringsIn } from "./script.ts";
import { pathIn, type ProjectDescriptor, projectPath } from "./settings.ts";
import { Variables } from "./variables.ts";
import { accessor } from "./version_catalog.ts";

/** Everything that configures one project. */
export interface Configuration {
  /** From its ancestors' `subprojects` blocks, its convention plugins, applied scripts and its own script, in order. */
  readonly statements: readonly Statement[];
  readonly plugins: readonly string[];
  readonly variables: Variables;
}

const OTHER_PROJECTS = /^(?:subprojects\b|configure\(.*subprojects|project\("[^"]*"\)$)/;

/** Gathers the statements that apply to a project. */
export function configurationOf(project: ProjectDescriptor, build: GradleBuild): Configuration {
  const variables = new Variables(build.variables);
  const statements: Statement[] = [];
  const plugins: string[] = [];
  const included = new Set<string>();

  const scriptAppliedBy = ({ text }: Statement, folder: string) => {
    if (!/^apply[ (]from\b/.test(text)) return undefined;
    return pathIn(text.includes("rootProject") ? build.folder : folder, stringsIn(text)[0] ?? "", build.folder);
  };
  const include = (script: readonly Statement[], folder: string, applies: (statement: Statement) => boolean) => {
    variables.learn(script);
    for (const statement of script) {
      const isOurs = applies(statement);
      const plugin = isOurs ? pluginAppliedBy(statement, variables) : undefined;
      if (isOurs) statements.push(statement);
      if (plugin !== undefined) plugins.push(plugin);
      const file = plugin === undefined ? scriptAppliedBy(statement, folder) : build.pluginFile(plugin);
      if (file === undefined || !/\.(gradle|kts|kt|groovy)$/.test(file) || included.has(`${isOurs} ${file}`)) continue;
      included.add(`${isOurs} ${file}`);
      include(build.script(file), folder, isOurs ? isOwn : applies);
    }
  };

  for (let depth = 0; depth < project.path.length; depth++) {
    const ancestor = portablePath(build.folder, ...project.path.slice(0, depth));
    include(build.buildScript(ancestor), ancestor, ({ blocks }) => reaches(blocks, project));
  }
  variables.define(build.files.properties(`${project.folder}/gradle.properties`));
  variables.define([["name", project.path.at(-1) ?? build.settings.rootName]]);
  include(build.buildScript(project.folder), project.folder, isOwn);
  return { statements, plugins, variables };
}

function isOwn({ blocks }: Statement): boolean {
  return !blocks.some((head) => OTHER_PROJECTS.test(head));
}

/** Whether a statement in an ancestor's script is meant for a project. */
function reaches(blocks: readonly string[], project: ProjectDescriptor): boolean {
  const head = blocks.findLast((each) => OTHER_PROJECTS.test(each) || /^(configure\(.*)?allprojects\b/.test(each));
  if (head === undefined) return false;
  return !head.startsWith("project") || projectPath(stringsIn(head)[0]).join(":") === project.path.join(":");
}

function pluginAppliedBy({ text, blocks }: Statement, variables: Variables): string | undefined {
  if (blocks.at(-1) !== "plugins") {
    return variables.known(/^(?:[\w.]+\.)?apply[ (](?:plugin ?[:=] ?)?("[^"]+")/.exec(text)?.[1]);
  }
  if (/\bapply[ (]false/.test(text)) return undefined;
  const [first] = stringsIn(text);
  if (text.startsWith("kotlin(")) return `org.jetbrains.kotlin.${first}`;
  if (text.includes("findPlugin(")) return variables.known(accessor("libs.plugins", first));
  return variables.known(/\w+\.plugins\.[\w.]*\w(?![\w(])/.exec(text)?.[0]) ?? first ?? text.replaceAll("`", "");
}
