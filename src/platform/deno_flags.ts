/** A run is short and its time is spread thinly over much code, so most of these spare V8 work that would not pay. */
const V8_FLAGS = [
  // In KB: four times the default, for deeply nested code, and within Windows's 4 MB main thread. `deno test` must not
  // be given it: its threads have 2 MB, and overflowing one aborts the process.
  "--stack-size=3800",
  // In MB. Most of what survives its first collection lives to the end.
  "--min-semi-space-size=32",
  "--initial-old-space-size=400",
  // Otherwise a heap may grow to four times what is live in it.
  "--heap-growing-percent=50",
  // Each decision to pretenure throws optimised code away.
  "--no-allocation-site-pretenuring",
  // The compilers' threads compete with ours.
  "--invocation-count-for-turbofan=100000",
  "--no-maglev-loop-peeling",
  "--invocation-count-for-feedback-allocation=2",
  // Deno caches a module's bytecode before running it, and so would leave out every function that is compiled lazily.
  "--no-lazy",
];

/** How Deno is started, from source (deno.json repeats these) and in the executable. There is no network permission. */
export const DENO_FLAGS: readonly string[] = [
  `--v8-flags=${V8_FLAGS.join(",")}`,
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
  "--allow-sys",
];
