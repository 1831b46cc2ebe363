import type { Entities } from "./entities.ts";

/** Decimal labels below this are looked up in an array. */
export const MAX_NUMBERED_LABEL = 1 << 24;

/** A label without its `#`: a small number, or any other name. */
export type LabelName = number | string;

const encoder = new TextEncoder();

/** What labels and `*` mean at some point of one TRAP file. */
export class LabelScope {
  readonly #entities: Entities;
  #numbered = new Int32Array(1 << 14);
  #highest = 0;
  readonly #named = new Map<string, number>();
  /** The entities of the open `.push` sections, and how many `*` each has had in this file. */
  readonly #sections: number[] = [];
  readonly #freshInSection = new Map<number, number>();

  constructor(entities: Entities) {
    this.#entities = entities;
  }

  /** Forgets everything, for the next file. */
  clear(): void {
    this.#numbered.fill(0, 0, this.#highest + 1);
    this.#highest = 0;
    this.#named.clear();
    this.#sections.length = 0;
    this.#freshInSection.clear();
  }

  /** A label's entity, or 0 if it has not been defined. */
  get(label: LabelName): number {
    if (typeof label === "string") return this.#named.get(label) ?? 0;
    return label <= this.#highest ? this.#numbered[label] : 0;
  }

  set(label: LabelName, entity: number): void {
    if (typeof label === "string") return void this.#named.set(label, entity);
    if (label >= this.#numbered.length) {
      const grown = new Int32Array(label * 2);
      grown.set(this.#numbered);
      this.#numbered = grown;
    }
    this.#numbered[label] = entity;
    if (label > this.#highest) this.#highest = label;
  }

  /** The entity for a `*`. Several files may repeat a `.push` section, so its nth `*` is the same entity in each. */
  fresh(): number {
    if (this.#sections.length === 0) return this.#entities.fresh();
    const section = this.#sections.at(-1)!;
    const ordinal = (this.#freshInSection.get(section) ?? 0) + 1;
    this.#freshInSection.set(section, ordinal);
    const key = encoder.encode(`.push {#${section}} *${ordinal}`);
    return this.#entities.keyed(key, key.length);
  }

  push(section: number): void {
    this.#sections.push(section);
  }

  /** False if no section is open. */
  pop(): boolean {
    return this.#sections.pop() !== undefined;
  }
}
