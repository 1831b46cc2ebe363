import { enlarged, putLabel, putUtf8 } from "./encoding.ts";
import type { Label } from "./label.ts";

/** A key under construction. Text is escaped, so it can never pass for an embedded label. */
export interface KeyBuilder {
  text(text: string): KeyBuilder;
  /** Embeds a label of the same domain, as `{#4}`. */
  label(label: Label): KeyBuilder;
  /** Embeds labels with `separator` between them. */
  labels(labels: readonly Label[], separator: string): KeyBuilder;
  /** Ends the key and looks up its label. The builder must not be used again. */
  intern<Tag extends string>(): Label<Tag>;
}

/** Gives a finished key its label. */
export interface KeyInterner {
  intern(key: Key): number;
}

/** The characters that have a meaning in a key, and how CodeQL spells them there. */
const ESCAPES = new Map(
  Object.entries({ "&": "&amp;", "{": "&lbrace;", "}": "&rbrace;", '"': "&quot;", "@": "&commat;", "#": "&num;" }),
);
/** Marks those characters with the bit that also marks all that are not ASCII. */
const SPECIAL = Uint8Array.from({ length: 0x80 }, (_, code) => ESCAPES.has(String.fromCharCode(code)) ? 0x80 : 0);
/** Always free past the end of a key's text: room for one label, and for padding. */
const SLACK = 32;

/** A key as the bytes that TRAP spells it with, so that no string is ever built. */
export class Key implements KeyBuilder {
  #view = new DataView(new ArrayBuffer(256));
  /** The same bytes, to hash and compare four at a time. Once interned, the last word is padded with zeros. */
  words = new Int32Array(this.#view.buffer);
  #bytes = new Uint8Array(this.#view.buffer);
  length = 0;
  readonly #interner: KeyInterner;

  /** `depth` is how many other keys are under construction around this one. */
  constructor(interner: KeyInterner, readonly depth: number) {
    this.#interner = interner;
  }

  text(text: string): this {
    const start = this.length;
    const count = text.length;
    if (count === 0) return this;
    this.#reserve(count);
    const bytes = this.#bytes;
    let seen = 0;
    for (let i = 0; i < count; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit | SPECIAL[unit & 0x7f];
      bytes[start + i] = unit;
    }
    if (seen > 0x7f) return this.#anyText(text);
    this.length = start + count;
    return this;
  }

  label(label: Label): this {
    const view = this.#reserve(0);
    view.setUint8(this.length, 0x7b);
    this.length = putLabel(view, this.length + 1, label);
    view.setUint8(this.length - 1, 0x7d); // `}` over the comma
    return this;
  }

  labels(labels: readonly Label[], separator: string): this {
    for (let i = 0; i < labels.length; i++) (i === 0 ? this : this.text(separator)).label(labels[i]);
    return this;
  }

  intern<Tag extends string>(): Label<Tag> {
    this.#view.setInt32(this.length, 0);
    return this.#interner.intern(this) as Label<Tag>;
  }

  #anyText(text: string): this {
    const escaped = text.replace(/[&{}"@#]/g, (character) => ESCAPES.get(character)!);
    this.length = putUtf8(this.#reserve(escaped.length * 3), this.length, escaped);
    return this;
  }

  #reserve(bytes: number): DataView {
    if (this.length + bytes + SLACK > this.words.length << 2) this.#grow(this.length + bytes + SLACK);
    return this.#view;
  }

  #grow(needed: number): void {
    this.#view = enlarged(this.#view, needed * 4);
    this.words = new Int32Array(this.#view.buffer);
    this.#bytes = new Uint8Array(this.#view.buffer);
  }
}
