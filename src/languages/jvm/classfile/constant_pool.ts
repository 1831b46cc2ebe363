import type { Constant } from "../model/annotations.ts";
import { Cursor, decodeText, FormatError, viewOf } from "./bytes.ts";

export const enum Tag {
  Utf8 = 1,
  Integer = 3,
  Float = 4,
  Long = 5,
  Double = 6,
  Class = 7,
  String = 8,
  InterfaceMethod = 11,
}

/** The length of each kind of entry after its tag; for text, of its length field. Zero marks an unknown tag. */
const ENTRY_SIZES = new Uint8Array([0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2]);

/** A class file's constants, located up front and decoded on demand. A wrong index is a `FormatError`. */
export class ConstantPool {
  readonly #bytes: Uint8Array;
  /** Where each entry's tag stands. */
  readonly #positions: Int32Array;
  readonly #texts: (string | undefined)[];

  /** Reads from the pool's count, and leaves the cursor after its last entry. */
  constructor(cursor: Cursor) {
    const count = cursor.u2();
    const bytes = this.#bytes = cursor.bytes;
    const positions = this.#positions = new Int32Array(count);
    this.#texts = new Array(count);
    let at = cursor.at;
    for (let index = 1; index < count && at < cursor.end; index++) {
      const tag = bytes[at];
      positions[index] = at;
      if (tag === Tag.Utf8) at += 3 + (bytes[at + 1] << 8 | bytes[at + 2]);
      else if (ENTRY_SIZES[tag]) at += 1 + ENTRY_SIZES[tag];
      else throw new FormatError(`constant ${index} has the unknown tag ${tag}`);
      if (tag === Tag.Long || tag === Tag.Double) index++;
    }
    cursor.skip(at - cursor.at);
  }

  text(index: number): string {
    const known = this.#texts[index];
    if (known !== undefined) return known;
    const start = this.#contents(index, Tag.Utf8) + 2;
    return this.#texts[index] = decodeText(this.#bytes, start, start + this.#u2(start - 2));
  }

  /** A text's bytes, undecoded. */
  textBytes(index: number): Uint8Array {
    const start = this.#contents(index, Tag.Utf8) + 2;
    return this.#bytes.subarray(start, start + this.#u2(start - 2));
  }

  /** A binary name such as `java/util/Map$Entry`. */
  className(index: number): string {
    return this.text(this.#u2(this.#contents(index, Tag.Class)));
  }

  integer(index: number): number {
    const at = this.#contents(index, Tag.Integer);
    return this.#u2(at) << 16 | this.#u2(at + 2);
  }

  /** The value of a field or annotation element, whose descriptor tells what an integer entry means. */
  constant(index: number, descriptor: string): Constant {
    switch (descriptor) {
      case "Z":
        return { kind: "boolean", value: this.integer(index) !== 0 };
      case "C":
        return { kind: "char", value: String.fromCharCode(this.integer(index)) };
      case "B":
        return { kind: "byte", value: this.integer(index) };
      case "S":
        return { kind: "short", value: this.integer(index) };
      case "I":
        return { kind: "int", value: this.integer(index) };
      case "J":
        return { kind: "long", value: viewOf(this.#bytes).getBigInt64(this.#contents(index, Tag.Long)) };
      case "F":
        return { kind: "float", value: viewOf(this.#bytes).getFloat32(this.#contents(index, Tag.Float)) };
      case "D":
        return { kind: "double", value: viewOf(this.#bytes).getFloat64(this.#contents(index, Tag.Double)) };
      default:
        return { kind: "string", value: this.text(this.#u2(this.#contents(index, Tag.String))) };
    }
  }

  isInterfaceMethod(index: number): boolean {
    return this.#positions[index] > 0 && this.#bytes[this.#positions[index]] === Tag.InterfaceMethod;
  }

  /** A whole text, number, class or string entry, its tag first. */
  entry(index: number): Uint8Array {
    const at = this.#positions[index], tag = this.#bytes[at];
    return this.#bytes.subarray(at, at + 1 + ENTRY_SIZES[tag] + (tag === Tag.Utf8 ? this.#u2(at + 1) : 0));
  }

  #contents(index: number, tag: Tag): number {
    const at = this.#positions[index];
    if (!at || this.#bytes[at] !== tag) throw new FormatError(`constant ${index} is missing or of the wrong kind`);
    return at + 1;
  }

  #u2(at: number): number {
    return this.#bytes[at] << 8 | this.#bytes[at + 1];
  }
}
