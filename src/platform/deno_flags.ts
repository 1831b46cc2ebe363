/**
 * How Deno is started, from source (deno.json repeats these) and in the executable. There is no network permission.
 * The stack, in KB, is four times V8's default, for deeply nested code, and still fits Windows's 4 MB main thread.
 * `deno test` must not be given it: its threads have 2 MB, and overflowing one aborts the process.
 * A run is short and its time is spread thinly over much code, so the young heap starts large, and the top-tier
 * compiler, whose threads compete with ours, is kept for the hottest functions.
 */
export const DENO_FLAGS: readonly string[] = [
  "--v8-flags=--stack-size=3800,--min-semi-space-size=32,--invocation-count-for-turbofan=100000",
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
  "--allow-sys",
];
