import { fromFileUrl, join } from "@std/path";

const ROOT = fromFileUrl(new URL("fixtures", import.meta.url));

/** Kotlin and Java sources, with a package for each topic. */
export const FIXTURES = join(ROOT, "src");

export const MODES = ["disable", "enable", "no-compatibility"] as const;
export type Mode = (typeof MODES)[number];

/** A file that `tests/conformance/view/record_oracle.ts` made from the fixtures. */
export function oraclePath(name: string): string {
  return join(ROOT, "oracle", name);
}
