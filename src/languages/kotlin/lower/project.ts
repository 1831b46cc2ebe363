import type { SessionHost, SourceText } from "../../../extract/language.ts";
import { loadGrammar } from "../../../platform/tree_sitter.ts";
import { javaOutline, JavaSourceUnit } from "../../jvm/java_source/java_unit.ts";
import { parseJava } from "../../jvm/java_source/parse.ts";
import { openLibrary } from "../../jvm/library/library.ts";
import type { Unit } from "../../jvm/model/symbols.ts";
import type { ProjectPlan } from "../../jvm/project/plan_project.ts";
import type { CheckedProgram } from "../check/checked_program.ts";
import { checkProgram } from "../check/program.ts";
import { kotlinOutlineText } from "../symbols/outline.ts";
import { parseKotlin } from "../syntax/parse.ts";

/** All of a project's sources and libraries, as one thread sees them. */
export interface Project {
  readonly program: CheckedProgram;
  /** By path, in the plan's order. */
  readonly units: ReadonlyMap<string, Unit>;
}

/** Reads the declarations of every source. Bodies and libraries are read when they are needed. */
export async function openProject(plan: ProjectPlan, host: SessionHost): Promise<Project> {
  const sources = plan.modules.flatMap((module) =>
    module.files.flatMap((path) => {
      const source = host.readSource(path);
      return source ? [{ ...source, module }] : [];
    })
  );
  const javaSources = sources.filter(({ path }) => isJava(path));
  const grammar = javaSources.length > 0 ? await loadGrammar("java") : undefined;
  const javaUnits = new Map<string, Unit>();
  const program = checkProgram({
    sources: sources.filter(({ path }) => !isJava(path)),
    library: (findSource) =>
      openLibrary({
        classpath: plan.classpath,
        sources: findSource,
        onProblem: ({ path, message }) => host.report({ severity: "error", code: "unreadable-library", path, message }),
      }),
    javaUnits(symbolsOf) {
      for (const { path, text, module } of javaSources) {
        javaUnits.set(path, new JavaSourceUnit(parseJava(grammar!, text), path, module, symbolsOf(module)));
      }
      return [...javaUnits.values()];
    },
  });
  const units = new Map(sources.map(({ path }) => [path, javaUnits.get(path) ?? program.file(path).unit]));
  return { program, units };
}

/** All of a source that other files' facts can depend on, but for inferred types. */
export async function outlineOf({ path, text }: SourceText): Promise<string> {
  if (isJava(path)) return javaOutline(parseJava(await loadGrammar("java"), text)).text;
  return kotlinOutlineText(parseKotlin(text, { script: path.endsWith(".kts"), deferBodies: true }), text);
}

function isJava(path: string): boolean {
  return path.endsWith(".java");
}
