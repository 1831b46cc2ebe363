import type { Measurement } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { measureCalls } from "./measure_calls.ts";

/** Each library's calls, with its dependencies on the class path. */
export const measure: Measurement<SuiteOptions> = (options) => measureCalls(options, true);
