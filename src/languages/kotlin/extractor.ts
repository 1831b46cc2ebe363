import type { Extractor } from "../../extract/language.ts";
import { counted } from "../../platform/wording.ts";
import { planProject, type ProjectPlan } from "../jvm/project/plan_project.ts";
import { writeDiagnostics } from "./lower/diagnostics.ts";
import { openProject, outlineOf } from "./lower/project.ts";
import { type Counter, ProjectSession } from "./lower/session.ts";

/** Extracts Kotlin in full, and the declarations of Java. */
export const extractor: Extractor<ProjectPlan> = {
  plan: planProject,
  open: async (plan, host) => new ProjectSession(await openProject(plan, host), plan.root, host),
  incremental: { libraries: (plan) => plan.classpath, outline: outlineOf },
  writeDiagnostics,
  summarize,
};

function summarize({ calls = 0, boundCalls = 0, javaFiles = 0 }: Partial<Record<Counter, number>>): string[] {
  const remarks: string[] = [];
  if (calls > 0) {
    // Rounded down, so that 100% means all.
    const percent = Math.floor(boundCalls / calls * 1000) / 10;
    remarks.push(`${percent}% of ${counted(calls, "call")} bound`);
  }
  if (javaFiles > 0) remarks.push(`bodies not extracted in ${counted(javaFiles, "Java file")}`);
  return remarks;
}
