import { childPath, isWithin, portablePath } from "../platform/paths.ts";

/** Tells whether a path is left out. A folder's path ends in `/`. */
export type Exclusion = (path: string) => boolean;

/**
 * Matches paths under `base` against patterns in `.gitignore` syntax. A pattern that leads into `base` from the working
 * folder, as a shell's completion writes it, counts too.
 */
export async function exclusionUnder(base: string, patterns: readonly string[]): Promise<Exclusion> {
  if (patterns.length === 0) return () => false;
  const { default: ignore } = await import("ignore");
  const prefix = childPath(base, "");
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const pattern of patterns) {
    matcher.add(pattern.replace(/^\.\//, "/").replace(/^#/, "\\#"));
    const path = portablePath(pattern);
    if (path !== base && isWithin(path, base)) matcher.add(`/${path.slice(prefix.length)}`);
  }
  return (path) => matcher.ignores(path.slice(prefix.length));
}
