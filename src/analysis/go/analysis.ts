import type { Analysis } from "../languages.ts";
import { QUERIES } from "../rules/queries.ts";
import { goProgram } from "./go_program.ts";
import libraries from "./models/libraries.yml" with { type: "text" };
import logging from "./models/logging.yml" with { type: "text" };

/** Go has one rule. Its front end decides which names are secrets, since it knows their types and what they were given. */
export const analysis: Analysis = {
  models: { "go/libraries.yml": libraries, "go/logging.yml": logging },
  queries: [{ ...QUERIES["cleartext-logging"], isSourceName: undefined, isBarrierName: undefined }],
  program: goProgram,
};
