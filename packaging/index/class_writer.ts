/** Writes a class file that keeps only what signatures need: no code, and no constant that nothing kept uses. */
import { Buffer } from "node:buffer";
import type { Cursor } from "../../src/languages/jvm/classfile/bytes.ts";
import type { Attributed, ClassFile, Member } from "../../src/languages/jvm/classfile/class_file.ts";
import { type ConstantPool, Tag } from "../../src/languages/jvm/classfile/constant_pool.ts";

/** Debugging aids, and the JDK's notes to its own compiler. */
const UNWANTED_ANNOTATION = /^L(kotlin\/jvm\/internal\/SourceDebugExtension;|jdk\/internal\/|.*\+)/;

/** Kotlin's metadata already says this of every member. */
const NULLABILITY = /^Lorg\/jetbrains\/annotations\/(NotNull|Nullable);/;

/** The class with these members, which may come from other versions of it. */
export function writeSignatures(file: ClassFile, fields: readonly Member[], methods: readonly Member[]): Uint8Array {
  return new ClassWriter().write(file, fields, methods);
}

const u2 = (value: number) => [value >> 8 & 0xff, value & 0xff];
const u4 = (value: number) => [...u2(value >>> 16), ...u2(value)];
const counted = (items: readonly number[][]) => [...u2(items.length), ...items.flat()];

class ClassWriter {
  readonly #entries: Uint8Array[] = [];
  readonly #indexes = new Map<string, number>();
  #count = 1;

  write(file: ClassFile, fields: readonly Member[], methods: readonly Member[]): Uint8Array {
    const files = new Set([file, ...[...fields, ...methods].map((member) => member.file)]);
    const body = [
      u2(file.access),
      this.#class(file.name),
      file.superName ? this.#class(file.superName) : u2(0),
      counted(file.interfaceNames.map((name) => this.#class(name))),
      counted(fields.map((field) => this.#member(field))),
      counted(methods.map((method) => this.#member(method))),
      counted([...this.#attributes(file), ...this.#innerClasses(file, files)]),
    ].flat();
    return Buffer.concat([
      file.bytes.subarray(0, 8),
      Buffer.from(u2(this.#count)),
      ...this.#entries,
      Buffer.from(body),
    ]);
  }

  #member(member: Member): number[] {
    const { access, name, descriptor } = member;
    return [u2(access), this.#text(name), this.#text(descriptor), counted(this.#attributes(member))].flat();
  }

  #attributes(holder: Attributed): number[][] {
    const { pool } = holder.file;
    const constant = (cursor: Cursor) => this.#copy(pool, cursor.u2());
    const classes = (cursor: Cursor) => counted(cursor.list(() => constant(cursor)));
    const annotations = (cursor: Cursor) => {
      const kept = this.#annotations(cursor, pool);
      return kept.length > 0 ? counted(kept) : undefined;
    };
    const parameterAnnotations = (cursor: Cursor) => {
      const kept = Array.from({ length: cursor.u1() }, () => this.#annotations(cursor, pool));
      return kept.some((list) => list.length > 0) ? [kept.length, ...kept.flatMap(counted)] : undefined;
    };
    const copiers: Record<string, (cursor: Cursor) => number[] | undefined> = {
      Signature: constant,
      ConstantValue: constant,
      Exceptions: classes,
      PermittedSubclasses: classes,
      RuntimeVisibleAnnotations: annotations,
      RuntimeInvisibleAnnotations: annotations,
      RuntimeVisibleParameterAnnotations: parameterAnnotations,
      RuntimeInvisibleParameterAnnotations: parameterAnnotations,
      AnnotationDefault: (cursor) => this.#value(cursor, pool),
    };
    return Object.entries(copiers).flatMap(([name, copy]) => {
      const cursor = holder.attribute(name), contents = cursor && copy(cursor);
      return contents ? [this.#attribute(name, contents)] : [];
    });
  }

  #attribute(name: string, contents: number[]): number[] {
    return [...this.#text(name), ...u4(contents.length), ...contents];
  }

  /** Local classes that only code mentions are left out. */
  #innerClasses(file: ClassFile, files: ReadonlySet<ClassFile>): number[][] {
    const nestings = new Map([...files].reverse().flatMap((version) => [...version.nestings]));
    const rows = [...nestings].filter(([name, { outer }]) => outer || name === file.name)
      .map(([name, { outer, simpleName, access }]) =>
        [this.#class(name), outer ? this.#class(outer) : u2(0), this.#text(simpleName), u2(access)].flat()
      );
    return rows.length > 0 ? [this.#attribute("InnerClasses", counted(rows))] : [];
  }

  #annotations(cursor: Cursor, pool: ConstantPool): number[][] {
    return cursor.list(() => {
      const type = pool.text(cursor.u2());
      cursor.at -= 2;
      const isWanted = !UNWANTED_ANNOTATION.test(type) && !NULLABILITY.test(type);
      // A writer of its own takes the constants of an annotation that is dropped.
      const annotation = (isWanted ? this : new ClassWriter()).#annotation(cursor, pool);
      return isWanted ? [annotation] : [];
    }).flat();
  }

  #annotation(cursor: Cursor, pool: ConstantPool): number[] {
    const type = this.#copy(pool, cursor.u2());
    return [...type, ...counted(cursor.list(() => [...this.#copy(pool, cursor.u2()), ...this.#value(cursor, pool)]))];
  }

  #value(cursor: Cursor, pool: ConstantPool): number[] {
    const tag = cursor.u1();
    switch (String.fromCharCode(tag)) {
      case "@":
        return [tag, ...this.#annotation(cursor, pool)];
      case "[":
        return [tag, ...counted(cursor.list(() => this.#value(cursor, pool)))];
      case "e":
        return [tag, ...this.#copy(pool, cursor.u2()), ...this.#copy(pool, cursor.u2())];
      default:
        return [tag, ...this.#copy(pool, cursor.u2())];
    }
  }

  #copy(pool: ConstantPool, index: number): number[] {
    const entry = pool.entry(index), [tag] = entry;
    const refersToText = tag === Tag.Class || tag === Tag.String;
    return this.#intern(refersToText ? Uint8Array.of(tag, ...this.#copy(pool, entry[1] << 8 | entry[2])) : entry);
  }

  #class(name: string): number[] {
    return this.#intern(Uint8Array.of(Tag.Class, ...this.#text(name)));
  }

  #text(text: string): number[] {
    const bytes = Buffer.from(text);
    return this.#intern(Buffer.concat([Uint8Array.of(Tag.Utf8, ...u2(bytes.length)), bytes]));
  }

  #intern(entry: Uint8Array): number[] {
    const key = Buffer.from(entry).toString("latin1");
    let index = this.#indexes.get(key);
    if (index === undefined) {
      this.#indexes.set(key, index = this.#count);
      this.#entries.push(entry);
      this.#count += entry[0] === Tag.Long || entry[0] === Tag.Double ? 2 : 1;
    }
    return u2(index);
  }
}
