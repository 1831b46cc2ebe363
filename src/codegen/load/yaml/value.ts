import { refuse, refuseUnknown } from "../../schema/schema_error.ts";

/** A part of a YAML document, and the words that lead a reader to it. An absent or empty value reads as empty. */
export class YamlValue {
  constructor(readonly value: unknown, readonly where: string) {}

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  /** The entries of a mapping whose keys the author chooses. Each is placed as `what KEY` after `parent`. */
  entries(what: string, parent: string): [string, YamlValue][] {
    return Object.entries(this.#mapping()).map((
      [key, value],
    ) => [key, new YamlValue(value, `${parent} ${what} ${key}`)]);
  }

  /** The values of a mapping that may have only these keys. */
  fields<const Key extends string>(keys: readonly Key[]): Record<Key, YamlValue> {
    const mapping = this.#mapping();
    for (const key of Object.keys(mapping)) if (!keys.includes(key as Key)) refuseUnknown(this.where, "key", key, keys);
    const entries = keys.map((key) => [key, new YamlValue(mapping[key], `${this.where}: ${key}`)]);
    return Object.fromEntries(entries);
  }

  /** The items of a list. One item may stand without brackets. */
  list(): YamlValue[] {
    if (this.isAbsent) return [];
    return (Array.isArray(this.value) ? this.value : [this.value]).map((item) => new YamlValue(item, this.where));
  }

  strings(): string[] {
    return this.list().map((item) => item.string());
  }

  /** A list of words from a fixed set. */
  words<Word extends string>(what: string, known: readonly Word[]): Word[] {
    return this.strings().map((text) =>
      known.find((word) => word === text) ?? refuseUnknown(this.where, what, text, known)
    );
  }

  string(): string {
    return typeof this.value === "string" ? this.value : this.#expected("text");
  }

  optionalString(): string | undefined {
    return this.isAbsent ? undefined : this.string();
  }

  flag(): boolean {
    return this.isAbsent ? false : typeof this.value === "boolean" ? this.value : this.#expected("true or false");
  }

  integer(): number {
    return typeof this.value === "number" && (this.value | 0) === this.value
      ? this.value
      : this.#expected("an integer");
  }

  #mapping(): Record<string, unknown> {
    if (this.isAbsent) return {};
    if (typeof this.value !== "object" || Array.isArray(this.value)) this.#expected("a mapping of `key: value` lines");
    return this.value as Record<string, unknown>;
  }

  #expected(wanted: string): never {
    const { value } = this;
    const shape = Array.isArray(value) ? "a list" : typeof value === "object" ? "a mapping" : JSON.stringify(value);
    refuse(this.where, `write ${wanted} here${this.isAbsent ? "" : `, not ${shape}`}`);
  }
}
