/** How many threads a job is worth. */

/** A thread loads the code, opens the project and warms up on its own, which less source than this does not repay. */
const BYTES_PER_THREAD = 400_000;
/** Until then, the last core does more for V8's compiler and for an assistant. */
const BYTES_PER_THREAD_ON_EVERY_CORE = 1_000_000;
/** With less, the job is done by the time an assistant has started. */
const BYTES_FOR_ASSISTANT = 100_000;
/** Each thread holds a summary of the whole project. */
const MAX_THREADS = 8;

/** The threads of a job. */
export interface Staff {
  /** Those that extract sources, the caller's own included. */
  readonly extractors: number;
  /** Whether one more writes the shared files that the caller's thread needs. */
  readonly hasAssistant: boolean;
}

/** The threads for this much source, when the user has not asked for a number. */
export function staffFor(bytes: number, cores: number): Staff {
  const usable = bytes >= cores * BYTES_PER_THREAD_ON_EVERY_CORE ? cores : cores - 1;
  const extractors = Math.max(1, Math.min(usable, MAX_THREADS, Math.floor(bytes / BYTES_PER_THREAD)));
  return { extractors, hasAssistant: extractors === 1 && cores > 1 && bytes >= BYTES_FOR_ASSISTANT };
}
