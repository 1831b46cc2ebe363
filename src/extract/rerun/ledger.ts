/** What a whole run leaves for the next, so that it can tell which files may stay. It is a cache: losing it costs time. */
import { join } from "@std/path";
import { tryStat } from "../../platform/paths.ts";
import { entriesUnder } from "../../platform/folder_tree.ts";
import { digest } from "../digest.ts";
import { archivePath, type Output } from "../output.ts";
import type { SourceOutcome, Tally } from "../tally.ts";
import type { Inputs } from "./inputs.ts";

const FILE_NAME = "ledger.json";

/** Rises whenever `Stored` changes. A ledger of any other format is ignored. */
const FORMAT = 2;

/** A finished run. */
export interface Ledger extends Pick<Inputs, "setting" | "versions">, Pick<Tally, "sources" | "shared"> {
  /** The `digestOfOutput` that it left. */
  readonly output: string;
}

/** A shared file is needed many times over, so `needs` holds indexes into `shared`. */
interface Stored {
  readonly format: number;
  readonly setting: string;
  readonly output: string;
  readonly sources: readonly (Omit<SourceOutcome, "needs"> & { version: string; needs: number[] })[];
  readonly shared: readonly { name: string; needs: number[] }[];
}

/** Writes a ledger whose `shared` has every file that is needed. */
export function writeLedger(folder: string, { setting, output, versions, sources, shared }: Ledger): void {
  const indexes = new Map(Array.from(shared.keys(), (name, index) => [name, index]));
  const indexed = (needs: readonly string[]) => needs.map((name) => indexes.get(name)!);
  const stored: Stored = {
    format: FORMAT,
    setting,
    output,
    sources: sources.map((source) => ({
      ...source,
      version: versions.get(source.path)!,
      needs: indexed(source.needs),
    })),
    shared: Array.from(shared, ([name, needs]) => ({ name, needs: indexed(needs) })),
  };
  Deno.writeTextFileSync(join(folder, FILE_NAME), JSON.stringify(stored));
}

/** Undefined if the folder has none, or one that is damaged or of another format. */
export function readLedger(folder: string): Ledger | undefined {
  try {
    const { format, setting, output, sources, shared }: Stored = JSON.parse(
      Deno.readTextFileSync(join(folder, FILE_NAME)),
    );
    if (format !== FORMAT) return undefined;
    const named = (needs: readonly number[]) => needs.map((index) => shared[index].name);
    return {
      setting,
      output,
      versions: new Map(sources.map(({ path, version }) => [path, version])),
      sources: sources.map(({ version: _, ...source }) => ({ ...source, needs: named(source.needs) })),
      shared: new Map(shared.map(({ name, needs }) => [name, named(needs)])),
    };
  } catch {
    return undefined;
  }
}

/** A hash of the names and sizes of a run's files, which tells if any has been lost, added or cut short. */
export function digestOfOutput(output: Output, sources: Iterable<string>): Promise<string> {
  const trap = entriesUnder(output.trap).filter(({ isFile }) => isFile).map(({ name }) => name).sort()
    .map((name) => `${name} ${tryStat(`${output.trap}/${name}`)?.size}`);
  const archived = Array.from(sources, (path) => tryStat(archivePath(output.sourceArchive!, path))?.size);
  return digest([...trap, ...archived].join("\n"));
}
