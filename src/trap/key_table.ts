const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "{": "&lbrace;",
  "}": "&rbrace;",
  '"': "&quot;",
  "@": "&commat;",
  "#": "&num;",
};

/** A slot holds a label (0 when free), the key's hash, and its start and length in the arena. */
const SLOT = 4;

/**
 * Maps keys to labels without building strings. A key is a sequence of units: a UTF-16 code unit, or a negated label.
 * Keys under construction form a stack, so that working out one part of a key may itself build keys.
 */
export class KeyTable {
  #pending = new Int32Array(256);
  #top = 0;
  readonly #starts: number[] = [];
  #arena = new Int32Array(4096);
  #arenaEnd = 0;
  #slots = new Int32Array(256 * SLOT);
  #mask = 255;
  #count = 0;
  #newestStart = 0;

  begin(): void {
    this.#starts.push(this.#top);
  }

  text(text: string): void {
    const top = this.#top;
    const pending = this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) pending[top + i] = text.charCodeAt(i);
    this.#top = top + text.length;
  }

  label(label: number): void {
    if (!(label > 0)) throw new RangeError(`cannot put ${label} in a key: expected a label`);
    this.#reserve(1)[this.#top++] = -label;
  }

  /** Ends the innermost key and gives the label stored for it, which is `unused` when the key is new. */
  intern(unused: number): number {
    const pending = this.#pending;
    const start = this.#starts.pop()!;
    const length = this.#top - start;
    this.#top = start;
    let hash = length;
    for (let i = 0; i < length; i++) hash = Math.imul(hash, 0x01000193) ^ pending[start + i];
    hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b);
    hash ^= hash >>> 13;
    const slots = this.#slots;
    const arena = this.#arena;
    for (let probe = hash;; probe++) {
      const at = (probe & this.#mask) * SLOT;
      if (slots[at] === 0) return this.#insert(at, unused, hash, start, length);
      if (slots[at + 1] !== hash || slots[at + 3] !== length) continue;
      const stored = slots[at + 2];
      let same = 0;
      while (same < length && arena[stored + same] === pending[start + same]) same++;
      if (same === length) return slots[at];
    }
  }

  /** The key stored last, as TRAP spells it. */
  newest(): string {
    let key = "";
    for (const unit of this.#arena.subarray(this.#newestStart, this.#arenaEnd)) {
      const character = String.fromCharCode(unit);
      key += unit < 0 ? `{#${-unit}}` : ESCAPES[character] ?? character;
    }
    return key;
  }

  #reserve(units: number): Int32Array {
    if (this.#top + units > this.#pending.length) this.#pending = grown(this.#pending, this.#top + units);
    return this.#pending;
  }

  #insert(at: number, label: number, hash: number, start: number, length: number): number {
    const stored = this.#newestStart = this.#arenaEnd;
    this.#arenaEnd += length;
    if (this.#arenaEnd > this.#arena.length) this.#arena = grown(this.#arena, this.#arenaEnd);
    this.#arena.set(this.#pending.subarray(start, start + length), stored);
    this.#slots.set([label, hash, stored, length], at);
    if (++this.#count * 2 > this.#mask) this.#rehash();
    return label;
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

function grown(array: Int32Array, size: number): Int32Array<ArrayBuffer> {
  const bigger = new Int32Array(size * 2);
  bigger.set(array);
  return bigger;
}
