/** A thread loads the code, opens the project and warms up on its own, which less source than this does not repay. */
const BYTES_PER_THREAD = 400_000;
const MAX_THREADS = 8;
/** What the threads may hold together for a million lines, which are about this many bytes. */
const MEMORY = 2.2e9, MILLION_LINES = 40e6;

/** How many threads suit this much source. Each holds `memoryPerByte` times as much, for its view of the project. */
export function defaultThreads(bytes: number, memoryPerByte: number, cores: number): number {
  const affordable = MEMORY / (Math.min(bytes, MILLION_LINES) * memoryPerByte);
  return Math.max(1, Math.floor(Math.min(cores, MAX_THREADS, bytes / BYTES_PER_THREAD, affordable)));
}
