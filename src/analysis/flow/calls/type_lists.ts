import type { TypeId } from "../ir/instructions.ts";

/** Distinct types, whose prefixes are the lists of some values. It only grows. */
export class Trunk {
  /** The trunks that part from this one, by the length that they have in common with it and their next type. */
  #branches: Map<string, Trunk> | undefined;

  constructor(readonly types: TypeId[] = []) {}

  /** The trunk that begins with the first `length` types of this one, and then `type`. */
  after(length: number, type: TypeId): Trunk {
    if (length === this.types.length) this.types.push(type);
    if (this.types[length] === type) return this;
    const key = `${length} ${type}`;
    let branch = (this.#branches ??= new Map()).get(key);
    if (!branch) this.#branches.set(key, branch = new Trunk([...this.types.slice(0, length), type]));
    return branch;
  }
}

/**
 * A growing list of distinct types. Each function value that is put in any collection comes out of every one, so a
 * large program has very many long lists that grow alike. Those with one root share their memory while they do.
 */
export class TypeList {
  #trunk: Trunk;
  #length = 0;

  constructor(root: Trunk) {
    this.#trunk = root;
  }

  get length(): number {
    return this.#length;
  }

  has(type: TypeId): boolean {
    const { types } = this.#trunk;
    if (this.#length < types.length && types[this.#length] === type) return false;
    const index = types.indexOf(type);
    return index >= 0 && index < this.#length;
  }

  /** Adds a type that it does not have. */
  add(type: TypeId): void {
    this.#trunk = this.#trunk.after(this.#length++, type);
  }

  from(start: number): TypeId[] {
    return this.#trunk.types.slice(start, this.#length);
  }
}
