import { markOf, type OutputFile } from "../output_file.ts";
import type { OutputFolder } from "./output_folder.ts";
import { type Entry, fingerprintOf, hashOf, type Registry } from "./registry.ts";

/** What it takes to bring an output folder up to date. */
export interface Plan {
  readonly write: OutputFile[];
  readonly remove: string[];
  /** Those of `write` and `remove` that hold someone's work. */
  readonly edited: string[];
  /** The entries that stay as they are. */
  readonly kept: Registry;
}

/** Which part of the folder a run is responsible for, and how bold it is. */
export interface PlanOptions {
  /** Whether this run would have generated a path if the schema still called for it. */
  readonly owns: (path: string) => boolean;
  /** Write even what is up to date. */
  readonly force?: boolean;
}

/** Compares generated files with the folder and its registry. Changes nothing. */
export function planChanges(
  files: readonly OutputFile[],
  folder: OutputFolder,
  registry: Registry,
  { owns, force }: PlanOptions,
): Plan {
  const plan: Plan = { write: [], remove: [], edited: [], kept: new Map() };
  for (const file of files) {
    const present = folder.read(file.path);
    const entry = registry.get(file.path);
    const isUsersStub = present !== undefined && markOf(file.text) === "stub" && markOf(present) === undefined;
    if (isUsersStub) continue;
    const isIntact = present !== undefined && entry?.formatted === fingerprintOf(present);
    if (isIntact && !force && entry.rendered === hashOf(file.text)) {
      plan.kept.set(file.path, entry);
      continue;
    }
    plan.write.push(file);
    if (present !== undefined && !isIntact && holdsEdits(present, file.text, entry)) plan.edited.push(file.path);
  }

  const wanted = new Set(files.map((file) => file.path));
  for (const [path, entry] of registry) {
    if (wanted.has(path)) continue;
    if (!owns(path)) plan.kept.set(path, entry);
    const present = owns(path) ? folder.read(path) : undefined;
    // Whatever the registry says, a file without our header is not ours to remove.
    if (present === undefined || markOf(present) === undefined) continue;
    plan.remove.push(path);
    if (entry.formatted !== fingerprintOf(present)) plan.edited.push(path);
  }
  return plan;
}

/** For a file that the registry does not vouch for. Without an entry, it may be left from a run that failed. */
function holdsEdits(present: string, rendered: string, entry: Entry | undefined): boolean {
  if (fingerprintOf(present) === fingerprintOf(rendered)) return false;
  if (entry !== undefined || markOf(present) === undefined) return true;
  return markOf(present) === "stub" && codeOf(present) !== codeOf(rendered);
}

function codeOf(text: string): string {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*|\s+/g, "");
}
