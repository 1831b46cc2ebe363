import { constants, crc32, deflateRawSync } from "node:zlib";

const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 4, 0xff);
const FINAL_EMPTY_BLOCK = [3, 0];

/**
 * Streams one gzip member synchronously, which zlib's bindings cannot: each chunk is deflated by itself and ended on a
 * byte boundary, so the pieces join into a single valid stream.
 */
export class GzipEncoder {
  #crc = 0;
  #size = 0;

  header(): Uint8Array {
    return HEADER;
  }

  chunk(bytes: Uint8Array): Uint8Array {
    this.#crc = crc32(bytes, this.#crc);
    this.#size += bytes.length;
    return deflateRawSync(bytes, { level: 1, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1 << 16 });
  }

  trailer(): Uint8Array {
    const trailer = new Uint8Array(10);
    trailer.set(FINAL_EMPTY_BLOCK);
    const view = new DataView(trailer.buffer);
    view.setUint32(2, this.#crc, true);
    view.setUint32(6, this.#size, true);
    return trailer;
  }
}
