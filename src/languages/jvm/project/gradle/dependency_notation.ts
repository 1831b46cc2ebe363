import { portablePath } from "../../../../platform/paths.ts";
import type { Dependency } from "../build_project.ts";
import { isArchive } from "../classpath.ts";
import { type LibraryRequest, parseLibraryNotation } from "../dependencies/library_request.ts";
import type { GradleBuild } from "./gradle_build.ts";
import { splitOutside, stringsIn } from "./script.ts";
import { pathIn, projectPath } from "./settings.ts";
import type { Variables } from "./variables.ts";
import { accessor } from "./version_catalog.ts";

/** What a notation is read against. */
export interface NotationContext {
  readonly build: GradleBuild;
  readonly folder: string;
  readonly variables: Variables;
  readonly kotlinVersion: string | undefined;
}

/** Reads the arguments of `implementation(…)` or its like. What is not understood gives nothing. */
export function dependenciesIn(argumentList: string, context: NotationContext): Dependency[] {
  const parts = splitOutside(argumentList, ",");
  const named = new Map(parts.map((part) => /^(\w+) ?[:=] ?(.+)/.exec(part)).map((pair) => [pair?.[1], pair?.[2]]));
  const isSplit = parts.length > 1 && parts.every((part) => /^"[^":]*"$/.test(part) || /^\w+$/.test(part));
  if (!named.has("group") && !isSplit) return parts.flatMap((part) => dependenciesOf(part, context));
  const fields = named.has("group") ? ["group", "name", "version", "classifier"].map((key) => named.get(key)) : parts;
  const values = fields.map((field) => context.variables.known(field) ?? "");
  return libraries([parseLibraryNotation(values.join(":").replace(/:+$/, ""))]);
}

function dependenciesOf(notation: string, context: NotationContext): Dependency[] {
  const { build, folder, variables } = context;
  const [, callee, inner = ""] = /^(?:(?:project|dependencies)\.)*(\w+)\((.*)\)$/.exec(notation) ?? [];
  const [first = ""] = stringsIn(inner);
  switch (callee) {
    case "platform":
    case "enforcedPlatform":
      return dependenciesIn(inner, context)
        .flatMap((each) => each.kind === "library" ? libraries([{ ...each.library, isBom: true }]) : []);
    case "testFixtures":
      return dependenciesIn(inner, context).map((each) =>
        each.kind === "project" ? { ...each, sourceSet: callee } : each
      );
    case "project":
      return projectNamed(projectPath(first), build, (name) => name);
    case "kotlin":
      return kotlinLibrary(first, context.kotlinVersion);
    case "files":
      return stringsIn(inner).filter(isArchive).map((path) => ({
        kind: "file",
        path: pathIn(folder, path, build.folder),
      }));
    case "fileTree": {
      const tree = pathIn(folder, /dir"?(?: ?[:=]| to) ?"([^"]+)"/.exec(inner)?.[1] ?? first, build.folder);
      return build.files.list(tree).filter(isArchive).map((name) => ({ kind: "file", path: `${tree}/${name}` }));
    }
  }
  if (notation.startsWith("projects.")) return projectNamed(notation.split(".").slice(1), build, camelCase);

  const [, kind, alias] = /\.find(Library|Bundle)\("([^"]+)"\)/.exec(notation) ?? [];
  const key = alias
    ? accessor(kind === "Bundle" ? "libs.bundles" : "libs", alias)
    : notation.replace(/^(rootProject|project)\.|(\.(get|asProvider)\(\))+$/g, "");
  return libraries(build.catalogs.libraries.get(key) ?? [parseLibraryNotation(variables.evaluate(notation) ?? "")]);
}

function libraries(requests: readonly (LibraryRequest | undefined)[]): Dependency[] {
  return requests.flatMap((library): Dependency[] => {
    if (library === undefined) return [];
    if (library.group !== "org.jetbrains.kotlin" || library.artifact !== "kotlin-test") {
      return [{ kind: "library", library }];
    }
    // Kotlin's plugin adds the binding for the build's test framework, and only that declares `@Test`.
    const bindings = ["junit5", "junit"].map((name) => ({
      ...library,
      artifact: `kotlin-test-${name}`,
      isOptional: true,
    }));
    return [library, ...bindings].map((each) => ({ kind: "library", library: each }));
  });
}

function kotlinLibrary(name: string, version: string | undefined): Dependency[] {
  return libraries([{ group: "org.jetbrains.kotlin", artifact: `kotlin-${name}`, version }]);
}

function projectNamed(names: readonly string[], build: GradleBuild, spell: (name: string) => string): Dependency[] {
  const listed = build.settings.projects.find(({ path }) => path.map(spell).join(":") === names.join(":"));
  return [{ kind: "project", folder: listed?.folder ?? portablePath(build.folder, ...names), sourceSet: "main" }];
}

function camelCase(name: string): string {
  return name.replace(/[-_]+(.)/g, (_, letter) => letter.toUpperCase());
}
