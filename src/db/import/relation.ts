/** Above this many cells, dropping duplicates before growing is worth a sort. */
const COMPACT_FROM_CELLS = 1 << 23;
const RADIX_BITS = 11;
const SMALL_RUN = 12;

/** The rows of one table, end to end. Strings are numbers here too, so equal rows have equal cells. */
export class Relation {
  readonly arity: number;
  #cells = new Int32Array(0);
  #length = 0;

  constructor(arity: number) {
    this.arity = arity;
  }

  add(values: Int32Array): void {
    const arity = this.arity;
    if (this.#length + arity > this.#cells.length) this.#makeRoom();
    const cells = this.#cells;
    const start = this.#length;
    for (let column = 0; column < arity; column++) cells[start + column] = values[column];
    this.#length = start + arity;
  }

  /** The distinct rows in rising order, end to end. */
  distinctRows(): Int32Array {
    const { arity } = this;
    const source = this.#cells;
    const order = sortedOrder(source, this.#length / arity, arity);
    const cells = new Int32Array(this.#length);
    let length = 0;
    for (let i = 0; i < order.length; i++) {
      const start = order[i] * arity;
      if (i > 0 && compareRows(source, order[i - 1] * arity, start, arity) === 0) continue;
      for (let column = 0; column < arity; column++) cells[length++] = source[start + column];
    }
    this.#cells = cells;
    this.#length = length;
    return cells.subarray(0, length);
  }

  #makeRoom(): void {
    const rows = this.#length < COMPACT_FROM_CELLS ? this.#cells.subarray(0, this.#length) : this.distinctRows();
    this.#cells = new Int32Array(Math.max(rows.length * 3, this.arity * 256));
    this.#cells.set(rows);
  }
}

/** A radix sort on the first column, which nearly always decides; then comparisons among the rows that share it. */
function sortedOrder(cells: Int32Array, count: number, arity: number): Int32Array {
  const order = orderByFirstColumn(cells, count, arity);
  for (let from = 0, to = 1; from < count; from = to++) {
    const first = cells[order[from] * arity];
    while (to < count && cells[order[to] * arity] === first) to++;
    if (to - from > 1) sortRun(cells, arity, order, from, to);
  }
  return order;
}

function orderByFirstColumn(cells: Int32Array, count: number, arity: number): Int32Array {
  let order = new Int32Array(count);
  let isSorted = true;
  let varyingBits = 0;
  for (let row = 0; row < count; row++) {
    order[row] = row;
    varyingBits |= cells[row * arity] ^ cells[0];
    if (row > 0 && cells[row * arity] < cells[(row - 1) * arity]) isSorted = false;
  }
  if (isSorted) return order;

  let spare = new Int32Array(count);
  for (let shift = 0; shift < 32 && varyingBits >>> shift !== 0; shift += RADIX_BITS) {
    distribute(cells, arity, shift, order, spare);
    [order, spare] = [spare, order];
  }
  return order;
}

function distribute(cells: Int32Array, arity: number, shift: number, from: Int32Array, to: Int32Array): void {
  const starts = new Int32Array((1 << RADIX_BITS) + 1);
  for (let row = 0; row < from.length; row++) starts[digit(cells[row * arity], shift) + 1]++;
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
  for (let i = 0; i < from.length; i++) to[starts[digit(cells[from[i] * arity], shift)]++] = from[i];
}

/** Flipping the sign bit puts negative numbers first. */
function digit(value: number, shift: number): number {
  return (value ^ 1 << 31) >>> shift & (1 << RADIX_BITS) - 1;
}

function sortRun(cells: Int32Array, arity: number, order: Int32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const row = order[next];
    let at = next;
    for (; at > from && compareRows(cells, order[at - 1] * arity, row * arity, arity) > 0; at--) {
      order[at] = order[at - 1];
    }
    order[at] = row;
    // Long runs are mostly copies of one row, which insertion passes over at no cost. Others need a real sort.
    if (next - at > SMALL_RUN) {
      order.subarray(from, to).sort((a, b) => compareRows(cells, a * arity, b * arity, arity));
      return;
    }
  }
}

function compareRows(cells: Int32Array, a: number, b: number, arity: number): number {
  for (let column = 0; column < arity; column++) {
    if (cells[a + column] !== cells[b + column]) return cells[a + column] < cells[b + column] ? -1 : 1;
  }
  return 0;
}
