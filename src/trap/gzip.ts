import { constants, crc32, deflateRawSync } from "node:zlib";

const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 4, 0xff);
/** The first of its two bytes; the second is zero. */
const FINAL_EMPTY_BLOCK = 3;
const NOTHING = new Uint8Array(0);

/**
 * Streams one gzip member synchronously, which zlib's bindings cannot: each chunk is deflated by itself and ended on a
 * byte boundary, so the pieces join into a single valid stream.
 */
export class GzipEncoder {
  #crc = 0;
  #size = 0;
  /** The last piece is held back, so that a small file takes one write. */
  #held: Uint8Array = HEADER;

  /** Takes more content, and gives the bytes that are ready. */
  push(bytes: Uint8Array): Uint8Array {
    const isFirst = this.#size === 0;
    this.#crc = crc32(bytes, this.#crc);
    this.#size += bytes.length;
    // TRAP shrinks to about a third, so one buffer of this size nearly always holds the result.
    const chunkSize = (bytes.length >> 1) + 256;
    const piece = deflateRawSync(bytes, { level: 1, finishFlush: constants.Z_SYNC_FLUSH, chunkSize });
    const ready = isFirst ? NOTHING : this.#held;
    this.#held = isFirst ? joined(HEADER, piece) : piece;
    return ready;
  }

  /** The rest of the file. */
  finish(): Uint8Array {
    const trailer = new DataView(new ArrayBuffer(10));
    trailer.setUint8(0, FINAL_EMPTY_BLOCK);
    trailer.setUint32(2, this.#crc, true);
    trailer.setUint32(6, this.#size, true);
    return joined(this.#held, new Uint8Array(trailer.buffer));
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
