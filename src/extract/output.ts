import { join } from "@std/path";
import { UserError } from "../platform/user_error.ts";
import { TrapDomain } from "../trap/domain.ts";
import { type Compression, OutputError, TargetFile } from "../trap/target_file.ts";

/** Where one language's files go. */
export interface OutputFolders {
  readonly trap: string;
  /** Without it, no sources are archived. */
  readonly sourceArchive?: string;
}

/** Where and how one language's files are written. */
export interface Output extends OutputFolders {
  readonly compression: Compression;
  /** In folders that are not emptied for us, files written before this time (in ms) are replaced. */
  readonly staleBefore?: number;
}

/** Names may have 255 bytes, less what we append. */
const MAX_NAME_BYTES = 240;
const encoder = new TextEncoder();

/** The name of a source's TRAP file. */
export function sourceTrapName(path: string): string {
  return `sources/${mirrored(path)}`;
}

/** The name of a shared TRAP file. The hash keeps apart names that differ only in case or in unsafe characters. */
export function sharedTrapName(name: string): string {
  const parts = name.split("/").slice(-16).map((part) => part.replace(/[^\w$.-]|^\.|^$/g, "_").slice(0, 100));
  return `shared/${parts.join("/")}-${shortHash(name)}`;
}

/** Where the TRAP file of this name is. */
export function trapPath({ trap, compression }: Output, name: string): string {
  return join(trap, name + (compression === "gzip" ? ".trap.gz" : ".trap"));
}

/** Where a source's copy is. */
export function archivePath(sourceArchive: string, path: string): string {
  return join(sourceArchive, mirrored(path));
}

/** Runs an action that writes at or under `path`, and words its failure. */
export function writingTo<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof UserError ? thrown : new OutputError(path, thrown);
  }
}

/**
 * Writes a TRAP file whole, or not at all if `write` throws. Returns false, and does not call `write`, if the file is
 * another thread's or process's.
 */
export function writeTrap(
  output: Output,
  name: string,
  warn: (message: string) => void,
  write: (trap: TrapDomain) => void,
): boolean {
  using file = claim(output, trapPath(output, name), output.compression);
  if (file === undefined) return false;
  const trap = new TrapDomain(file, warn);
  write(trap);
  trap.flush();
  file.commit();
  return true;
}

/** Puts a source into the archive, under its absolute path. */
export function archiveSource(output: Output, path: string, bytes: Uint8Array): void {
  if (output.sourceArchive === undefined) return;
  using file = claim(output, archivePath(output.sourceArchive, path), "none");
  file?.write(bytes);
  file?.commit();
}

/** A source's text from the archive; undefined if it is not there. */
export function archivedSource(sourceArchive: string, path: string): string | undefined {
  try {
    return Deno.readTextFileSync(archivePath(sourceArchive, path)).replace(/^\ufeff/, "");
  } catch {
    return undefined;
  }
}

function claim({ staleBefore = -Infinity }: Output, path: string, compression: Compression): TargetFile | undefined {
  return TargetFile.claim(path, { compression, isStale: ({ mtime }) => (mtime?.getTime() ?? 0) < staleBefore });
}

/** An absolute path made relative, with `C:` as `C_` as CodeQL has it. */
function mirrored(path: string): string {
  const parts = path.replace(/^([A-Za-z]):/, "$1_").split("/").filter((part) => part !== "");
  const name = parts[parts.length - 1];
  if (name.length * 3 > MAX_NAME_BYTES && encoder.encode(name).length > MAX_NAME_BYTES) {
    parts[parts.length - 1] = `${shortHash(name)}-${[...name].slice(-50).join("")}`;
  }
  return parts.join("/");
}

/** FNV-1a. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
