import { createReadStream } from "node:fs";
import { createGunzip, gunzipSync } from "node:zlib";
import { causeOf, UserError } from "../../platform/user_error.ts";
import type { TrapReader } from "./reader.ts";

/** Files up to this size are read at once, which spares them the cost of setting up a stream. */
const SMALL_FILE_BYTES = 1 << 20;
const MAX_EXPANDED_AT_ONCE = 32 << 20;
const CHUNK_BYTES = 1 << 20;

/** Whether a name is that of a TRAP file: plain, gzip or brotli. */
export function isTrapFileName(name: string): boolean {
  return /\.trap(\.gz|\.br)?$/.test(name);
}

/** Passes a TRAP file of `size` bytes through a reader, a part at a time if it is large. */
export async function readTrapFile(reader: TrapReader, path: string, size: number): Promise<void> {
  reader.begin(path);
  const whole = size <= SMALL_FILE_BYTES && !path.endsWith(".br") ? readAtOnce(path) : undefined;
  if (whole === undefined) {
    for await (const chunk of chunksOf(path)) reader.read(chunk, false);
  }
  reader.read(whole ?? new Uint8Array(), true);
}

/** Undefined if the file expands too far. */
function readAtOnce(path: string): Uint8Array | undefined {
  try {
    const bytes = Deno.readFileSync(path);
    if (!path.endsWith(".gz")) return bytes;
    if (bytes.length === 0) throw new Error("unexpected end of file");
    const chunkSize = Math.min(Math.max(bytes.length * 8, 4096), CHUNK_BYTES);
    return gunzipSync(bytes, { chunkSize, maxOutputLength: MAX_EXPANDED_AT_ONCE });
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw unreadable(path, thrown);
  }
}

async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path.endsWith(".br") ? brotliChunks(path) : plainOrGzipChunks(path);
  } catch (thrown) {
    throw unreadable(path, thrown);
  }
}

/** `node:zlib` would take a truncated brotli stream for a whole one. */
function brotliChunks(path: string): AsyncIterable<Uint8Array> {
  return Deno.openSync(path).readable.pipeThrough(new DecompressionStream("brotli"));
}

async function* plainOrGzipChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const gunzip = path.endsWith(".gz") ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  if (gunzip !== undefined) file.on("error", (error) => gunzip.destroy(error)).pipe(gunzip);
  try {
    yield* gunzip ?? file;
  } finally {
    file.destroy();
  }
}

function unreadable(path: string, thrown: unknown): UserError {
  return new UserError(`cannot read ${path}: ${causeOf(thrown)}`);
}
