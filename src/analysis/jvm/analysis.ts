import type { Analysis } from "../languages.ts";
import { QUERIES } from "../rules/queries.ts";
import { defaultsToCodebook } from "../rules/weak_algorithms.ts";
import { jvmProgram } from "./jvm_program.ts";

/** Kotlin and Java have every rule. */
export const analysis: Analysis = {
  models: {},
  queries: [
    ...Object.values(QUERIES),
    {
      id: "weak-cryptography",
      sourceKinds: [],
      sinkKinds: ["cipher-transformation"],
      isSourceConstant: defaultsToCodebook,
      keepsValue: true,
    },
  ],
  program: jvmProgram,
};
