/**
 * How Deno is started, from source (deno.json repeats these) and in the executable. There is no network permission.
 * The stack, in KB, is four times V8's default, for deeply nested code, and still fits Windows's 4 MB main thread.
 * `deno test` must not be given it: its threads have 2 MB, and overflowing one aborts the process.
 */
export const DENO_FLAGS: readonly string[] = [
  "--v8-flags=--stack-size=3800",
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
  "--allow-sys",
];
