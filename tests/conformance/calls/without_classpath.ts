import type { Measurement } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { measureCalls } from "./measure_calls.ts";

/** Each library's calls, with no class path. */
export const measure: Measurement<SuiteOptions> = (options) => measureCalls(options, false);
