import type { Planned, PlanRequest } from "../../../extract/language.ts";
import type { Module } from "../model/module.ts";

/** A compilation and its sources. */
export interface ProjectModule extends Module {
  readonly dependsOn: readonly ProjectModule[];
  /** Modules whose `internal` declarations this one sees, as tests see those of the code they test. */
  readonly friends: readonly ProjectModule[];
  /** Kotlin and Java, sorted. Each source is in one module. */
  readonly files: readonly string[];
}

/** How a source tree would be compiled. It survives `structuredClone`, which keeps the modules' identities. */
export interface ProjectPlan {
  readonly modules: readonly ProjectModule[];
  /** Jars, AARs and class folders that exist, in order of precedence. */
  readonly classpath: readonly string[];
}

/** Works out the modules and the classpath. */
export function planProject({ sources, options }: PlanRequest): Promise<Planned<ProjectPlan>> {
  const module: ProjectModule = {
    name: options.moduleName ?? "main",
    jvmDefault: "enable",
    dependsOn: [],
    friends: [],
    files: sources,
  };
  return Promise.resolve({ sources, plan: { modules: [module], classpath: options.classpath } });
}
