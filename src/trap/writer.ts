import type { TrapSink } from "./sink.ts";

/** The most UTF-8 bytes that a TRAP string may hold. */
const MAX_STRING_BYTES = 1 << 20;

const FLUSH_AT = 1 << 17;
/** Room for a number and its separator, or for the overshoot of a word-sized store. */
const FIELD_BYTES = 32;
/** The longest unit of a key is a label of ten digits in `{#}`. */
const KEY_UNIT_BYTES = 13;
const QUOTE = 0x22;
const COMMA = 0x2c;
const encoder = new TextEncoder();

/** By ASCII code: how a key spells a character that has a meaning there, as CodeQL does. Empty for the others. */
const KEY_ESCAPES = Array.from({ length: 0x80 }, (_, code) => {
  const names = ["&amp;", "&lbrace;", "&rbrace;", "&quot;", "&commat;", "&num;"];
  return names[`&{}"@#`.indexOf(String.fromCharCode(code))] ?? "";
});

/** For 0 to 9999: four ASCII digits as a little-endian word. */
const DIGITS = Int32Array.from({ length: 10_000 }, (_, n) => {
  const digit = (unit: number) => 0x30 + Math.floor(n / unit) % 10;
  return digit(1000) | digit(100) << 8 | digit(10) << 16 | digit(1) << 24;
});

/** The start of a table's rows, `name(`, encoded once. */
export class RowHead {
  readonly words: Int32Array;
  readonly length: number;
  /** Bytes that the row needs, apart from its strings' contents. */
  readonly room: number;

  constructor(readonly table: string, columns: number) {
    const bytes = encoder.encode(`${table}(`);
    const padded = new Uint8Array(bytes.length + 3 & ~3);
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    this.words = Int32Array.from({ length: padded.length / 4 }, (_, i) => view.getInt32(i * 4, true));
    this.length = bytes.length;
    this.room = bytes.length + (columns + 1) * FIELD_BYTES;
  }
}

/**
 * Encodes TRAP into one reused buffer. A row is `open`, a call per field, then `close`; each call takes the position
 * that the last returned. The position stays in a register that way, and a row that throws midway leaves no trace.
 */
export class TrapWriter {
  #bytes = new Uint8Array(FLUSH_AT + 4096);
  #view = new DataView(this.#bytes.buffer);
  #end = 0;
  #head: RowHead | undefined;
  #truncated = false;
  readonly #sink: TrapSink;
  readonly #warn: (message: string) => void;

  constructor(sink: TrapSink, warn: (message: string) => void) {
    this.#sink = sink;
    this.#warn = warn;
  }

  open(head: RowHead): number {
    const at = this.#startLine(head.room);
    const words = head.words;
    const view = this.#view;
    for (let i = 0; i < words.length; i++) view.setInt32(at + i * 4, words[i], true);
    this.#head = head;
    return at + head.length;
  }

  label(at: number, label: number): number {
    if (!(label > 0)) this.#refuse(label, "a label");
    this.#bytes[at] = 0x23;
    at = this.#digits(at + 1, label);
    this.#bytes[at] = COMMA;
    return at + 1;
  }

  int(at: number, value: number): number {
    if ((value | 0) !== value) this.#refuse(value, "a 32-bit integer");
    at = this.#signed(at, value);
    this.#bytes[at] = COMMA;
    return at + 1;
  }

  float(at: number, value: number): number {
    if (!Number.isFinite(value)) this.#refuse(value, "a finite number");
    // Without a decimal point a reader would take it for an integer.
    const text = String(value).replace(/^(-?\d+)(?=e|$)/, "$1.0");
    return this.#ascii(at, `${text},`);
  }

  boolean(at: number, value: boolean): number {
    return this.#ascii(at, value ? "true," : "false,");
  }

  string(at: number, text: string): number {
    const length = text.length;
    if (length > 256) return this.#anyString(at, text);
    if (at + length + this.#head!.room > this.#bytes.length) this.#grow(at + length + this.#head!.room);
    const bytes = this.#bytes;
    bytes[at] = QUOTE;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      if (unit > 0x7f || unit === QUOTE) return this.#anyString(at, text);
      bytes[at + 1 + i] = unit;
    }
    this.#view.setUint16(at + 1 + length, QUOTE | COMMA << 8, true);
    return at + length + 3;
  }

  close(at: number): void {
    this.#view.setUint16(at - 1, 0x0a29, true); // `)\n` over the last comma
    this.#end = at + 1;
    if (this.#truncated) this.#reportTruncation();
  }

  /** Writes `#label=*`. */
  defineFresh(label: number): void {
    const at = this.#labelEquals(label, 0);
    this.#view.setUint16(at, 0x0a2a, true);
    this.#end = at + 2;
  }

  /** Writes `#label=@"key"`. Each unit of the key is a UTF-16 code unit or a negated label. */
  defineKeyed(label: number, units: Int32Array, length: number): void {
    let at = this.#ascii(this.#labelEquals(label, length * KEY_UNIT_BYTES), '@"');
    const bytes = this.#bytes;
    for (let i = 0; i < length; i++) {
      const unit = units[i];
      if (unit < 0) {
        this.#view.setUint16(at, 0x237b, true); // `{#`
        at = this.#digits(at + 2, -unit);
        bytes[at++] = 0x7d;
      } else if (unit < 0x80) {
        if (KEY_ESCAPES[unit] === "") bytes[at++] = unit;
        else at = this.#ascii(at, KEY_ESCAPES[unit]);
      } else {
        let run = String.fromCharCode(unit);
        while (i + 1 < length && units[i + 1] >= 0x80) run += String.fromCharCode(units[++i]);
        at += encoder.encodeInto(run, bytes.subarray(at)).written;
      }
    }
    this.#end = this.#ascii(at, '"\n');
  }

  /** Writes `#label=@"loc,{#file},1,2,3,4"`. */
  defineLocation(label: number, file: number, line: number, column: number, endLine: number, endColumn: number): void {
    let at = this.#labelEquals(label, 5 * FIELD_BYTES);
    const view = this.#view;
    view.setInt32(at, 0x6f6c2240, true); // `@"lo`
    view.setInt32(at + 4, 0x237b2c63, true); // `c,{#`
    at = this.#digits(at + 8, file);
    view.setUint16(at, 0x2c7d, true); // `},`
    at = this.int(this.int(this.int(this.int(at + 2, line), column), endLine), endColumn);
    view.setUint16(at - 1, 0x0a22, true); // `"\n` over the last comma
    this.#end = at + 1;
  }

  /** Hands every finished line to the sink. */
  flush(): void {
    if (this.#end === 0) return;
    this.#sink.write(this.#bytes.subarray(0, this.#end));
    this.#end = 0;
  }

  #startLine(room: number): number {
    if (this.#end + room > FLUSH_AT) {
      this.flush();
      if (room > this.#bytes.length) this.#grow(room);
    }
    return this.#end;
  }

  #labelEquals(label: number, room: number): number {
    let at = this.#startLine(room + FIELD_BYTES);
    this.#bytes[at] = 0x23;
    at = this.#digits(at + 1, label);
    this.#bytes[at] = 0x3d;
    return at + 1;
  }

  #signed(at: number, value: number): number {
    if (value >= 0) return this.#digits(at, value);
    this.#bytes[at] = 0x2d;
    return this.#digits(at + 1, -value);
  }

  #digits(at: number, value: number): number {
    if (value < 10_000) {
      const count = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
      this.#view.setInt32(at, DIGITS[value] >> 32 - count * 8, true);
      return at + count;
    }
    const high = value / 10_000 | 0;
    at = this.#digits(at, high);
    this.#view.setInt32(at, DIGITS[value - high * 10_000], true);
    return at + 4;
  }

  #ascii(at: number, text: string): number {
    for (let i = 0; i < text.length; i++) this.#bytes[at + i] = text.charCodeAt(i);
    return at + text.length;
  }

  #anyString(at: number, text: string): number {
    if (text.length * 3 > MAX_STRING_BYTES) {
      // `encodeInto` stops before the first character that does not fit whole.
      const { read } = encoder.encodeInto(text, new Uint8Array(MAX_STRING_BYTES));
      if (read < text.length) this.#truncated = true;
      text = text.slice(0, read);
    }
    const quoted = `"${text.replaceAll('"', '""')}",`;
    const needed = at + quoted.length * 3 + this.#head!.room;
    if (needed > this.#bytes.length) this.#grow(needed);
    return at + encoder.encodeInto(quoted, this.#bytes.subarray(at)).written;
  }

  #grow(size: number): void {
    const bytes = new Uint8Array(size + 4096);
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  // Told only once the row is whole, because the listener may write a row of its own.
  #reportTruncation(): void {
    this.#truncated = false;
    this.#warn(`a string in table ${this.#head!.table} was cut to TRAP's limit of 1 MiB`);
  }

  #refuse(value: unknown, expected: string): never {
    this.#truncated = false;
    throw new RangeError(`cannot write ${value} to TRAP: expected ${expected}`);
  }
}
