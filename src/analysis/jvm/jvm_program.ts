import type { DatabaseFile } from "../../db/database.ts";
import type { Program } from "../flow/ir/program.ts";
import { ModelSet } from "../flow/models/model_set.ts";
import { readCodeBase } from "./database/code_base.ts";
import { lowerFunction } from "./lower/functions.ts";
import { Project } from "./lower/project.ts";
import corrections from "./models/corrections.yml" with { type: "text" };

/** The code of a Kotlin and Java database, with its library calls replaced by their models. */
export function jvmProgram(database: DatabaseFile, models: ModelSet): Program {
  const own = new ModelSet();
  own.add(corrections, "corrections.yml");
  const project = new Project(readCodeBase(database), [...own.of("java"), ...models.of("java")]);
  const { members } = project.base;
  const callables = [...members.callables.values()].flat().filter(({ body }) => body !== 0);
  // These are lowered only if they are called, since most never are.
  const isOnDemand = (callable: typeof callables[number]) =>
    project.isDefaults(callable) || callable.isConstructor && project.hierarchy.isFunctionValue(callable.owner);
  const lowerPending = () => {
    for (const pending of project.pending) lowerFunction(project, pending);
    project.pending.length = 0;
  };
  for (const callable of callables) if (!isOnDemand(callable)) project.functionOf(callable);
  lowerPending();
  // The default values of a function that nothing calls may still hold a flaw.
  for (const callable of callables) {
    if (project.isDefaults(callable) && !project.hasFunction(callable)) project.functionOf(callable);
  }
  lowerPending();
  return project.program;
}
