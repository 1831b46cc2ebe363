/** The `@kotlin.Metadata` annotation of a class file. */
import { skipValue, skipValues } from "../classfile/annotations.ts";
import { type Cursor, FormatError, unlessDamaged } from "../classfile/bytes.ts";
import type { ClassFile } from "../classfile/class_file.ts";
import type { OpenedClass } from "../classfile/describe.ts";
import { ClassFileNames, type Names } from "./names.ts";
import { afterVarint, Message, varintAt } from "./protobuf.ts";

export const enum MetadataKind {
  Class = 1,
  FileFacade = 2,
  MultifilePart = 5,
}

/** The annotation's elements, the arrays as indexes of constants. */
export interface Header {
  readonly kind: number;
  readonly data: readonly number[];
  readonly strings: readonly number[];
}

/** Nothing for a class that kotlinc did not compile. Throws a `FormatError` where the annotation is damaged. */
export function readHeader(file: ClassFile): Header | undefined {
  const cursor = file.attribute("RuntimeVisibleAnnotations");
  for (let count = cursor?.u2() ?? 0; cursor && count > 0; count--) {
    if (file.pool.text(cursor.u2()) === "Lkotlin/Metadata;") return readElements(cursor, file);
    skipValues(cursor);
  }
  return undefined;
}

function readElements(cursor: Cursor, { pool }: ClassFile): Header {
  let kind: number = MetadataKind.Class, data: number[] = [], strings: number[] = [];
  const operand = () => (cursor.skip(1), cursor.u2());
  const operands = () => (cursor.skip(1), cursor.list(operand));
  for (let count = cursor.u2(); count > 0; count--) {
    const name = pool.text(cursor.u2());
    if (name === "k") kind = pool.integer(operand());
    else if (name === "d1") data = operands();
    else if (name === "d2") strings = operands();
    else skipValue(cursor);
  }
  return { kind, data, strings };
}

/** A class's or package part's message, with the names it uses. */
export interface Metadata {
  readonly message: Message;
  readonly names: Names;
}

/** Throws a `FormatError` where there is no message to read. */
export function decodeMetadata({ data, strings }: Header, { file: { pool }, onDamage }: OpenedClass): Metadata {
  const bytes = bytesOfCharacters(data.map((index) => pool.textBytes(index)));
  // A zero marks the only encoding in use since Kotlin 1.0. The table of names follows, its length first.
  const start = afterVarint(bytes, 1), end = start + (varintAt(bytes, 1) >>> 0);
  if (bytes[0] !== 0 || end > bytes.length) throw new FormatError("its Kotlin metadata is malformed");
  const source = { bytes, onDamage };
  const raw = (index: number) => unlessDamaged(onDamage, "", () => pool.text(strings[index]));
  return {
    message: new Message(source, end),
    names: new ClassFileNames(new Message(source, start, end), strings.length, raw),
  };
}

/** Each character stands for one byte, and takes one or two in the class file. */
function bytesOfCharacters(texts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(texts.reduce((total, text) => total + text.length, 0));
  let length = 0;
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      const lead = text[at];
      bytes[length++] = lead < 0x80 ? lead : lead << 6 | text[++at] & 0x3f;
    }
  }
  return bytes.subarray(0, length);
}
