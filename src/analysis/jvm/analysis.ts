import type { Analysis } from "../languages.ts";
import { QUERIES } from "../rules/queries.ts";
import { defaultsToCodebook } from "../rules/weak_algorithms.ts";
import { EMBEDDED_MODELS } from "./frameworks/embedded_models.ts";
import { jvmProgram } from "./jvm_program.ts";

/** Kotlin and Java have every rule. */
export const analysis: Analysis = {
  models: EMBEDDED_MODELS,
  queries: [
    ...Object.values(QUERIES),
    {
      ...QUERIES["cross-site-scripting"],
      sinkKinds: ["writer-output"],
      barrierKinds: [...QUERIES["cross-site-scripting"].sinkKinds, ...QUERIES["cross-site-scripting"].barrierKinds!],
      alongWith: { sourceKinds: ["response-writer"], sinkKinds: ["writer"] },
    },
    // A web view opens local files and runs script, so even an address that the user types is a danger.
    { ...QUERIES["request-forgery"], sourceKinds: QUERIES["sql-injection"].sourceKinds, sinkKinds: ["web-view-url"] },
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
