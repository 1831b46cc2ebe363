import { putVarint, varintLength } from "./page_file.ts";

/** Serial types, which say how a record stores a value. Types 1 to 4 are integers of that many bytes. */
const NULL = 0, FLOAT = 7, ZERO = 8, EMPTY_TEXT = 13;
const MAX_HEADER_BYTES = 5 * 2000;

const float = new DataView(new ArrayBuffer(8));
const floatBytes = new Uint8Array(float.buffer);
const encoder = new TextEncoder();

/** Builds one row after another in SQLite's record format: a header of serial types, then the values. */
export class RecordBuilder {
  readonly #types = new Uint8Array(MAX_HEADER_BYTES);
  #typesLength = 0;
  #body = new Uint8Array(4096);
  #bodyLength = 0;

  /** The length of the record so far. */
  get length(): number {
    return this.#headerLength() + this.#bodyLength;
  }

  /** Also stands for an `INTEGER PRIMARY KEY`, whose value is the row's id. */
  null(): void {
    this.#types[this.#typesLength++] = NULL;
  }

  int(value: number): void {
    if (value === 0 || value === 1) {
      this.#types[this.#typesLength++] = ZERO + value;
      return;
    }
    const magnitude = value < 0 ? ~value : value;
    const size = magnitude < 1 << 7 ? 1 : magnitude < 1 << 15 ? 2 : magnitude < 1 << 23 ? 3 : 4;
    this.#types[this.#typesLength++] = size;
    const body = this.#reserve(4);
    for (let shift = size * 8 - 8; shift >= 0; shift -= 8) body[this.#bodyLength++] = value >> shift;
  }

  float(value: number): void {
    this.#types[this.#typesLength++] = FLOAT;
    float.setFloat64(0, value);
    this.#reserve(8).set(floatBytes, this.#bodyLength);
    this.#bodyLength += 8;
  }

  utf8(source: Uint8Array, from: number, to: number): void {
    this.#typesLength = putVarint(this.#types, this.#typesLength, EMPTY_TEXT + (to - from) * 2);
    const body = this.#reserve(to - from);
    let length = this.#bodyLength;
    for (let at = from; at < to; at++) body[length++] = source[at];
    this.#bodyLength = length;
  }

  text(text: string): void {
    const bytes = encoder.encode(text);
    this.utf8(bytes, 0, bytes.length);
  }

  /** Writes the record, and starts the next. */
  moveTo(target: Uint8Array, start: number): void {
    let at = putVarint(target, start, this.#headerLength());
    const types = this.#types;
    for (let i = 0, end = this.#typesLength; i < end; i++) target[at++] = types[i];
    const body = this.#body;
    for (let i = 0, end = this.#bodyLength; i < end; i++) target[at++] = body[i];
    this.#typesLength = this.#bodyLength = 0;
  }

  /** The header's length counts the bytes that state it. */
  #headerLength(): number {
    return this.#typesLength + varintLength(this.#typesLength + 1);
  }

  #reserve(bytes: number): Uint8Array {
    if (this.#bodyLength + bytes > this.#body.length) {
      const grown = new Uint8Array((this.#bodyLength + bytes) * 2);
      grown.set(this.#body);
      this.#body = grown;
    }
    return this.#body;
  }
}
