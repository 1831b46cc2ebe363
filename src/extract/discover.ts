import { basename, dirname, extname } from "@std/path";
import { childPath, isWithin, portablePath, tryStat } from "../platform/paths.ts";
import { causeOf, reading } from "../platform/user_error.ts";
import { DATABASE_MARKER } from "../trap/database_folder.ts";
import { isBuildOutput } from "./build_output.ts";
import { type Exclusion, exclusionUnder } from "./exclusions.ts";
import type { Diagnostic } from "./language.ts";

/** What a search for sources found. All paths are portable. */
export interface Discovery {
  readonly roots: readonly string[];
  /** Sorted. A file that several paths lead to is listed once. */
  readonly sources: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What to look for, and what to leave out. */
export interface DiscoveryOptions {
  readonly extensions: readonly string[];
  readonly exclude: readonly string[];
  /** Folders that we write to. */
  readonly outputFolders: readonly string[];
}

/** A path as it was reached, what it really is, and what is excluded below it. */
interface Place {
  readonly path: string;
  readonly real: string;
  readonly isExcluded: Exclusion;
}

/** Finds the sources in the files and folders that the user named. */
export async function discover(paths: readonly string[], options: DiscoveryOptions): Promise<Discovery> {
  const roots = [...new Set(paths.map(canonicalRoot))].sort();
  const search = new Search(options);
  for (const root of roots) {
    const isFolder = tryStat(root)?.isDirectory === true;
    const isExcluded = await exclusionUnder(isFolder ? root : dirname(root), options.exclude);
    const place = { path: root, real: realPath(root), isExcluded };
    if (isFolder) search.visitFolder(place);
    else if (!isExcluded(root)) search.visitNamedFile(place);
  }
  search.followLinks(roots);
  return { roots, sources: search.sources.sort(), diagnostics: search.diagnostics };
}

function canonicalRoot(path: string): string {
  return reading(path, () => {
    // A linked file keeps its own name, which tells its language.
    if (Deno.statSync(path).isDirectory) return portablePath(Deno.realPathSync(path));
    return portablePath(Deno.realPathSync(dirname(path)), basename(path));
  });
}

/** A dangling link stands for itself, and fails when it is read. */
function realPath(path: string): string {
  try {
    return portablePath(Deno.realPathSync(path));
  } catch {
    return path;
  }
}

class Search {
  readonly sources: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen: Set<string>;
  readonly #links: Place[] = [];

  constructor(private readonly options: DiscoveryOptions) {
    this.#seen = new Set(options.outputFolders.map((folder) => realPath(portablePath(folder))));
  }

  visitFolder({ path, real, isExcluded }: Place): void {
    if (!this.#isNew(real)) return;
    const entries = this.#list(path);
    const names = new Set(entries.map((entry) => entry.name));
    const isDatabase = names.has(DATABASE_MARKER);
    for (const entry of entries) {
      if (entry.isFile && !this.#isSource(entry.name)) continue;
      if (isDatabase && (entry.name === "src" || entry.name === "trap")) continue;
      const child = { path: childPath(path, entry.name), real: childPath(real, entry.name), isExcluded };
      const isFolder = entry.isDirectory || (entry.isSymlink && tryStat(child.path)?.isDirectory === true);
      if (isFolder ? isBuildOutput(path, entry, names) : !this.#isSource(entry.name)) continue;
      if (isExcluded(isFolder ? `${child.path}/` : child.path)) {
        if (!entry.isSymlink) this.#seen.add(child.real);
      } else if (entry.isSymlink) this.#links.push({ ...child, real: realPath(child.path) });
      else if (isFolder) this.visitFolder(child);
      else this.#visitFile(child);
    }
  }

  visitNamedFile(place: Place): void {
    if (this.#isSource(place.path)) return this.#visitFile(place);
    const message = `skipped: its name does not end in ${this.options.extensions.join(", ")}`;
    this.diagnostics.push({ severity: "warning", code: "not-a-source", message, path: place.path });
  }

  /** Links go last, so that a file is known by its own path where it has one. Those that lead upwards are loops. */
  followLinks(roots: readonly string[]): void {
    for (const link of this.#links) {
      if (!tryStat(link.path)?.isDirectory) this.#visitFile(link);
      else if (!roots.some((root) => isWithin(root, link.real))) this.visitFolder(link);
    }
  }

  #visitFile({ path, real }: Place): void {
    if (this.#isNew(real)) this.sources.push(path);
  }

  #isNew(real: string): boolean {
    return this.#seen.size < this.#seen.add(real).size;
  }

  /** macOS leaves a binary `._A.kt` beside `A.kt` in archives, and Emacs a dangling `.#A.kt` while editing. */
  #isSource(path: string): boolean {
    return this.options.extensions.includes(extname(path)) && !/^\.[_#]/.test(basename(path));
  }

  #list(path: string): Deno.DirEntry[] {
    try {
      return [...Deno.readDirSync(path)].sort((a, b) => a.name < b.name ? -1 : 1);
    } catch (thrown) {
      const message = `cannot read the folder: ${causeOf(thrown)}`;
      this.diagnostics.push({ severity: "error", code: "unreadable-folder", message, path });
      return [];
    }
  }
}
