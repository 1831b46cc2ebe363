import { UserError } from "../../platform/user_error.ts";

const MAX_BYTES = 2 ** 32 - 1;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Numbers distinct byte strings from 0, in the order first seen, without making JavaScript strings of them. */
export class BytePool {
  #bytes = new Uint8Array(1 << 16);
  /** Entry `i` lies between `offsets[i]` and `offsets[i + 1]`. */
  #offsets = new Uint32Array(1024);
  /** Pairs of a hash and its entry's number plus one; 0 marks a free slot. */
  #slots = new Int32Array(2048);
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** All entries, end to end. Valid until the next `intern`. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  start(entry: number): number {
    return this.#offsets[entry];
  }

  end(entry: number): number {
    return this.#offsets[entry + 1];
  }

  text(entry: number): string {
    return decoder.decode(this.#bytes.subarray(this.start(entry), this.end(entry)));
  }

  /** The number of the entry equal to `source[from..to)`, which is added if there is none. */
  intern(source: Uint8Array, from: number, to: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ source[at], 0x01000193);
    hash ^= hash >>> 15;
    const slots = this.#slots;
    const bytes = this.#bytes;
    const mask = slots.length - 1;
    const length = to - from;
    for (let slot = hash << 1 & mask;; slot = slot + 2 & mask) {
      const entry = slots[slot + 1] - 1;
      if (entry < 0) return this.#add(slot, hash, source, from, length);
      if (slots[slot] !== hash) continue;
      const start = this.#offsets[entry];
      if (this.#offsets[entry + 1] - start !== length) continue;
      let same = 0;
      while (same < length && bytes[start + same] === source[from + same]) same++;
      if (same === length) return entry;
    }
  }

  #add(slot: number, hash: number, source: Uint8Array, from: number, length: number): number {
    const entry = this.#size++;
    const start = this.#offsets[entry];
    if (start + length > this.#bytes.length) this.#growBytes(start + length);
    if (entry + 2 > this.#offsets.length) {
      const offsets = new Uint32Array(this.#offsets.length * 2);
      offsets.set(this.#offsets);
      this.#offsets = offsets;
    }
    const bytes = this.#bytes;
    for (let i = 0; i < length; i++) bytes[start + i] = source[from + i];
    this.#offsets[entry + 1] = start + length;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = entry + 1;
    if (this.#size * 4 > this.#slots.length) this.#rehash();
    return entry;
  }

  #growBytes(needed: number): void {
    if (needed > MAX_BYTES) throw new UserError("the TRAP files hold more than 4 GiB of distinct keys or strings");
    const bytes = new Uint8Array(Math.min(needed * 2, MAX_BYTES));
    bytes.set(this.#bytes);
    this.#bytes = bytes;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = this.#slots = new Int32Array(old.length * 2);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] << 1 & mask;
      while (slots[slot + 1] !== 0) slot = slot + 2 & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
