/** A class file's outline. Reading it checks every length; what the attributes hold is left until it is asked for. */
import { Cursor, FormatError } from "./bytes.ts";
import { ConstantPool } from "./constant_pool.ts";

export const enum Access {
  Public = 0x1,
  Private = 0x2,
  Protected = 0x4,
  Static = 0x8,
  Final = 0x10,
  Synchronized = 0x20,
  Volatile = 0x40,
  Bridge = 0x40,
  Transient = 0x80,
  Varargs = 0x80,
  Native = 0x100,
  Interface = 0x200,
  Abstract = 0x400,
  Synthetic = 0x1000,
  Annotation = 0x2000,
  Enum = 0x4000,
}

/** A row of the `InnerClasses` attribute. Local and anonymous classes have no outer class there. */
export interface Nesting {
  readonly outer: string | undefined;
  readonly simpleName: string;
  readonly access: number;
}

/** A class, field or method: whatever has attributes. */
export abstract class Attributed {
  abstract readonly file: ClassFile;
  protected abstract readonly attributesAt: number;

  /** The contents of the attribute of this name. */
  attribute(name: string): Cursor | undefined {
    const { bytes, pool } = this.file;
    const cursor = new Cursor(bytes, this.attributesAt, bytes.length);
    for (let count = cursor.u2(); count > 0; count--) {
      const found = pool.text(cursor.u2()) === name;
      const start = cursor.skip(cursor.u4());
      if (found) return new Cursor(bytes, start, cursor.at);
    }
    return undefined;
  }

  /** The generic signature, where the descriptor does not say everything. */
  get signature(): string | undefined {
    const cursor = this.attribute("Signature");
    return cursor && this.file.pool.text(cursor.u2());
  }

  /** The binary names in an attribute that lists classes, such as `Exceptions`. */
  classList(attribute: string): string[] {
    const cursor = this.attribute(attribute);
    return cursor?.list(() => this.file.pool.className(cursor.u2())) ?? [];
  }
}

export class Member extends Attributed {
  readonly access: number;
  readonly name: string;
  readonly #descriptorIndex: number;
  protected readonly attributesAt: number;

  constructor(readonly file: ClassFile, at: number) {
    super();
    const { bytes, pool } = file;
    this.access = bytes[at] << 8 | bytes[at + 1];
    this.name = pool.text(bytes[at + 2] << 8 | bytes[at + 3]);
    this.#descriptorIndex = bytes[at + 4] << 8 | bytes[at + 5];
    this.attributesAt = at + 6;
  }

  get descriptor(): string {
    return this.file.pool.text(this.#descriptorIndex);
  }
}

const MAGIC = 0xcafebabe;
const MAX_NESTING = 64;

/** The constructor and every accessor throw a `FormatError` where the file is damaged. */
export class ClassFile extends Attributed {
  readonly file: ClassFile = this;
  readonly pool: ConstantPool;
  readonly access: number;
  /** The binary name, such as `java/util/Map$Entry`. */
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaceNames: readonly string[];
  protected readonly attributesAt: number;
  readonly #fieldPositions: number[];
  readonly #methodPositions: number[];
  #fields: readonly Member[] | undefined;
  #methods: readonly Member[] | undefined;
  #positionsByName: Map<string, number[]> | undefined;
  #nestings: Map<string, Nesting> | undefined;

  constructor(readonly bytes: Uint8Array) {
    super();
    const cursor = new Cursor(bytes, 0, bytes.length);
    if (bytes.length < 4 || cursor.u4() !== MAGIC) throw new FormatError("it is not a class file");
    cursor.skip(4);
    const pool = this.pool = new ConstantPool(cursor);
    this.access = cursor.u2();
    this.name = pool.className(cursor.u2());
    const superIndex = cursor.u2();
    this.superName = superIndex ? pool.className(superIndex) : undefined;
    this.interfaceNames = cursor.list(() => pool.className(cursor.u2()));
    this.#fieldPositions = locateMembers(cursor);
    this.#methodPositions = locateMembers(cursor);
    this.attributesAt = cursor.at;
    skipAttributes(cursor);
  }

  get fields(): readonly Member[] {
    return this.#fields ??= this.#fieldPositions.map((at) => new Member(this, at));
  }

  get methods(): readonly Member[] {
    return this.#methods ??= this.#methodPositions.map((at) => new Member(this, at));
  }

  /** The field or method, found without reading the others. */
  member(name: string, descriptor: string): Member | undefined {
    const textAt = (at: number) => this.pool.text(this.bytes[at] << 8 | this.bytes[at + 1]);
    this.#positionsByName ??= Map.groupBy(this.#fieldPositions.concat(this.#methodPositions), (at) => textAt(at + 2));
    const at = this.#positionsByName.get(name)?.find((at) => textAt(at + 4) === descriptor);
    return at === undefined ? undefined : new Member(this, at);
  }

  /** Every nested class that this file mentions, by binary name. */
  get nestings(): ReadonlyMap<string, Nesting> {
    if (this.#nestings) return this.#nestings;
    const cursor = this.attribute("InnerClasses");
    return this.#nestings = new Map(
      cursor?.list(() => {
        const name = this.pool.className(cursor.u2());
        const outer = cursor.u2(), simpleName = cursor.u2();
        return [name, {
          outer: outer && simpleName ? this.pool.className(outer) : undefined,
          simpleName: simpleName ? this.pool.text(simpleName) : "",
          access: cursor.u2(),
        }];
      }),
    );
  }

  /** `java/util/Map.Entry` for `java/util/Map$Entry`. A `$` may also be part of a name: only this file can tell. */
  classId(binaryName: string): string {
    if (!binaryName.includes("$")) return binaryName;
    let suffix = "";
    for (let depth = 0; depth < MAX_NESTING; depth++) {
      const nesting = this.nestings.get(binaryName);
      if (nesting?.outer === undefined) return binaryName + suffix;
      suffix = `.${nesting.simpleName}${suffix}`;
      binaryName = nesting.outer;
    }
    throw new FormatError(`${binaryName} is nested in itself`);
  }
}

function locateMembers(cursor: Cursor): number[] {
  const positions: number[] = [];
  for (let count = cursor.u2(); count > 0; count--) {
    positions.push(cursor.skip(6));
    skipAttributes(cursor);
  }
  return positions;
}

function skipAttributes(cursor: Cursor): void {
  const { bytes, end } = cursor;
  let count = cursor.u2(), at = cursor.at;
  for (; count > 0 && at <= end; count--) {
    at += 6 + ((bytes[at + 2] << 24 | bytes[at + 3] << 16 | bytes[at + 4] << 8 | bytes[at + 5]) >>> 0);
  }
  cursor.skip(at - cursor.at);
}
