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

/** A key as a sequence of units, each a UTF-16 code unit or a negated label, so that no string is ever built. */
export class Key implements KeyBuilder {
  units = new Int32Array(128);
  length = 0;
  /** Of the units alone, so it does not depend on how the text was cut up. */
  hash = 0;
  readonly #interner: KeyInterner;

  /** `depth` is how many other keys are under construction around this one. */
  constructor(interner: KeyInterner, readonly depth: number) {
    this.#interner = interner;
  }

  restart(): this {
    this.length = this.hash = 0;
    return this;
  }

  text(text: string): this {
    const start = this.length;
    const count = text.length;
    if (start + count > this.units.length) this.#grow(start + count);
    const units = this.units;
    let hash = this.hash;
    for (let i = 0; i < count; i++) {
      const unit = text.charCodeAt(i);
      units[start + i] = unit;
      hash = mix(hash, unit);
    }
    this.hash = hash;
    this.length = start + count;
    return this;
  }

  label(label: Label): this {
    if (!(label > 0)) throw new RangeError(`cannot put ${label} in a key: expected a label`);
    if (this.length === this.units.length) this.#grow(this.length);
    this.units[this.length++] = -label;
    this.hash = mix(this.hash, -label);
    return this;
  }

  labels(labels: readonly Label[], separator: string): this {
    for (let i = 0; i < labels.length; i++) (i === 0 ? this : this.text(separator)).label(labels[i]);
    return this;
  }

  intern<Tag extends string>(): Label<Tag> {
    return this.#interner.intern(this) as Label<Tag>;
  }

  #grow(size: number): void {
    const units = new Int32Array(size * 2);
    units.set(this.units);
    this.units = units;
  }
}

function mix(hash: number, unit: number): number {
  return Math.imul(hash, 0x01000193) ^ unit;
}
