import type { Meter } from "./meter.ts";
import { EMPTY, mix, type Table } from "./relation.ts";
import { OVER_BUDGET } from "./tasks.ts";

/** Small tables are cut from shared blocks, because allocating a buffer costs more than filling it. */
const BLOCK_CELLS = 1 << 12;
const SMALL_CELLS = 1 << 9;

/** Makes one table at a time, in space that it reuses. Fill `row`, then call `add`. */
export class TableBuilder {
  row = new Int32Array(64);
  #cells = new Int32Array(1 << 12);
  /** Open addressing over the first `#mask + 1` entries: one more than a row's number, or 0. */
  #seen = new Int32Array(1 << 12);
  #mask = 0;
  #width = 0;
  #count = 0;
  #budget = Infinity;
  #block = new Int32Array(BLOCK_CELLS);
  #blockUsed = 0;

  constructor(private readonly meter: Meter) {}

  get bytes(): number {
    return this.#cells.byteLength + this.#seen.byteLength;
  }

  /** Starts a table of at most `budget` rows. If it `mayRepeat`, repeated rows are dropped; `expected` saves rehashing. */
  start(width: number, mayRepeat: boolean, budget = Infinity, expected = 0): Int32Array {
    if (width > this.row.length) this.row = new Int32Array(width);
    this.#width = width;
    this.#count = 0;
    this.#budget = budget;
    this.#mask = 0;
    if (mayRepeat) this.#rehash(Math.max(16, 4 << (31 - Math.clz32(Math.min(expected, 1 << 20) | 1))));
    return this.row;
  }

  add(): void {
    const { row } = this;
    const width = this.#width;
    const end = this.#count * width;
    if (end + width > this.#cells.length) this.#growCells();
    const cells = this.#cells;
    const mask = this.#mask;
    if (mask !== 0) {
      const seen = this.#seen;
      let hash = 0;
      for (let i = 0; i < width; i++) hash = mix(hash, row[i]);
      let at = hash & mask;
      for (; seen[at] !== 0; at = (at + 1) & mask) {
        const other = (seen[at] - 1) * width;
        let i = 0;
        while (i < width && cells[other + i] === row[i]) i++;
        if (i === width) return;
      }
      seen[at] = this.#count + 1;
    }
    for (let i = 0; i < width; i++) cells[end + i] = row[i];
    if (++this.#count > this.#budget) throw OVER_BUDGET;
    if (mask !== 0 && 2 * this.#count > mask) this.#rehash((mask + 1) * (mask < 1 << 20 ? 4 : 2));
  }

  /** Adds the row at `cells[start…]`. */
  copy(cells: Int32Array, start: number): void {
    for (let i = 0; i < this.#width; i++) this.row[i] = cells[start + i];
    this.add();
  }

  finish(): Table {
    const [width, count] = [this.#width, this.#count];
    if (count === 0) return EMPTY;
    const data = this.#spaceFor(width * count);
    if (data.length > SMALL_CELLS) data.set(this.#cells.subarray(0, data.length));
    else for (let i = 0; i < data.length; i++) data[i] = this.#cells[i];
    return { width, count, data };
  }

  /** The rows of a table whose numbers are the first `count` of `rows`, ascending. */
  subset(table: Table, rows: Int32Array, count: number): Table {
    if (count === table.count || count === 0) return count === 0 ? EMPTY : table;
    const { width, data: from } = table;
    const data = this.#spaceFor(width * count);
    for (let at = 0, to = 0; at < count; at++) for (let i = 0; i < width; i++) data[to++] = from[rows[at] * width + i];
    return { width, count, data };
  }

  #spaceFor(cells: number): Int32Array {
    if (cells > SMALL_CELLS) return new Int32Array(cells);
    if (this.#blockUsed + cells > BLOCK_CELLS) [this.#block, this.#blockUsed] = [new Int32Array(BLOCK_CELLS), 0];
    return this.#block.subarray(this.#blockUsed, this.#blockUsed += cells);
  }

  #growCells(): void {
    const larger = this.#allocate(2 * this.#cells.length + this.#width);
    larger.set(this.#cells);
    this.#cells = larger;
  }

  #rehash(size: number): void {
    if (size > this.#seen.length) this.#seen = this.#allocate(size);
    else this.#seen.fill(0, 0, size);
    const [seen, cells, width] = [this.#seen, this.#cells, this.#width];
    const mask = this.#mask = size - 1;
    for (let row = 0; row < this.#count; row++) {
      let hash = 0;
      for (let i = 0; i < width; i++) hash = mix(hash, cells[row * width + i]);
      let at = hash & mask;
      while (seen[at] !== 0) at = (at + 1) & mask;
      seen[at] = row + 1;
    }
  }

  #allocate(cells: number): Int32Array<ArrayBuffer> {
    if (cells > 2 ** 30) throw this.meter.outOfMemory();
    this.meter.reserve(4 * cells);
    return new Int32Array(cells);
  }
}
