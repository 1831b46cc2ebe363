/** Distinct rows of integer codes, one after the other. `data` may be longer than the rows need. */
export interface Table {
  readonly width: number;
  readonly count: number;
  readonly data: Int32Array;
}

const NO_CELLS = new Int32Array(0);
const MAX_WORDS_PER_ROW = 4;

/** No rows, of any width. */
export const EMPTY: Table = { width: 0, count: 0, data: NO_CELLS };

/** The one row of no columns, from which every rule starts. */
export const UNIT: Table = { width: 0, count: 1, data: NO_CELLS };

/** Adds a value to a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A table that can grow, with hash indexes that are made when first asked for. */
export class Relation implements Table {
  readonly width: number;
  count: number;
  data: Int32Array;
  #indexes: Index[] | undefined;
  /** By column; null where the values are too scattered. */
  #members: (Members | null)[] | undefined;
  #hasGrown = false;

  /** Shares the table's cells, and never writes to them. */
  constructor(width: number, table: Table = EMPTY) {
    this.width = width;
    this.count = table.count;
    const cells = table.count * width;
    this.data = table.data.length === cells ? table.data : table.data.subarray(0, cells);
  }

  get bytes(): number {
    let bytes = this.data.byteLength;
    this.#indexes?.forEach((index) => bytes += index.bytes);
    this.#members?.forEach((members) => bytes += members?.bytes ?? 0);
    return bytes;
  }

  /** A column's values as bits, which are quicker to make and to test than an index, unless that would not pay. */
  members(column: number): Members | undefined {
    if (this.#hasGrown) return undefined;
    const members = this.#members ??= [];
    if (members[column] === undefined) members[column] = Members.of(this, column) ?? null;
    return members[column] ?? undefined;
  }

  /** An index that covers all the rows so far. `name` must be the columns, joined by commas. */
  index(columns: readonly number[], name: string): Index {
    const indexes = this.#indexes ??= [];
    let at = 0;
    while (at < indexes.length && indexes[at].name !== name) at++;
    const index = indexes[at] ??= new Index(this, columns, name);
    index.catchUp();
    return index;
  }

  /** Adds rows that are known to be new. */
  pushAll({ data, count }: Table): void {
    this.#reserve((this.count + count) * this.width);
    this.data.set(data.subarray(0, count * this.width), this.count * this.width);
    this.count += count;
    this.#hasGrown = true;
  }

  /** The rows from `start` on, as they are now. */
  since(start: number): Relation {
    const { width, count } = this;
    return new Relation(width, { width, count: count - start, data: this.data.subarray(start * width, count * width) });
  }

  #reserve(cells: number): void {
    if (cells <= this.data.length) return;
    const larger = new Int32Array(Math.max(cells, 2 * this.data.length, 16));
    larger.set(this.data);
    this.data = larger;
  }
}

/** The values of one column, as a bit for each integer from the least to the greatest. */
class Members {
  private constructor(private readonly least: number, private readonly words: Int32Array) {}

  static of({ data, width, count }: Table, column: number): Members | undefined {
    let [least, greatest] = [data[column], data[column]];
    for (let at = column; at < count * width; at += width) {
      least = Math.min(least, data[at]);
      greatest = Math.max(greatest, data[at]);
    }
    const length = Math.floor((greatest - least) / 32) + 1;
    if (length > MAX_WORDS_PER_ROW * count) return undefined;
    const words = new Int32Array(length);
    for (let at = column; at < count * width; at += width) words[(data[at] - least) >>> 5] |= 1 << (data[at] - least);
    return new Members(least, words);
  }

  get bytes(): number {
    return this.words.byteLength;
  }

  has(value: number): boolean {
    const offset = value - this.least;
    return offset >= 0 && offset >>> 5 < this.words.length && (this.words[offset >>> 5] & (1 << offset)) !== 0;
  }
}

/** Finds a relation's rows by their values in some columns. Rows with one key form a chain, newest first. */
export class Index {
  /** How many different keys there are. */
  keyCount = 0;
  /** Open addressing: one more than the newest row of a key, or 0. */
  #heads: Int32Array;
  /** For each row, the next older one with its key and the number of those. Absent while all keys differ. */
  #links: Int32Array | undefined;
  #covered = 0;

  constructor(private readonly relation: Relation, private readonly columns: readonly number[], readonly name: string) {
    this.#heads = new Int32Array(Math.max(8, 2 ** Math.ceil(Math.log2(2 * relation.count + 1))));
  }

  get bytes(): number {
    return this.#heads.byteLength + (this.#links?.byteLength ?? 0);
  }

  /** The newest row whose key is at `key[start…]`, or -1. */
  find(key: Int32Array, start: number): number {
    const { columns, relation: { data, width } } = this;
    const heads = this.#heads;
    const mask = heads.length - 1;
    let hash = 0;
    for (let i = 0; i < columns.length; i++) hash = mix(hash, key[start + i]);
    for (let at = hash & mask;; at = (at + 1) & mask) {
      const row = heads[at] - 1;
      if (row < 0) return -1;
      let i = 0;
      while (i < columns.length && data[row * width + columns[i]] === key[start + i]) i++;
      if (i === columns.length) return row;
    }
  }

  /** The next older row with the same key, or -1. */
  older(row: number): number {
    return this.#links === undefined ? -1 : this.#links[2 * row] - 1;
  }

  /** The length of the chain that starts at a row, or at -1. */
  chainLength(row: number): number {
    return row < 0 ? 0 : this.#links === undefined ? 1 : this.#links[2 * row + 1] + 1;
  }

  /** Takes in the rows that were added to the relation. */
  catchUp(): void {
    const { columns, relation: { data, width, count } } = this;
    if (this.#links !== undefined && this.#links.length < 2 * count) {
      const larger = new Int32Array(4 * count);
      larger.set(this.#links);
      this.#links = larger;
    }
    for (let row = this.#covered; row < count; row++) {
      if (2 * this.keyCount >= this.#heads.length) this.#grow();
      const heads = this.#heads;
      const mask = heads.length - 1;
      let at = this.#hashOf(row) & mask;
      for (; heads[at] !== 0; at = (at + 1) & mask) {
        const other = (heads[at] - 1) * width;
        let i = 0;
        while (i < columns.length && data[other + columns[i]] === data[row * width + columns[i]]) i++;
        if (i === columns.length) break;
      }
      if (heads[at] === 0) this.keyCount++;
      else {
        const links = this.#links ??= new Int32Array(2 * count);
        links[2 * row] = heads[at];
        links[2 * row + 1] = links[2 * heads[at] - 1] + 1;
      }
      heads[at] = row + 1;
    }
    this.#covered = count;
  }

  #hashOf(row: number): number {
    const { columns, relation: { data, width } } = this;
    let hash = 0;
    for (let i = 0; i < columns.length; i++) hash = mix(hash, data[row * width + columns[i]]);
    return hash;
  }

  #grow(): void {
    const old = this.#heads;
    const heads = this.#heads = new Int32Array(old.length * (old.length < 1 << 16 ? 4 : 2));
    const mask = heads.length - 1;
    for (let from = 0; from < old.length; from++) {
      if (old[from] === 0) continue;
      let at = this.#hashOf(old[from] - 1) & mask;
      while (heads[at] !== 0) at = (at + 1) & mask;
      heads[at] = old[from];
    }
  }
}
