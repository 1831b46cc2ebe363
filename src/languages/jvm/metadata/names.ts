/** The tables that metadata's numbers for names point into. A wrong number is reported, and gives an empty name. */
import { interned } from "../../../platform/interned.ts";
import type { DamageListener } from "../classfile/bytes.ts";
import type { Message } from "./protobuf.ts";

export interface Names {
  string(index: number | undefined): string;
  /** A local class, which no other code can name, has no id. */
  classId(index: number | undefined): string | undefined;
}

function missing(onDamage: DamageListener): string {
  onDamage("its Kotlin metadata refers to a name that it lacks");
  return "";
}

const NUMBERS = ["Byte", "Double", "Float", "Int", "Long", "Short", "Boolean", "Char"];

/** Names that the format gives a number of their own, in its order. */
const PREDEFINED = [
  ...["Any", "Nothing", "Unit", "Throwable", "Number", ...NUMBERS, "CharSequence", "String", "Comparable", "Enum"],
  ...["Array", ...NUMBERS.map((name) => `${name}Array`), "Cloneable", "Annotation"],
  ...["Iterable", "Collection", "List", "Set", "Map"].flatMap(bothViews),
  ...["collections/Map.Entry", "collections/MutableMap.MutableEntry"],
  ...["Iterator", "ListIterator"].flatMap(bothViews),
].map((name) => `kotlin/${name}`);

function bothViews(name: string): string[] {
  return [`collections/${name}`, `collections/Mutable${name}`];
}

const enum TableField {
  Records = 1,
  LocalNames = 5,
}

const enum RecordField {
  Range = 1,
  Predefined = 2,
  Operation = 3,
  Substring = 4,
  Replace = 5,
  Text = 6,
}

const enum Operation {
  BinaryNameToId = 1,
  DescriptorToId = 2,
}

/** A class file's: the strings of the annotation's `d2`, each with a record of how to derive the name from it. */
export class ClassFileNames implements Names {
  readonly #records: Message[] = [];
  readonly #locals: readonly number[];
  readonly #known: (string | undefined)[];
  readonly #raw: (index: number) => string;
  readonly #onDamage: DamageListener;

  constructor(table: Message, count: number, raw: (index: number) => string) {
    for (const record of table.messages(TableField.Records)) {
      const end = Math.min(count, this.#records.length + (record.int(RecordField.Range) ?? 1));
      while (this.#records.length < end) this.#records.push(record);
    }
    this.#locals = table.ints(TableField.LocalNames);
    this.#known = new Array(count);
    this.#raw = raw;
    this.#onDamage = table.source.onDamage;
  }

  string(index = -1): string {
    if (index < 0 || index >= this.#known.length) return missing(this.#onDamage);
    return this.#known[index] ??= interned(this.#derive(index, this.#records[index]));
  }

  classId(index = -1): string | undefined {
    return this.#locals.includes(index) ? undefined : this.string(index);
  }

  #derive(index: number, record: Message | undefined): string {
    if (!record) return this.#raw(index);
    let text = record.text(RecordField.Text) ?? PREDEFINED[record.int(RecordField.Predefined) ?? -1] ??
      this.#raw(index);
    if (record.has(RecordField.Substring)) {
      const [start, end] = record.ints(RecordField.Substring);
      text = text.slice(start, end);
    }
    if (record.has(RecordField.Replace)) {
      const [from, to] = record.ints(RecordField.Replace);
      text = text.replaceAll(String.fromCharCode(from), () => String.fromCharCode(to));
    }
    const operation = record.int(RecordField.Operation);
    if (operation === Operation.DescriptorToId) return text.slice(1, -1).replaceAll("$", ".");
    return operation === Operation.BinaryNameToId ? text.replaceAll("$", ".") : text;
  }
}

const enum QualifiedField {
  Parent = 1,
  ShortName = 2,
  Kind = 3,
}

const PACKAGE_KIND = 1;

/** Those of built-ins and module files: a table of strings, and one of qualified names as parent and last part. */
export class TableNames implements Names {
  readonly #strings: readonly Message[];
  readonly #qualified: readonly Message[];
  readonly #knownStrings: (string | undefined)[] = [];
  readonly #knownIds: (string | undefined)[] = [];
  readonly #onDamage: DamageListener;

  constructor(holder: Message, stringsField: number, qualifiedField: number) {
    this.#strings = holder.message(stringsField)?.messages(1) ?? [];
    this.#qualified = holder.message(qualifiedField)?.messages(1) ?? [];
    this.#onDamage = holder.source.onDamage;
  }

  string(index = -1): string {
    return this.#knownStrings[index] ??= interned(this.#strings[index]?.asText() ?? missing(this.#onDamage));
  }

  classId(index = -1): string {
    return this.#knownIds[index] ??= interned(this.#qualifiedName(index));
  }

  #qualifiedName(index: number): string {
    let name = "";
    for (let at = index;;) {
      const entry = this.#qualified[at];
      if (!entry) return missing(this.#onDamage);
      const separator = at === index
        ? ""
        : (entry.int(QualifiedField.Kind) ?? PACKAGE_KIND) === PACKAGE_KIND
        ? "/"
        : ".";
      name = this.string(entry.int(QualifiedField.ShortName)) + separator + name;
      const parent = entry.int(QualifiedField.Parent) ?? -1;
      // A parent always comes first, which also rules out a cycle.
      if (parent < 0 || parent >= at) return name;
      at = parent;
    }
  }
}
