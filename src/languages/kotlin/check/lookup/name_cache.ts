/** Keeps an answer for each name in each holder, such as a class or a file. */
export class NameCache<Holder extends object, Value> {
  readonly #holders = new WeakMap<Holder, Map<string, Value>>();

  of(holder: Holder): Map<string, Value> {
    let byName = this.#holders.get(holder);
    if (!byName) this.#holders.set(holder, byName = new Map());
    return byName;
  }
}
