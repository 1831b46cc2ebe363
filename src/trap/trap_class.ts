import type { TrapDomain } from "./domain.ts";
import type { Label } from "./label.ts";

/** A final class of a schema. Generated code makes one for each, and `Entry` is the type of its properties. */
export class TrapClass<Tag extends string, Entry> {
  readonly #keyPrefix: string;
  readonly #writeRows: (trap: TrapDomain, id: Label<Tag>, entry: Entry) => void;

  constructor(name: string, writeRows: (trap: TrapDomain, id: Label<Tag>, entry: Entry) => void) {
    this.#keyPrefix = `${name}_`;
    this.#writeRows = writeRows;
  }

  /** A new label, for an instance that must be referred to before it is emitted. */
  fresh(trap: TrapDomain): Label<Tag> {
    return trap.fresh();
  }

  /** The label whose key is the class's name, `_`, and these texts and labels run together: `@"ModuleDecl_main"`. */
  keyed(trap: TrapDomain, ...parts: readonly (string | Label)[]): Label<Tag> {
    const key = trap.key(this.#keyPrefix);
    for (const part of parts) typeof part === "string" ? key.text(part) : key.label(part);
    return key.intern();
  }

  /** Writes the rows of an instance, under a fresh label unless one is given, and returns its label. */
  emit(trap: TrapDomain, entry: Entry, id: Label<Tag> = trap.fresh()): Label<Tag> {
    this.#writeRows(trap, id, entry);
    return id;
  }
}
