import { basename } from "@std/path";
import { portablePath } from "../../../../platform/paths.ts";
import { type Statement, stringsIn } from "./script.ts";
import type { Variables } from "./variables.ts";

/** A project of a build. */
export interface ProjectDescriptor {
  /** The names from the root's child down to this project. The root has none. */
  readonly path: string[];
  folder: string;
}

/** What `settings.gradle` says. */
export interface Settings {
  readonly rootName: string;
  readonly projects: readonly ProjectDescriptor[];
  readonly includedBuilds: readonly string[];
  /** The TOML file of each catalog that is declared, by name. */
  readonly catalogs: ReadonlyMap<string, string>;
}

/** Reads the settings of the build in `folder`. */
export function readSettings(folder: string, statements: readonly Statement[], variables: Variables): Settings {
  let rootName = basename(folder);
  const projects: ProjectDescriptor[] = [];
  const includedBuilds: string[] = [];
  const catalogs = new Map<string, string>();

  for (const { text, blocks } of statements) {
    const strings = stringsIn(text);
    if (/^include\b/.test(text)) {
      for (const path of strings.map(projectPath)) projects.push({ path, folder: portablePath(folder, ...path) });
    } else if (/^(module|include(Module|Project))\("[^":]+"\)$/.test(text)) {
      // A common home-made helper, which includes a nested folder under its last name.
      projects.push({ path: [basename(strings[0])], folder: pathIn(folder, strings[0]) });
    } else if (/^includeBuild\b/.test(text) && strings.length > 0) includedBuilds.push(pathIn(folder, strings[0]));
    else if (/^from\b.*\.toml"/.test(text) && blocks.length > 0) {
      const head = blocks[blocks.length - 1];
      catalogs.set(stringsIn(head)[0] ?? head, pathIn(folder, strings[0]));
    }
    rootName = variables.known(/^rootProject\.name ?= ?(.+)/.exec(text)?.[1]) ?? rootName;

    const [, target, property, value] = /^(?:findP|p)roject\("([^"]+)"\)[?!]*\.(name|projectDir) ?= ?(.+)/.exec(text) ??
      [];
    const project = target && projects.findLast(({ path }) => path.join(":") === projectPath(target).join(":"));
    const given = project && stringsIn(value).at(-1);
    if (!project || !given) continue;
    if (property === "name") project.path[project.path.length - 1] = given;
    else project.folder = pathIn(folder, given);
  }
  return { rootName, projects, includedBuilds, catalogs };
}

/** The names in a path such as `:core:data`. */
export function projectPath(text: string): string[] {
  return text.split(":").filter((name) => name !== "");
}

/** The file that a script's string names, from `folder` or from the build's root. */
export function pathIn(folder: string, text: string, root = folder): string {
  const [, variable, rest] = /^(?:\$\{?([\w.]+)\}?\/)?(.*)/.exec(text) ?? [];
  return portablePath(/root|settings/.test(variable ?? "") ? root : folder, rest);
}
