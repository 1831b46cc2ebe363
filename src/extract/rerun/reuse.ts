/** Decides what a run may keep of the last one. Whenever that is in doubt, it keeps nothing. */
import { removeTree } from "../../platform/folder_tree.ts";
import { readProjectFile } from "../../platform/read_file.ts";
import { digest } from "../digest.ts";
import type { Extractor } from "../language.ts";
import { archivePath, type Output, sharedTrapName, sourceTrapName, trapPath } from "../output.ts";
import { decodeSource } from "../source_writer.ts";
import { emptyTally, type Tally } from "../tally.ts";
import type { Inputs } from "./inputs.ts";
import { digestOfOutput, type Ledger } from "./ledger.ts";

/** The part of the last run that still stands. */
export interface Reuse {
  readonly kept: Tally;
  /** The sources to extract again. Their outlines are as they were. */
  readonly changed: readonly string[];
  /** Whether `kept` still stands, now that extracting those has shown what they expose. */
  isConfirmedBy(fresh: Tally): boolean;
}

/** Compares the inputs with those of a finished run, whose files are in `output`. */
export async function findReuse(
  ledger: Ledger,
  inputs: Inputs,
  extractor: Extractor<unknown>,
  output: Output,
): Promise<Reuse | undefined> {
  if (ledger.setting !== inputs.setting) return undefined;
  const changed = new Set(
    [...inputs.versions.keys()].filter((at) => inputs.versions.get(at) !== ledger.versions.get(at)),
  );
  for (const path of changed) {
    const before = { file: archivePath(output.sourceArchive!, path), version: ledger.versions.get(path) };
    const outline = await outlineOf(path, before, extractor);
    if (outline === undefined) return undefined;
    if (outline !== await outlineOf(path, { file: path, version: inputs.versions.get(path) }, extractor)) {
      return undefined;
    }
  }
  if (ledger.output !== await digestOfOutput(output, inputs.versions.keys())) return undefined;
  const sources = ledger.sources.filter(({ path }) => !changed.has(path));
  const before = new Map(ledger.sources.map(({ path, exposed }) => [path, exposed]));
  return {
    kept: { ...emptyTally(), sources, shared: ledger.shared },
    changed: [...changed],
    isConfirmedBy: (fresh) =>
      fresh.sources.length === changed.size &&
      fresh.sources.every(({ path, exposed }) => exposed !== undefined && exposed === before.get(path)),
  };
}

/** The archive has the old text, so a first run pays for no outlines. */
async function outlineOf(
  path: string,
  { file, version }: { readonly file: string; readonly version: string | undefined },
  extractor: Extractor<unknown>,
): Promise<string | undefined> {
  try {
    const bytes = readProjectFile(file);
    if (await digest(bytes) !== version) return undefined;
    return await extractor.incremental?.outline?.({ path, text: decodeSource(extractor, bytes).text });
  } catch {
    return undefined;
  }
}

/** Removes the files of sources, so that they can be claimed again. */
export function removeSources(output: Output, paths: readonly string[]): void {
  for (const path of paths) {
    removeTree(trapPath(output, sourceTrapName(path)));
    removeTree(archivePath(output.sourceArchive!, path));
  }
}

/**
 * Removes the shared files that no source needs any longer, and gives the rest. Gives undefined, and removes nothing,
 * if another process wrote one of them, since only that process knows what the file needs.
 */
export function sweepShared(output: Output, { sources, shared }: Tally): Tally["shared"] | undefined {
  const needed = new Set(sources.flatMap(({ needs }) => needs));
  for (const name of needed) {
    if (!shared.has(name)) return undefined;
    for (const other of shared.get(name)!) needed.add(other);
  }
  for (const name of shared.keys()) if (!needed.has(name)) removeTree(trapPath(output, sharedTrapName(name)));
  return new Map([...shared].filter(([name]) => needed.has(name)));
}
