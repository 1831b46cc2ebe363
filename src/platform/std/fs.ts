/** The part of `@std/fs` that we use, over Deno's own calls. */
import { basename, join } from "node:path";

/** Creates a folder and its parents, unless it exists. */
export function ensureDirSync(folder: string | URL): void {
  Deno.mkdirSync(folder, { recursive: true });
}

/** Whether a path exists, and is of the kind asked for. */
export function existsSync(path: string | URL, options: { isFile?: boolean; isDirectory?: boolean } = {}): boolean {
  try {
    const info = Deno.statSync(path);
    return (!options.isFile || info.isFile) && (!options.isDirectory || info.isDirectory);
  } catch (thrown) {
    if (thrown instanceof Deno.errors.NotFound) return false;
    throw thrown;
  }
}

/** A file, folder or link that `walkSync` met. */
export interface WalkEntry extends Deno.DirEntry {
  path: string;
}

/** What `walkSync` yields. `skip` prunes folders too. */
export interface WalkOptions {
  includeFiles?: boolean;
  includeDirs?: boolean;
  exts?: string[];
  skip?: RegExp[];
}

/** Walks a tree in no particular order, the root included, without following links. */
export function* walkSync(root: string, options: WalkOptions = {}): IterableIterator<WalkEntry> {
  const { includeFiles = true, includeDirs = true, exts, skip = [] } = options;
  const skipped = (path: string) => skip.some((pattern) => pattern.test(path));
  const wanted = (path: string) => !skipped(path) && (exts?.some((extension) => path.endsWith(extension)) ?? true);
  if (includeDirs && wanted(root)) {
    yield { path: root, name: basename(root), isFile: false, isDirectory: true, isSymlink: false };
  }
  if (skipped(root)) return;
  for (const entry of Deno.readDirSync(root)) {
    const path = join(root, entry.name);
    if (entry.isDirectory) yield* walkSync(path, options);
    else if (includeFiles && wanted(path)) yield { ...entry, path };
  }
}
