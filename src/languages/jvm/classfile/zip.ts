/** Reads a zip's directory once, and its names and entries only when asked. No file stays open. */
import { crc32, inflateRawSync } from "node:zlib";
import { decodeText, FormatError, viewOf } from "./bytes.ts";

/** Random access to an archive's bytes. `read` gives fewer bytes at the end. */
export interface ByteSource {
  readonly size: number;
  read(position: number, length: number): Uint8Array;
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}

/** Opens the file for each read: a class path can have more jars than a process has descriptors. */
export function fileSource(path: string, size: number): ByteSource {
  return {
    size,
    read(position, length) {
      using file = Deno.openSync(path);
      file.seekSync(position, Deno.SeekMode.Start);
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - position)));
      let filled = 0;
      while (filled < bytes.length) {
        const count = file.readSync(bytes.subarray(filled));
        if (!count) break;
        filled += count;
      }
      return bytes.subarray(0, filled);
    },
  };
}

const END_SIGNATURE = 0x06054b50;
const END_SIZE = 22;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_SIZE = 20;
const END64_SIGNATURE = 0x06064b50;
const END64_SIZE = 56;
const RECORD_SIGNATURE = 0x02014b50;
const RECORD_SIZE = 46;
const LOCAL_SIGNATURE = 0x04034b50;
const LOCAL_SIZE = 30;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const SLASH = 0x2f;
const MEBIBYTE = 1 << 20;
const MAX_FILE_MEBIBYTES = 64;
/** For an entry of over a mebibyte. Classes and jars seldom reach a tenth of this. */
const MAX_EXPANSION = 200;

/** The most that the jars in an archive may hold, each and together. */
export const MAX_JAR_MEBIBYTES = 512;

/** Files by folder and name. A folder's name has no closing slash. Damage is a `FormatError`. */
export interface Archive {
  /** The folders that directly hold a file. */
  folders(): Iterable<string>;
  /** The names of the files directly in a folder. */
  names(folder: string): Iterable<string>;
  read(folder: string, name: string): Uint8Array | undefined;
}

export class Zip implements Archive {
  readonly #source: ByteSource;
  readonly #directory: Uint8Array;
  readonly #view: DataView;
  /** The length of what stands before the archive, such as a launcher script. */
  readonly #prefix: number;
  /** For each folder, the positions of its files' records in the directory. */
  readonly #records = new Map<string, number[]>();
  readonly #listings = new Map<string, Map<string, number>>();

  constructor(source: ByteSource) {
    const { start, size, prefix } = locateDirectory(source);
    this.#source = source;
    this.#prefix = prefix;
    this.#directory = source.read(start, size);
    this.#view = viewOf(this.#directory);
    this.#groupByFolder();
  }

  folders(): Iterable<string> {
    return this.#records.keys();
  }

  names(folder: string): Iterable<string> {
    return this.#listing(folder)?.keys() ?? [];
  }

  read(folder: string, name: string): Uint8Array | undefined {
    const record = this.#listing(folder)?.get(name);
    return record === undefined
      ? undefined
      : this.#extract(record, name.endsWith(".jar") ? MAX_JAR_MEBIBYTES : MAX_FILE_MEBIBYTES);
  }

  /** Neighbours mostly share a folder, so a string is made only where the folder changes. */
  #groupByFolder(): void {
    const bytes = this.#directory, view = this.#view;
    let group: number[] = [], groupStart = 0, groupLength = -1;
    for (let record = 0; record < bytes.length;) {
      const start = record + RECORD_SIZE;
      if (start > bytes.length || view.getUint32(record, true) !== RECORD_SIGNATURE) throw damagedDirectory();
      const end = start + view.getUint16(record + 28, true);
      if (end > bytes.length) throw damagedDirectory();
      let nameStart = end;
      while (nameStart > start && bytes[nameStart - 1] !== SLASH) nameStart--;
      if (nameStart < end) {
        const length = nameStart - start;
        let same = length === groupLength;
        for (let i = length - 1; same && i >= 0; i--) same = bytes[start + i] === bytes[groupStart + i];
        if (!same) {
          const folder = decodeText(bytes, start, nameStart - 1);
          this.#records.set(folder, group = this.#records.get(folder) ?? []);
          groupStart = start;
          groupLength = length;
        }
        group.push(record);
      }
      record = end + view.getUint16(record + 30, true) + view.getUint16(record + 32, true);
    }
  }

  #listing(folder: string): Map<string, number> | undefined {
    let listing = this.#listings.get(folder);
    const records = listing ? undefined : this.#records.get(folder);
    if (!records) return listing;
    this.#listings.set(folder, listing = new Map());
    for (const record of records) {
      const start = record + RECORD_SIZE, end = start + this.#view.getUint16(record + 28, true);
      let nameStart = end;
      while (nameStart > start && this.#directory[nameStart - 1] !== SLASH) nameStart--;
      listing.set(decodeText(this.#directory, nameStart, end), record);
    }
    return listing;
  }

  #extract(record: number, maxMebibytes: number): Uint8Array {
    const view = this.#view;
    if (view.getUint16(record + 8, true) & 1) throw new FormatError("it is encrypted");
    const [size, packedSize, offset] = this.#extent(record);
    if (Math.max(size, packedSize) > maxMebibytes * MEBIBYTE) {
      throw new FormatError(`it is larger than the limit of ${maxMebibytes} MiB`);
    }
    if (size > Math.max(MEBIBYTE, packedSize * MAX_EXPANSION)) {
      throw new FormatError(`it expands more than the limit of ${MAX_EXPANSION} times`);
    }
    const position = this.#prefix + offset;
    if (position + packedSize > this.#source.size) throw new FormatError("it lies outside the archive");

    // The local header's length is not known yet; a generous guess saves a second read.
    const chunk = this.#source.read(position, LOCAL_SIZE + 512 + packedSize);
    const header = viewOf(chunk);
    if (chunk.length < LOCAL_SIZE || header.getUint32(0, true) !== LOCAL_SIGNATURE) {
      throw new FormatError("its zip header is damaged");
    }
    const start = LOCAL_SIZE + header.getUint16(26, true) + header.getUint16(28, true);
    const packed = start + packedSize <= chunk.length
      ? chunk.subarray(start, start + packedSize)
      : this.#source.read(position + start, packedSize);

    const method = view.getUint16(record + 10, true);
    if (method !== STORED && method !== DEFLATED) {
      throw new FormatError(`compression method ${method} is not supported`);
    }
    const bytes = method === STORED ? packed : inflate(packed, size);
    if (crc32(bytes) !== view.getUint32(record + 16, true)) throw new FormatError("its checksum is wrong");
    return bytes;
  }

  /** The size, packed size and offset. Those that overflow stand in the zip64 field, in this order. */
  #extent(record: number): number[] {
    const view = this.#view;
    const extent = [24, 20, 42].map((field) => view.getUint32(record + field, true));
    if (!extent.includes(IN_ZIP64_FIELD)) return extent;
    let at = record + RECORD_SIZE + view.getUint16(record + 28, true);
    const end = Math.min(at + view.getUint16(record + 30, true), view.byteLength);
    while (at + 4 <= end && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
    at += 4;
    return extent.map((value) => {
      if (value !== IN_ZIP64_FIELD) return value;
      if ((at += 8) > end) throw damagedDirectory();
      return Number(view.getBigUint64(at - 8, true));
    });
  }
}

/** Inflates raw deflate data of a known size. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  try {
    // Deflate cannot shrink by more than about 1,032 times, which bounds what a false size makes us allocate.
    const chunkSize = Math.min(size, packed.length * 1032) + 64;
    const { buffer, byteOffset, length } = inflateRawSync(packed, { chunkSize, maxOutputLength: size + 1 });
    return new Uint8Array(buffer, byteOffset, length);
  } catch {
    throw new FormatError("its compressed data is damaged");
  }
}

function damagedDirectory(): FormatError {
  return new FormatError("its zip directory is damaged");
}

function locateDirectory(source: ByteSource): { start: number; size: number; prefix: number } {
  // The end record is last but for a comment, which is rare and at most 64 KiB.
  for (const reach of [256, 0x10000 + END_SIZE + LOCATOR_SIZE + END64_SIZE]) {
    const tailStart = Math.max(0, source.size - reach);
    const tail = viewOf(source.read(tailStart, reach));
    const lowest = tailStart === 0 ? 0 : LOCATOR_SIZE + END64_SIZE;
    for (let at = tail.byteLength - END_SIZE; at >= lowest; at--) {
      if (tail.getUint32(at, true) !== END_SIGNATURE) continue;
      const end64 = at - LOCATOR_SIZE - END64_SIZE;
      const is64 = end64 >= 0 && tail.getUint32(at - LOCATOR_SIZE, true) === LOCATOR_SIGNATURE &&
        tail.getUint32(end64, true) === END64_SIGNATURE;
      const size = is64 ? Number(tail.getBigUint64(end64 + 40, true)) : tail.getUint32(at + 12, true);
      const offset = is64 ? Number(tail.getBigUint64(end64 + 48, true)) : tail.getUint32(at + 16, true);
      const start = tailStart + (is64 ? end64 : at) - size;
      if (start < offset) throw damagedDirectory();
      return { start, size, prefix: start - offset };
    }
  }
  throw new FormatError("it is not a zip archive, or it is cut short");
}
