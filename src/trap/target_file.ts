import { existsSync } from "node:fs";
import { dirname } from "@std/path";
import { causeOf, UserError } from "../platform/user_error.ts";
import { GzipEncoder } from "./gzip.ts";
import type { TrapSink } from "./sink.ts";

/** How a file is stored. */
export type Compression = "gzip" | "none";

/** Options of {@link TargetFile.claim}. */
export interface ClaimOptions {
  /** The default is `none`. */
  readonly compression?: Compression;
  /** Whether a file that is already in place should be written again. By default it is kept. */
  readonly isStale?: (existing: Deno.FileInfo) => boolean;
}

/** Output could not be written. Unlike a fault in one declaration, this must stop extraction. */
export class OutputError extends UserError {
  override name = "OutputError";

  constructor(path: string, cause: unknown) {
    super(`cannot write ${path}: ${causeOf(cause)}`, { cause });
  }
}

/**
 * An output file that only the first of many threads and processes to ask gets to write, and that appears whole or not
 * at all. The claim is a kernel lock on `PATH.tmp`, so it ends with its holder, and the next claimant reuses that file.
 *
 * ```ts
 * using file = TargetFile.claim("db/trap/a.trap.gz", { compression: "gzip" });
 * file?.write(bytes);
 * file?.commit();
 * ```
 */
export class TargetFile implements TrapSink, Disposable {
  #file: Deno.FsFile | undefined;
  #failure: OutputError | undefined;
  readonly #gzip: GzipEncoder | undefined;

  private constructor(readonly path: string, file: Deno.FsFile, compression: Compression) {
    this.#file = file;
    this.#gzip = compression === "gzip" ? new GzipEncoder() : undefined;
  }

  /** Creates the folders of `path` and claims it. Gives `undefined` if it is written or being written by another. */
  static claim(path: string, { compression = "none", isStale }: ClaimOptions = {}): TargetFile | undefined {
    const isWanted = () => {
      // The usual answer is no, and an exception costs far more than a second look.
      const existing = existsSync(path) ? statIfPresent(path) : undefined;
      if (existing?.isDirectory) throw new Error("a folder is in its place");
      return existing === undefined || (isStale?.(existing) ?? false);
    };
    let file: Deno.FsFile | undefined;
    try {
      if (!isWanted()) return undefined;
      file = lock(temporaryOf(path));
      if (file === undefined) return undefined;
      // A winner may have committed between the first look and the lock.
      if (!isWanted()) {
        discard(file, path);
        return undefined;
      }
    } catch (cause) {
      if (file !== undefined) discard(file, path);
      throw new OutputError(path, cause);
    }
    return new TargetFile(path, file, compression);
  }

  write(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#attempt((file) => writeAll(file, this.#gzip?.push(bytes) ?? bytes));
  }

  /** Puts the finished file in place. */
  commit(): void {
    this.#attempt((file) => {
      if (this.#gzip) writeAll(file, this.#gzip.finish());
      Deno.renameSync(temporaryOf(this.path), this.path);
      this.#file = undefined;
      file.close();
    });
  }

  /** Gives up the claim and what was written, unless it was committed. */
  [Symbol.dispose](): void {
    if (this.#file !== undefined) discard(this.#file, this.path);
    this.#file = undefined;
  }

  #attempt(action: (file: Deno.FsFile) => void): void {
    // A failure is final, so a caller that swallowed it still cannot commit a file with a hole.
    if (this.#file === undefined) throw this.#failure ?? new OutputError(this.path, "it is already closed");
    try {
      action(this.#file);
    } catch (cause) {
      this[Symbol.dispose]();
      throw this.#failure = new OutputError(this.path, cause);
    }
  }
}

function temporaryOf(path: string): string {
  return `${path}.tmp`;
}

/** Gives the file locked and empty, or nothing if another holds it. */
function lock(path: string): Deno.FsFile | undefined {
  while (true) {
    const file = openInFolder(path);
    let held = false;
    try {
      if (!file.tryLockSync(true)) return undefined;
      const { ino, size } = file.statSync();
      // The last holder may have renamed or removed the file after we opened it: then this lock guards nothing.
      if (statIfPresent(path)?.ino !== ino) continue;
      // On ext4, truncating even an empty file makes closing it wait for the disk.
      if (size > 0) file.truncateSync(0);
      held = true;
      return file;
    } finally {
      if (!held) file.close();
    }
  }
}

function openInFolder(path: string): Deno.FsFile {
  const folder = dirname(path);
  if (!existsSync(folder)) Deno.mkdirSync(folder, { recursive: true });
  return Deno.openSync(path, { write: true, create: true });
}

function discard(file: Deno.FsFile, path: string): void {
  try {
    Deno.removeSync(temporaryOf(path));
  } catch {
    // Harmless: readers ignore a temporary file, and the next claimant empties it.
  }
  file.close();
}

function statIfPresent(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

function writeAll(file: Deno.FsFile, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
}
