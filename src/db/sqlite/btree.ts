/**
 * Writes sorted rows straight into SQLite's B-tree pages (https://sqlite.org/fileformat.html), which is several times
 * faster than `INSERT`. SQLite itself creates the empty tables and indexes; each tree then takes over its root page.
 */
import { PAGE_SIZE, type PageFile, putUint32, putVarint, varintLength } from "./page_file.ts";
import { RecordBuilder } from "./record.ts";

const INDEX_INTERIOR = 2, TABLE_INTERIOR = 5, INDEX_LEAF = 10, TABLE_LEAF = 13;
const LEAF_HEADER = 8, INTERIOR_HEADER = 12, CELL_POINTER = 2, PAGE_NUMBER = 4;

/** The format fixes how much of a long record stays in its leaf, and how much goes to overflow pages. */
const MAX_LOCAL = PAGE_SIZE - 35;
const MIN_LOCAL = Math.floor((PAGE_SIZE - 12) * 32 / 255) - 23;
const OVERFLOW_CAPACITY = PAGE_SIZE - PAGE_NUMBER;

/** An index entry: its length, then a record with two 4-byte integers. */
const INDEX_ENTRY_HEAD = [11, 3, 4, 4];
const INDEX_ENTRY = INDEX_ENTRY_HEAD.length + 8;

/** How many children an interior page may have, whatever its keys. */
const FAN_OUT = Math.floor((PAGE_SIZE - INTERIOR_HEADER) / (CELL_POINTER + PAGE_NUMBER + INDEX_ENTRY));
const INDEX_LEAF_CAPACITY = Math.floor((PAGE_SIZE - LEAF_HEADER) / (CELL_POINTER + INDEX_ENTRY));

/** A page being filled. Cell pointers grow from the front, and cells from the back. */
class Page {
  readonly bytes = new Uint8Array(PAGE_SIZE);
  readonly #type: number;
  readonly #header: number;
  #cells = 0;
  #content = PAGE_SIZE;

  constructor(type: number) {
    this.#type = type;
    this.#header = type === TABLE_LEAF || type === INDEX_LEAF ? LEAF_HEADER : INTERIOR_HEADER;
  }

  hasRoom(size: number): boolean {
    return this.#header + (this.#cells + 1) * CELL_POINTER + size <= this.#content;
  }

  /** Gives the offset at which to write the cell. */
  addCell(size: number): number {
    this.#content -= size;
    this.#putUint16(this.#header + this.#cells++ * CELL_POINTER, this.#content);
    return this.#content;
  }

  /** Writes the page at the end of the file or as the root, gives its number, and starts again empty. */
  store(file: PageFile, root?: number): number {
    this.bytes[0] = this.#type;
    this.#putUint16(3, this.#cells);
    this.#putUint16(5, this.#content);
    if (root !== undefined) file.replace(root, this.bytes);
    const number = root ?? file.append(this.bytes);
    this.bytes.fill(0);
    this.#cells = 0;
    this.#content = PAGE_SIZE;
    return number;
  }

  #putUint16(at: number, value: number): void {
    this.bytes[at] = value >> 8;
    this.bytes[at + 1] = value;
  }
}

/** A finished subtree, and the key that separates it from the next one. */
interface Subtree {
  readonly page: number;
  readonly separator: number;
}

/** Fills a table. Build a row in `record`, then `add` it. */
export class TableTree {
  readonly record = new RecordBuilder();
  readonly #file: PageFile;
  readonly #root: number;
  readonly #leaf = new Page(TABLE_LEAF);
  readonly #leaves: Subtree[] = [];
  #lastRowId = 0;

  constructor(file: PageFile, root: number) {
    this.#file = file;
    this.#root = root;
  }

  /** Row ids must be positive and rising. */
  add(rowId = this.#lastRowId + 1): void {
    const length = this.record.length;
    const local = localLength(length);
    const size = varintLength(length) + varintLength(rowId) + (local < length ? local + PAGE_NUMBER : local);
    const leaf = this.#leaf;
    if (!leaf.hasRoom(size)) this.#storeLeaf();
    const at = putVarint(leaf.bytes, putVarint(leaf.bytes, leaf.addCell(size), length), rowId);
    if (local === length) this.record.moveTo(leaf.bytes, at);
    else this.#spill(at, local, length);
    this.#lastRowId = rowId;
  }

  finish(): void {
    if (this.#leaves.length === 0) return void this.#leaf.store(this.#file, this.#root);
    this.#storeLeaf();
    storeInterior(this.#file, this.#root, new Page(TABLE_INTERIOR), this.#leaves, (page, child) => {
      const at = page.addCell(PAGE_NUMBER + varintLength(child.separator));
      putUint32(page.bytes, at, child.page);
      putVarint(page.bytes, at + PAGE_NUMBER, child.separator);
    });
  }

  #storeLeaf(): void {
    this.#leaves.push({ page: this.#leaf.store(this.#file), separator: this.#lastRowId });
  }

  #spill(at: number, local: number, length: number): void {
    const file = this.#file;
    const record = new Uint8Array(length);
    this.record.moveTo(record, 0);
    this.#leaf.bytes.set(record.subarray(0, local), at);
    putUint32(this.#leaf.bytes, at + local, file.nextPage);
    for (let from = local; from < length; from += OVERFLOW_CAPACITY) {
      const page = new Uint8Array(PAGE_SIZE);
      if (from + OVERFLOW_CAPACITY < length) putUint32(page, 0, file.pageAfter(file.nextPage));
      page.set(record.subarray(from, from + OVERFLOW_CAPACITY), PAGE_NUMBER);
      file.append(page);
    }
  }
}

function localLength(length: number): number {
  if (length <= MAX_LOCAL) return length;
  const local = MIN_LOCAL + (length - MIN_LOCAL) % OVERFLOW_CAPACITY;
  return local <= MAX_LOCAL ? local : MIN_LOCAL;
}

/** Fills the index of an integer column. `values` must not decrease; `values[i]` is that of the row with id `i + 1`. */
export function writeIndex(file: PageFile, root: number, values: Int32Array): void {
  const putEntry = (bytes: Uint8Array, at: number, row: number) => {
    for (let i = 0; i < INDEX_ENTRY_HEAD.length; i++) bytes[at + i] = INDEX_ENTRY_HEAD[i];
    putUint32(bytes, at + INDEX_ENTRY - 8, values[row]);
    putUint32(bytes, at + INDEX_ENTRY - 4, row + 1);
  };
  // Unlike a table's, an index's separators are entries, which no leaf repeats: each run gives up its last one.
  const runs = evenRuns(values.length + 1, INDEX_LEAF_CAPACITY + 1);
  const leaf = new Page(INDEX_LEAF);
  const leaves = runs.map(([from, to]): Subtree => {
    for (let row = from; row < to - 1; row++) putEntry(leaf.bytes, leaf.addCell(INDEX_ENTRY), row);
    return { page: leaf.store(file, runs.length === 1 ? root : undefined), separator: to - 1 };
  });
  storeInterior(file, root, new Page(INDEX_INTERIOR), leaves, (page, child) => {
    const at = page.addCell(PAGE_NUMBER + INDEX_ENTRY);
    putUint32(page.bytes, at, child.page);
    putEntry(page.bytes, at + PAGE_NUMBER, child.separator);
  });
}

/** Writes the levels above the leaves. A page's last child has no cell: it is named in the header. */
function storeInterior(
  file: PageFile,
  root: number,
  page: Page,
  leaves: readonly Subtree[],
  addCell: (page: Page, child: Subtree) => void,
): void {
  for (let level = leaves; level.length > 1;) {
    const children = level;
    const runs = evenRuns(children.length, FAN_OUT);
    level = runs.map(([from, to]) => {
      for (let child = from; child < to - 1; child++) addCell(page, children[child]);
      putUint32(page.bytes, LEAF_HEADER, children[to - 1].page);
      return { page: page.store(file, runs.length === 1 ? root : undefined), separator: children[to - 1].separator };
    });
  }
}

/** Splits `count` items into as few runs as possible, of nearly one length, so that no page is left empty. */
function evenRuns(count: number, maxLength: number): [from: number, to: number][] {
  const runs = Math.ceil(count / maxLength);
  const boundary = (run: number) => Math.floor(count * run / runs);
  return Array.from({ length: runs }, (_, run) => [boundary(run), boundary(run + 1)]);
}
