import type { Analysis } from "../languages.ts";
import { QUERIES } from "../rules/queries.ts";
import { swiftProgram } from "./lower/functions.ts";
import logging from "./models/logging.yml" with { type: "text" };
import standard from "./models/standard_library.yml" with { type: "text" };

/** Swift has one rule. Its front end decides which names are secrets, by their types and what they were given. */
export const analysis: Analysis = {
  models: { "swift/logging.yml": logging, "swift/standard_library.yml": standard },
  queries: [{ ...QUERIES["cleartext-logging"], isSourceName: undefined, isBarrierName: undefined }],
  program: swiftProgram,
};
