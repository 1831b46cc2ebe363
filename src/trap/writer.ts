import { enlarged, putAscii, putInt, putLabel, putUtf8, unwritable } from "./encoding.ts";
import type { TrapSink } from "./sink.ts";

/** The most UTF-8 bytes that a TRAP string may hold. */
const MAX_STRING_BYTES = 1 << 20;
const FLUSH_AT = 1 << 17;
/** Always free past the start of a line or the end of a string, so that numbers need no check: over 1,000 of them. */
const SLACK = 1 << 15;
const BUFFER_BYTES = FLUSH_AT + 2 * SLACK;
const encoder = new TextEncoder();

/** The start of a table's rows, `name(`, encoded once. */
export class RowHead {
  readonly text: string;
  readonly length: number;
  readonly word0: number;
  readonly word1: number;
  readonly word2: number;

  constructor(table: string) {
    this.text = `${table}(`;
    this.length = this.text.length;
    const words = new Float64Array(encoder.encode(this.text.padEnd(24)).buffer, 0, 3);
    this.word0 = words[0];
    this.word1 = words[1];
    this.word2 = words[2];
  }
}

/** The buffer of the writer that was flushed last. Most files are small, so a new buffer would be most of their cost. */
let spare: DataView<ArrayBuffer> | undefined;
const NO_BUFFER = new DataView(new ArrayBuffer(0));

/**
 * Encodes TRAP into a reused buffer. A row is `open`, a call per field, then `close`; each call takes the position
 * that the last returned. The position stays in a register that way, and a row that throws midway leaves no trace.
 */
export class TrapWriter {
  #view = NO_BUFFER;
  /** Where the last whole line ends. Without a buffer it reads as full, so that the next line fetches one. */
  #end = FLUSH_AT;
  #isRowCut = false;
  readonly #sink: TrapSink;
  readonly #warn: (message: string) => void;

  constructor(sink: TrapSink, warn: (message: string) => void) {
    this.#sink = sink;
    this.#warn = warn;
  }

  open(head: RowHead): number {
    const at = this.#startLine();
    this.#isRowCut = false;
    if (head.length > 24) return putAscii(this.#view, at, head.text);
    const view = this.#view;
    view.setFloat64(at, head.word0, true);
    view.setFloat64(at + 8, head.word1, true);
    view.setFloat64(at + 16, head.word2, true);
    return at + head.length;
  }

  label(at: number, label: number): number {
    return putLabel(this.#view, at, label);
  }

  int(at: number, value: number): number {
    return putInt(this.#view, at, value);
  }

  float(at: number, value: number): number {
    if (!Number.isFinite(value)) throw unwritable(value, "a finite number");
    // Without a decimal point a reader would take it for an integer.
    return putAscii(this.#view, at, `${String(value).replace(/^(-?\d+)(?=e|$)/, "$1.0")},`);
  }

  boolean(at: number, value: boolean): number {
    return putAscii(this.#view, at, value ? "true," : "false,");
  }

  string(at: number, text: string): number {
    const length = text.length;
    if (length > 128 || at > FLUSH_AT + SLACK) return this.#anyString(at, text);
    const view = this.#view;
    view.setUint8(at, 0x22);
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      if (unit > 0x7f || unit === 0x22) return this.#anyString(at, text);
      view.setUint8(at + 1 + i, unit);
    }
    view.setUint16(at + 1 + length, 0x2c22, true); // `",`
    return at + length + 3;
  }

  close(at: number): void {
    this.#view.setUint16(at - 1, 0x0a29, true); // `)\n` over the last comma
    const start = this.#end;
    this.#end = at + 1;
    if (this.#isRowCut) this.#reportCut(start);
  }

  /** Writes `#label=*`. */
  defineFresh(label: number): void {
    const at = this.label(this.#startLine(), label);
    this.#view.setInt32(at - 1, 0x0a2a3d, true); // `=*\n` over the comma
    this.#end = at + 2;
  }

  /** Writes `#label=@"key"`, for the first `length` bytes of `key`, which are already escaped. */
  defineKeyed(label: number, key: Int32Array, length: number): void {
    const at = this.label(this.#startLine(), label) + 2;
    if (length > SLACK) this.#reserve(at + length);
    const view = this.#view;
    view.setInt32(at - 3, 0x22403d, true); // `=@"` over the comma
    for (let i = 0; i < length; i += 4) view.setInt32(at + i, key[i >> 2], true);
    view.setUint16(at + length, 0x0a22, true); // `"\n`
    this.#end = at + length + 2;
  }

  /** Writes `#label=@"loc,{#file},1,2,3,4"`. */
  defineLocation(label: number, file: number, line: number, column: number, endLine: number, endColumn: number): void {
    let at = this.label(this.#startLine(), label);
    const view = this.#view;
    view.setInt32(at - 1, 0x6c22403d, true); // `=@"l` over the comma
    view.setInt32(at + 3, 0x7b2c636f, true); // `oc,{`
    at = this.label(at + 7, file);
    view.setUint16(at - 1, 0x2c7d, true); // `},`
    at = this.int(this.int(this.int(this.int(at + 1, line), column), endLine), endColumn);
    view.setUint16(at - 1, 0x0a22, true); // `"\n`
    this.#end = at + 1;
  }

  /** Hands every finished line to the sink, and the buffer to the next writer that needs one. */
  flush(): void {
    if (this.#view === NO_BUFFER) return;
    if (this.#end > 0) this.#sink.write(new Uint8Array(this.#view.buffer, 0, this.#end));
    if (this.#view.byteLength === BUFFER_BYTES) spare = this.#view;
    this.#view = NO_BUFFER;
    this.#end = FLUSH_AT;
  }

  #startLine(): number {
    if (this.#end >= FLUSH_AT) this.#renewBuffer();
    return this.#end;
  }

  #renewBuffer(): void {
    this.flush();
    this.#view = spare ?? new DataView(new ArrayBuffer(BUFFER_BYTES));
    spare = undefined;
    this.#end = 0;
  }

  #anyString(at: number, text: string): number {
    if (text.length * 3 > MAX_STRING_BYTES) {
      // `encodeInto` stops before the first character that does not fit whole.
      const { read } = encoder.encodeInto(text, new Uint8Array(MAX_STRING_BYTES));
      if (read < text.length) this.#isRowCut = true;
      text = text.slice(0, read);
    }
    const quoted = `"${text.replaceAll('"', '""')}",`;
    this.#reserve(at + quoted.length * 3);
    return putUtf8(this.#view, at, quoted);
  }

  #reserve(end: number): void {
    if (end + SLACK > this.#view.byteLength) this.#view = enlarged(this.#view, end + SLACK);
  }

  // Told only once the row is whole, because the listener may write a row of its own.
  #reportCut(rowStart: number): void {
    const row = new Uint8Array(this.#view.buffer, rowStart);
    const table = new TextDecoder().decode(row.subarray(0, row.indexOf(0x28)));
    this.#warn(`a string in table ${table} was cut to TRAP's limit of 1 MiB`);
  }
}
