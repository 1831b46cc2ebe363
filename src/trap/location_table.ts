/** A slot holds a label (0 when free), a file and four coordinates. */
const SLOT = 6;

/** Maps locations to labels by open addressing in one integer array. */
export class LocationTable {
  #slots = new Int32Array(64 * SLOT);
  #mask = 63;
  #count = 0;

  /** The label stored for this location, which is `unused` when the location is new. */
  intern(unused: number, file: number, line: number, column: number, endLine: number, endColumn: number): number {
    const slots = this.#slots;
    let hash = Math.imul((line << 10) + column ^ file << 22, 0x9e3779b1) +
        Math.imul((endLine << 10) + endColumn, 0x85ebca6b) + file | 0;
    hash ^= hash >>> 15;
    for (;; hash++) {
      const at = (hash & this.#mask) * SLOT;
      const label = slots[at];
      if (label === 0) {
        slots[at] = unused;
        slots[at + 1] = file;
        slots[at + 2] = line;
        slots[at + 3] = column;
        slots[at + 4] = endLine;
        slots[at + 5] = endColumn;
        if (++this.#count * 2 > this.#mask) this.#grow();
        return unused;
      }
      if (
        slots[at + 2] === line && slots[at + 3] === column && slots[at + 5] === endColumn &&
        slots[at + 4] === endLine && slots[at + 1] === file
      ) return label;
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 4);
    this.#mask = this.#mask * 4 + 3;
    this.#count = 0;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at] !== 0) this.intern(old[at], old[at + 1], old[at + 2], old[at + 3], old[at + 4], old[at + 5]);
    }
  }
}
