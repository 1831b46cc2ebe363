const NEWLINE = 10;

/**
 * The part of a file that has arrived and has not been read yet. What is offered for reading always ends with a
 * newline and a 0, so that only strings and comments need to look out for the end.
 */
export class Input {
  bytes = new Uint8Array(1 << 16);
  /** Where the offered bytes end. */
  end = 0;
  #length = 0;
  #displaced = 0;
  /** Lines are counted only on demand: `#line` and `#column` are those of the byte at `#counted`. */
  #counted = 0;
  #line = 1;
  #column = 1;

  /** How many bytes are held. */
  get length(): number {
    return this.#length;
  }

  clear(): void {
    this.#length = this.#counted = 0;
    this.#line = this.#column = 1;
  }

  append(chunk: Uint8Array): void {
    const needed = this.#length + chunk.length + 2;
    if (needed > this.bytes.length) {
      const grown = new Uint8Array(needed * 2);
      grown.set(this.bytes.subarray(0, this.#length));
      this.bytes = grown;
    }
    this.bytes.set(chunk, this.#length);
    this.#length += chunk.length;
  }

  /** Offers the whole lines that are held or, at the end of the file, everything. */
  offer(isLast: boolean): void {
    if (isLast) this.bytes[this.#length++] = NEWLINE;
    this.end = this.bytes.subarray(0, this.#length).lastIndexOf(NEWLINE) + 1;
    this.#displaced = this.bytes[this.end];
    this.bytes[this.end] = 0;
  }

  /** Drops the bytes before `offset`, and takes back the offer. */
  consume(offset: number): void {
    this.bytes[this.end] = this.#displaced;
    this.position(offset);
    this.bytes.copyWithin(0, offset, this.#length);
    this.#length -= offset;
    this.#counted = 0;
  }

  /** The line and the column, in bytes, of an offset. Offsets must not decrease from one call to the next. */
  position(offset: number): { line: number; column: number } {
    const bytes = this.bytes;
    let lineStart = this.#counted - this.#column + 1;
    let line = this.#line;
    for (let at = this.#counted; at < offset; at++) {
      if (bytes[at] !== NEWLINE) continue;
      line++;
      lineStart = at + 1;
    }
    this.#counted = offset;
    this.#line = line;
    this.#column = offset - lineStart + 1;
    return { line, column: this.#column };
  }
}
