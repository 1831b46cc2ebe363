/** The size of every page. */
export const PAGE_SIZE = 4096;

/** SQLite keeps the page at 1 GiB for locks, and stores nothing there. */
const LOCK_PAGE = 2 ** 30 / PAGE_SIZE + 1;
const PAGE_COUNT_OFFSET = 28;
const PAGES_PER_WRITE = 256;

/** Adds pages to an SQLite file that no connection has open. Pages are numbered from 1. */
export class PageFile {
  readonly #file: Deno.FsFile;
  readonly #pending = new Uint8Array(PAGES_PER_WRITE * PAGE_SIZE);
  #written: number;
  #count: number;

  constructor(file: Deno.FsFile) {
    this.#file = file;
    this.#count = this.#written = file.statSync().size / PAGE_SIZE;
  }

  /** The number that `append` will give next. */
  get nextPage(): number {
    return this.pageAfter(this.#count);
  }

  pageAfter(page: number): number {
    return page + 1 === LOCK_PAGE ? page + 2 : page + 1;
  }

  append(page: Uint8Array): number {
    if (this.#count + 1 === LOCK_PAGE) this.#buffer(new Uint8Array(PAGE_SIZE));
    this.#buffer(page);
    return this.#count;
  }

  /** Overwrites one of the pages that the file began with. */
  replace(number: number, page: Uint8Array): void {
    this.#write((number - 1) * PAGE_SIZE, page);
  }

  /** Makes the file whole and durable. */
  finish(): void {
    this.#flush();
    const count = new Uint8Array(4);
    putUint32(count, 0, this.#count);
    this.#write(PAGE_COUNT_OFFSET, count);
    this.#file.syncDataSync();
  }

  #buffer(page: Uint8Array): void {
    if (this.#count - this.#written === PAGES_PER_WRITE) this.#flush();
    this.#pending.set(page, (this.#count++ - this.#written) * PAGE_SIZE);
  }

  #flush(): void {
    this.#write(this.#written * PAGE_SIZE, this.#pending.subarray(0, (this.#count - this.#written) * PAGE_SIZE));
    this.#written = this.#count;
  }

  #write(offset: number, bytes: Uint8Array): void {
    this.#file.seekSync(offset, Deno.SeekMode.Start);
    for (let done = 0; done < bytes.length;) done += this.#file.writeSync(bytes.subarray(done));
  }
}

/** Writes four bytes, the highest first. */
export function putUint32(target: Uint8Array, at: number, value: number): void {
  target[at] = value >>> 24;
  target[at + 1] = value >>> 16;
  target[at + 2] = value >>> 8;
  target[at + 3] = value;
}

/** The length of SQLite's variable-length form of a number below 2³¹. */
export function varintLength(value: number): number {
  return value < 1 << 7 ? 1 : value < 1 << 14 ? 2 : value < 1 << 21 ? 3 : value < 1 << 28 ? 4 : 5;
}

/** Writes a number below 2³¹ in SQLite's variable-length form, and gives the offset after it. */
export function putVarint(target: Uint8Array, at: number, value: number): number {
  for (let shift = (varintLength(value) - 1) * 7; shift > 0; shift -= 7) target[at++] = value >>> shift | 0x80;
  target[at] = value & 0x7f;
  return at + 1;
}
