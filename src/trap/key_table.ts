import { Key, type KeyInterner } from "./key_builder.ts";

/** A slot holds a label (0 when free), the key's hash, its start in the arena and its length in bytes. */
const SLOT = 4;

/** Maps keys to labels by open addressing. Working out one part of a key may itself build keys. */
export class KeyTable implements KeyInterner {
  /** One reused key for each depth of nesting. */
  readonly #keys: Key[] = [];
  #depth = 0;
  #arena = new Int32Array(1024);
  #arenaEnd = 0;
  #slots = new Int32Array(256 * SLOT);
  #mask = 255;
  #count = 0;
  readonly #define: (key: Key) => number;

  /** `define` gives the label of a key that is new. */
  constructor(define: (key: Key) => number) {
    this.#define = define;
  }

  begin(): Key {
    const depth = this.#depth++;
    if (depth === this.#keys.length) this.#keys.push(new Key(this, depth));
    const key = this.#keys[depth];
    key.length = 0;
    return key;
  }

  intern(key: Key): number {
    // This also drops any inner key that an exception left unfinished.
    this.#depth = key.depth;
    const { words, length } = key;
    const count = length + 3 >> 2;
    const end = this.#arenaEnd;
    if (end + count > this.#arena.length) this.#growArena(end + count);
    const arena = this.#arena;
    // Most keys are new, so each is copied to where it would be kept while it is being hashed.
    let hash = length;
    for (let i = 0; i < count; i++) hash = Math.imul(hash ^ hash >>> 15 ^ (arena[end + i] = words[i]), 0x9e3779b1);
    hash ^= hash >>> 16;
    const slots = this.#slots;
    for (let probe = hash;; probe++) {
      const at = (probe & this.#mask) * SLOT;
      if (slots[at] === 0) return this.#insert(at, key, hash);
      if (slots[at + 1] !== hash || slots[at + 3] !== length) continue;
      const stored = slots[at + 2];
      let same = 0;
      while (same < count && arena[stored + same] === words[same]) same++;
      if (same === count) return slots[at];
    }
  }

  #insert(at: number, key: Key, hash: number): number {
    const label = this.#define(key);
    const slots = this.#slots;
    slots[at] = label;
    slots[at + 1] = hash;
    slots[at + 2] = this.#arenaEnd;
    slots[at + 3] = key.length;
    this.#arenaEnd += key.length + 3 >> 2;
    if (++this.#count * 2 > this.#mask) this.#rehash();
    return label;
  }

  #growArena(needed: number): void {
    const arena = new Int32Array(needed * 4);
    arena.set(this.#arena);
    this.#arena = arena;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = this.#slots = new Int32Array(old.length * 4);
    const mask = this.#mask = this.#mask * 4 + 3;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      let probe = old[from + 1];
      while (slots[(probe & mask) * SLOT] !== 0) probe++;
      for (let i = 0; i < SLOT; i++) slots[(probe & mask) * SLOT + i] = old[from + i];
    }
  }
}
