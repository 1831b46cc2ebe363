import type { DatabaseFile } from "../db/database.ts";
import type { Program } from "./flow/ir/program.ts";
import type { ModelSet } from "./flow/models/model_set.ts";
import type { Query } from "./rules/queries.ts";

/** What `scan` needs of a language. */
export interface Analysis {
  /** The text of each embedded model file, by its name. */
  readonly models: Readonly<Record<string, string>>;
  readonly queries: readonly Query[];
  /** The front end. `models` has the embedded rows and the user's. */
  program(database: DatabaseFile, models: ModelSet): Program;
}

/** The analysis of each database's language. Its code is loaded only when that language has sources. */
export const ANALYSES: Readonly<Record<string, () => Promise<{ analysis: Analysis }>>> = {
  go: () => import("./go/analysis.ts"),
  java: () => import("./jvm/analysis.ts"),
  python: () => import("./python/analysis.ts"),
  swift: () => import("./swift/analysis.ts"),
};
