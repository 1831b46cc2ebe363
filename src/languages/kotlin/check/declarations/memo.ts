/** Keeps a result for each key. Work that needs its own result gets nothing, which ends a cycle of inferred types. */
export class Memo<Key extends object, Value> {
  readonly #results = new WeakMap<Key, Value | undefined>();

  get(key: Key, compute: () => Value | undefined): Value | undefined {
    if (this.#results.has(key)) return this.#results.get(key);
    this.#results.set(key, undefined);
    try {
      const value = compute();
      this.#results.set(key, value);
      return value;
    } catch (fault) {
      this.#results.delete(key);
      throw fault;
    }
  }
}
