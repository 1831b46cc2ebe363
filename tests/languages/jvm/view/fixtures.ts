import { fromFileUrl, join } from "@std/path";

const ROOT = fromFileUrl(new URL("fixtures", import.meta.url));

export const MODES = ["disable", "enable", "no-compatibility"] as const;
export type Mode = (typeof MODES)[number];

/** Kotlin and Java sources, with a package for each topic. Other modes than the default matter only to interfaces. */
export function sourcesFor(mode: Mode): string[] {
  return (mode === "enable" ? ["declarations", "inheritance"] : ["inheritance"]).map((path) => join(ROOT, path));
}

/** A file that `tests/conformance/view/record_oracle.ts` made from the fixtures. */
export function oraclePath(name: string): string {
  return join(ROOT, "oracle", name);
}
