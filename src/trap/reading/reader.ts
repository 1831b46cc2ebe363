import { UserError } from "../../platform/user_error.ts";
import { BytePool } from "./byte_pool.ts";
import { Entities } from "./entities.ts";
import { Input } from "./input.ts";
import { type LabelName, LabelScope, MAX_NUMBERED_LABEL } from "./label_scope.ts";
import { MAX_ARITY, Row, type RowListener, ValueKind } from "./row.ts";

/** Strings may be 1 MiB long, so this is far more than any real statement takes. */
const MAX_STATEMENT_BYTES = 64 << 20;

const NEWLINE = 10, SPACE = 32, QUOTE = 34, HASH = 35, OPEN = 40, CLOSE = 41, STAR = 42, PLUS = 43, COMMA = 44;
const MINUS = 45, DOT = 46, SLASH = 47, ZERO = 48, NINE = 57, EQUALS = 61, AT = 64, OPEN_BRACE = 123, CLOSE_BRACE = 125;

const IS_WORD = Uint8Array.from({ length: 256 }, (_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

/** Thrown when a statement goes on in a chunk that has not arrived. */
const INCOMPLETE = Symbol("incomplete");

const decoder = new TextDecoder();
const encoder = new TextEncoder();

/**
 * Reads TRAP files, one after another and each in chunks of any size, and turns their labels into shared entities.
 * It works on bytes and allocates nothing for a typical row. A syntax error is a `UserError` with its position.
 */
export class TrapReader {
  readonly entities = new Entities();
  readonly strings = new BytePool();
  readonly #listener: RowListener;
  readonly #input = new Input();
  readonly #labels = new LabelScope(this.entities);
  readonly #row = new Row();
  readonly #tableNumbers = new BytePool();
  readonly #tableNames: string[] = [];
  /** A statement that runs out of input is read again, so its effects wait in these until it is whole. */
  readonly #undefinedLabels: LabelName[] = [];
  readonly #freshColumns: number[] = [];
  #scratch = new Uint8Array(1024);
  #bytes = this.#input.bytes;
  #path = "";
  #isAtFileStart = true;
  #isLastChunk = false;
  #retryLength = 0;
  #statement = 0;
  #at = 0;

  constructor(listener: RowListener) {
    this.#listener = listener;
  }

  /** Starts a file. `path` names it in errors. */
  begin(path: string): void {
    this.#path = path;
    this.#isAtFileStart = true;
    this.#retryLength = 0;
    this.#input.clear();
    this.#labels.clear();
  }

  /** Reads as much as the bytes so far allow. `isLast` ends the file. */
  read(chunk: Uint8Array, isLast: boolean): void {
    const input = this.#input;
    input.append(chunk);
    if (!isLast && input.length < this.#retryLength) return;
    input.offer(isLast);
    const bytes = this.#bytes = input.bytes;
    this.#isLastChunk = isLast;
    const hasBom = this.#isAtFileStart && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    this.#at = hasBom ? 3 : 0;
    try {
      while (this.#readStatement());
    } catch (thrown) {
      this.#undefinedLabels.length = this.#freshColumns.length = 0;
      if (thrown !== INCOMPLETE) throw thrown;
    }
    if (isLast) return;
    if (input.length - this.#statement > MAX_STATEMENT_BYTES) {
      throw this.#error(this.#statement, "this line or statement is longer than 64 MiB");
    }
    if (this.#statement > 0) this.#isAtFileStart = false;
    input.consume(this.#statement);
    this.#retryLength = Math.min(input.length * 2, MAX_STATEMENT_BYTES);
  }

  /** The line of the statement that the listener is hearing about. */
  get line(): number {
    return this.#input.position(this.#statement).line;
  }

  #readStatement(): boolean {
    this.#statement = this.#at;
    const first = this.#peek();
    this.#statement = this.#at;
    if (first === HASH) this.#readDefinition();
    else if (IS_WORD[first] === 1 && first > NINE) this.#readRow();
    else if (first === DOT) this.#readDirective();
    else if (this.#at === this.#input.end) return false;
    else throw this.#unexpected("a row, a label or a directive");
    if (this.#undefinedLabels.length > 0) {
      for (const label of this.#undefinedLabels.splice(0)) this.#listener.badLabel("undefined", `#${label}`);
    }
    return true;
  }

  #readDefinition(): void {
    const label = this.#readLabel();
    this.#expect(EQUALS);
    const entity = this.#readEntity();
    const earlier = this.#labels.get(label);
    if (earlier !== 0 && earlier !== entity) this.#listener.badLabel("redefined", `#${label}`);
    this.#labels.set(label, entity);
  }

  #readEntity(): number {
    const first = this.#peek();
    if (first === AT) return this.#readKey();
    if (first === HASH) return this.#lookUp(this.#readLabel());
    if (first !== STAR) throw this.#unexpected('* or @"key"');
    this.#at++;
    return this.#labels.fresh();
  }

  #readDirective(): void {
    const start = this.#at++;
    const name = this.#readWord();
    if (name === "push") this.#labels.push(this.#readEntity());
    else if (name === "pop") {
      if (!this.#labels.pop()) throw this.#error(start, ".pop has no .push");
    } else if (name === "implementation") {
      if (this.#peek() !== QUOTE) throw this.#unexpected("a string");
      this.#readString();
    } else throw this.#error(start, `unknown directive .${name}`);
  }

  #readRow(): void {
    const row = this.#row;
    const start = this.#at;
    const number = row.tableNumber = this.#tableNumbers.intern(this.#bytes, start, this.#skipWord());
    if (number === this.#tableNames.length) this.#tableNames.push(this.#tableNumbers.text(number));
    row.table = this.#tableNames[number];
    this.#expect(OPEN);
    let arity = 0;
    for (let next = this.#peek(); next !== CLOSE; next = this.#peek()) {
      if (arity > 0) {
        if (next !== COMMA) throw this.#unexpected('"," or ")"');
        if (arity === MAX_ARITY) throw this.#error(start, `this row has more than ${MAX_ARITY} values`);
        this.#at++;
      }
      this.#readValue(row, arity++);
    }
    this.#at++;
    row.arity = arity;
    if (this.#freshColumns.length > 0) {
      for (const column of this.#freshColumns.splice(0)) row.values[column] = this.#labels.fresh();
    }
    if (this.#undefinedLabels.length === 0) this.#listener.row(row);
  }

  #readValue(row: Row, column: number): void {
    const first = this.#peek();
    if (first === HASH) {
      row.kinds[column] = ValueKind.entity;
      row.values[column] = this.#lookUp(this.#readLabel());
    } else if (first === QUOTE) {
      row.kinds[column] = ValueKind.string;
      row.values[column] = this.#readString();
    } else if (first >= ZERO && first <= NINE || first === MINUS || first === PLUS || first === DOT) {
      this.#readNumber(row, column);
    } else {
      this.#readRareValue(first, row, column);
    }
  }

  #readRareValue(first: number, row: Row, column: number): void {
    row.kinds[column] = ValueKind.entity;
    if (first === AT) {
      row.values[column] = this.#readKey();
      return;
    }
    if (first === STAR) {
      this.#at++;
      this.#freshColumns.push(column);
      return;
    }
    const start = this.#at;
    const word = this.#readWord();
    if (word === "true" || word === "false") {
      row.kinds[column] = ValueKind.boolean;
      row.values[column] = Number(word === "true");
    } else if (word === "D" && this.#bytes[this.#at] === QUOTE) {
      row.kinds[column] = ValueKind.date;
      row.values[column] = this.#readString();
    } else {
      this.#at = start;
      throw this.#unexpected("a value");
    }
  }

  #readNumber(row: Row, column: number): void {
    const bytes = this.#bytes;
    const start = this.#at;
    const digits = bytes[start] === MINUS ? start + 1 : start;
    let at = digits;
    let value = 0;
    for (let byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) value = value * 10 + byte - ZERO | 0;
    if (at > digits && at - digits <= 9 && IS_WORD[bytes[at]] === 0 && bytes[at] !== DOT) {
      this.#at = at;
      row.kinds[column] = ValueKind.int;
      row.values[column] = digits === start ? value : 0 - value | 0;
      return;
    }
    while (IS_WORD[bytes[at]] === 1 || bytes[at] === DOT || bytes[at] === MINUS || bytes[at] === PLUS) at++;
    const text = decoder.decode(bytes.subarray(start, at));
    if (text.length > 400 || !NUMBER.test(text)) throw this.#error(start, `${text.slice(0, 40)} is not a number`);
    this.#at = at;
    const number = Number(text);
    const isInt = (number | 0) === number && !/[.eE]/.test(text);
    row.kinds[column] = isInt ? ValueKind.int : ValueKind.float;
    row.values[column] = isInt ? number : this.internNumber(number);
  }

  /** The entry of `strings` that a `float` value has. Equal numbers share it, however they were spelt. */
  internNumber(number: number): number {
    const text = encoder.encode(String(number));
    return this.strings.intern(text, 0, text.length);
  }

  /** Reads `#name`. */
  #readLabel(): LabelName {
    const bytes = this.#bytes;
    const start = this.#at + 1;
    let at = start;
    let value = 0;
    for (let byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) value = value * 10 + byte - ZERO | 0;
    const isPlain = at - start === 1 || at > start && at - start <= 8 && bytes[start] !== ZERO;
    if (isPlain && value < MAX_NUMBERED_LABEL && IS_WORD[bytes[at]] === 0) {
      this.#at = at;
      return value;
    }
    this.#at = start;
    if (IS_WORD[bytes[start]] === 0) throw this.#unexpected("a label's name");
    return this.#readWord();
  }

  /** An undefined label is noted and stands for an entity of its own, so that keys which embed it stay apart. */
  #lookUp(label: LabelName): number {
    const entity = this.#labels.get(label);
    if (entity !== 0) return entity;
    this.#undefinedLabels.push(label);
    const key = encoder.encode(`undefined label ${label} of ${this.#path}`);
    return this.entities.keyed(key, key.length);
  }

  #readString(): number {
    const bytes = this.#bytes;
    const start = this.#at + 1;
    const end = this.#closingQuote(start);
    if (bytes[end + 1] !== QUOTE) {
      this.#at = end + 1;
      return this.strings.intern(bytes, start, end);
    }
    const last = this.#stringEnd(start);
    const scratch = this.#reserve(last - start);
    let length = 0;
    for (let at = start; at < last; at++) if ((scratch[length++] = bytes[at]) === QUOTE) at++;
    this.#at = last + 1;
    return this.strings.intern(scratch, 0, length);
  }

  /** Reads `@"…"`, putting entities in place of the labels in it. */
  #readKey(): number {
    const bytes = this.#bytes;
    if (bytes[++this.#at] !== QUOTE) throw this.#unexpected('"');
    const start = this.#at + 1;
    const end = this.#stringEnd(start);
    // At worst `{#1}` grows to the 13 bytes of a ten-digit entity.
    const key = this.#reserve((end - start) * 4);
    let length = 0;
    for (let at = start; at < end;) {
      const byte = key[length++] = bytes[at++];
      if (byte === QUOTE) at++;
      else if (byte === OPEN_BRACE && bytes[at] === HASH && IS_WORD[bytes[at + 1]] === 1) {
        this.#at = at;
        const label = this.#readLabel();
        if (bytes[this.#at] !== CLOSE_BRACE) continue;
        at = this.#at;
        key[length++] = HASH;
        length = writeDecimal(key, length, this.#lookUp(label));
      }
    }
    this.#at = end + 1;
    return this.entities.keyed(key, length);
  }

  /** The quote that ends the string whose text begins at `start`, past any doubled quotes. */
  #stringEnd(start: number): number {
    let end = this.#closingQuote(start);
    while (this.#bytes[end + 1] === QUOTE) end = this.#closingQuote(end + 2);
    return end;
  }

  #closingQuote(from: number): number {
    const bytes = this.#bytes;
    const end = this.#input.end;
    for (let at = from; at < end; at++) if (bytes[at] === QUOTE) return at;
    throw this.#isLastChunk ? this.#error(this.#at, "this string never ends") : INCOMPLETE;
  }

  #reserve(length: number): Uint8Array {
    if (length > this.#scratch.length) this.#scratch = new Uint8Array(length * 2);
    return this.#scratch;
  }

  #skipWord(): number {
    const bytes = this.#bytes;
    let at = this.#at;
    while (IS_WORD[bytes[at]] === 1) at++;
    return this.#at = at;
  }

  #readWord(): string {
    const start = this.#at;
    const end = this.#skipWord();
    let word = "";
    for (let at = start; at < end; at++) word += String.fromCharCode(this.#bytes[at]);
    return word;
  }

  #expect(byte: number): void {
    if (this.#peek() !== byte) throw this.#unexpected(`"${String.fromCharCode(byte)}"`);
    this.#at++;
  }

  /** Moves to the next byte that is neither space nor comment, and gives it; 0 at the end. */
  #peek(): number {
    const byte = this.#bytes[this.#at];
    return byte > SPACE && byte !== SLASH ? byte : this.#skipBlanks();
  }

  #skipBlanks(): number {
    const bytes = this.#bytes;
    for (let at = this.#at;; at++) {
      const byte = bytes[at];
      if (byte === SPACE || byte >= 9 && byte <= 13) continue;
      if (byte === SLASH && bytes[at + 1] === SLASH) at = bytes.indexOf(NEWLINE, at);
      else if (byte === SLASH && bytes[at + 1] === STAR) at = this.#commentEnd(at);
      else {
        this.#at = at;
        return byte;
      }
    }
  }

  #commentEnd(start: number): number {
    const bytes = this.#bytes;
    for (let at = start + 3; at < this.#input.end; at++) if (bytes[at] === SLASH && bytes[at - 1] === STAR) return at;
    throw this.#isLastChunk ? this.#error(start, "this comment never ends") : INCOMPLETE;
  }

  #unexpected(wanted: string): UserError | symbol {
    if (this.#at === this.#input.end) {
      return this.#isLastChunk ? this.#error(this.#statement, "the file ends in this statement") : INCOMPLETE;
    }
    const byte = this.#bytes[this.#at];
    const found = byte > SPACE && byte < 127 ? `"${String.fromCharCode(byte)}"` : `byte 0x${byte.toString(16)}`;
    return this.#error(this.#at, `expected ${wanted}, found ${found}`);
  }

  #error(offset: number, message: string): UserError {
    const { line, column } = this.#input.position(offset);
    return new UserError(`${this.#path}:${line}:${column}: ${message}`);
  }
}

function writeDecimal(target: Uint8Array, at: number, value: number): number {
  let end = at + 1;
  for (let rest = value; rest >= 10; rest = rest / 10 | 0) end++;
  for (let digit = end - 1, rest = value; digit >= at; digit--, rest = rest / 10 | 0) target[digit] = ZERO + rest % 10;
  return end;
}
