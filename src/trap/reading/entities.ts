import { BytePool } from "./byte_pool.ts";

/** Numbers the entities of many TRAP files from 1. Labels with equal keys are one entity. */
export class Entities {
  /** The keys, in which `{#n}` stands for entity n. They are in the order of their entities. */
  readonly keys = new BytePool();
  #entityOfKey = new Int32Array(1024);
  #count = 0;

  get count(): number {
    return this.#count;
  }

  /** The entity of each entry of `keys`. */
  get entityOfKey(): Int32Array {
    return this.#entityOfKey.subarray(0, this.keys.size);
  }

  fresh(): number {
    return ++this.#count;
  }

  /** The entity whose key is the first `length` bytes of `key`. */
  keyed(key: Uint8Array, length: number): number {
    const known = this.keys.size;
    const entry = this.keys.intern(key, 0, length);
    if (entry < known) return this.#entityOfKey[entry];
    if (entry === this.#entityOfKey.length) {
      const grown = new Int32Array(entry * 2);
      grown.set(this.#entityOfKey);
      this.#entityOfKey = grown;
    }
    return this.#entityOfKey[entry] = ++this.#count;
  }
}
