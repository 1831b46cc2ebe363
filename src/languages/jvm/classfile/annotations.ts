/** Reads the annotation attributes (JVMS 4.7.16 to 4.7.22), whatever their retention. */
import type { AnnotationDescription, ValueDescription } from "../java/description.ts";
import { NONE } from "../model/types.ts";
import { type Cursor, FormatError } from "./bytes.ts";
import type { Attributed, ClassFile, Member } from "./class_file.ts";
import { parseType } from "./signatures.ts";

/** Large, and read by other means. */
const COMPILER_DATA = new Set(["Lkotlin/Metadata;", "Lkotlin/jvm/internal/SourceDebugExtension;"]);
const NO_VALUES: ReadonlyMap<string, ValueDescription> = new Map();
const MAX_DEPTH = 64;

export function readAnnotations(target: Attributed): readonly AnnotationDescription[] {
  const annotations: AnnotationDescription[] = [];
  for (const name of ["RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"]) {
    const cursor = target.attribute(name);
    if (cursor) readList(cursor, target.file, annotations);
  }
  return annotations;
}

/** Counted from the last parameter, because compilers disagree on whether the ones they add in front have a row. */
export function readParameterAnnotations(method: Member, fromEnd: number): readonly AnnotationDescription[] {
  const annotations: AnnotationDescription[] = [];
  for (const name of ["RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations"]) {
    const cursor = method.attribute(name);
    if (!cursor) continue;
    for (let left = cursor.u1() - 1; left >= fromEnd; left--) {
      readList(cursor, method.file, left === fromEnd ? annotations : []);
    }
  }
  return annotations;
}

export function readAnnotationDefault(method: Member): ValueDescription | undefined {
  const cursor = method.attribute("AnnotationDefault");
  return cursor && readValue(cursor, method.file, 0);
}

/** An annotation on a field's type, a return type or a parameter's type. */
export interface TypeAnnotation {
  readonly id: string;
  /** Absent for the type of a field or result. */
  readonly parameter: number | undefined;
  /** Steps into the type: `[` an array's component, `*` a wildcard's bound, `0;` the first argument. */
  readonly path: string;
}

const enum Target {
  Field = 0x13,
  Result = 0x14,
  Parameter = 0x16,
}

/** The length of what says which type is meant, for each target that a member's attribute can hold. */
const TARGET_SIZES = new Map([[0x01, 1], [0x12, 2], [0x13, 0], [0x14, 0], [0x15, 0], [0x16, 1], [0x17, 2]]);

export function readTypeAnnotations(member: Member): readonly TypeAnnotation[] {
  let annotations: readonly TypeAnnotation[] = NONE;
  for (const name of ["RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations"]) {
    const cursor = member.attribute(name);
    for (let count = cursor?.u2() ?? 0; cursor && count > 0; count--) {
      const target = cursor.u1(), size = TARGET_SIZES.get(target);
      // Some versions of javac leave annotations of a method's code here, and nothing after them can be found.
      if (size === undefined) break;
      const first = cursor.bytes[cursor.skip(size)];
      let path = "";
      for (let steps = cursor.u1(); steps > 0; steps--) {
        const step = cursor.u1(), argument = cursor.u1();
        path += step === 3 ? `${argument};` : ["[", "", "*"][step];
      }
      const { id } = readAnnotation(cursor, member.file, 0);
      if (target !== Target.Field && target !== Target.Result && target !== Target.Parameter) continue;
      annotations = [...annotations, { id, parameter: target === Target.Parameter ? first : undefined, path }];
    }
  }
  return annotations;
}

/** Passes over an annotation's named values. */
export function skipValues(cursor: Cursor, depth = 0): void {
  for (let count = cursor.u2(); count > 0; count--) {
    cursor.skip(2);
    skipValue(cursor, depth);
  }
}

export function skipValue(cursor: Cursor, depth = 0): void {
  checkDepth(depth);
  const tag = cursor.u1(), operand = cursor.u2();
  if (tag === 0x5b /* [ */) { for (let i = 0; i < operand; i++) skipValue(cursor, depth + 1); }
  else if (tag === 0x40 /* @ */) skipValues(cursor, depth + 1);
  else if (tag === 0x65 /* e */) cursor.skip(2);
}

function readList(cursor: Cursor, file: ClassFile, into: AnnotationDescription[]): void {
  for (let count = cursor.u2(); count > 0; count--) {
    if (COMPILER_DATA.has(file.pool.text(cursor.u2()))) skipValues(cursor);
    else {
      cursor.at -= 2;
      into.push(readAnnotation(cursor, file, 0));
    }
  }
}

function readAnnotation(cursor: Cursor, file: ClassFile, depth: number): AnnotationDescription {
  const id = readClassId(cursor, file);
  const values = cursor.list(() => [file.pool.text(cursor.u2()), readValue(cursor, file, depth)] as const);
  return { id, values: values.length > 0 ? new Map(values) : NO_VALUES };
}

function readClassId(cursor: Cursor, file: ClassFile): string {
  return file.classId(file.pool.text(cursor.u2()).slice(1, -1));
}

function readValue(cursor: Cursor, file: ClassFile, depth: number): ValueDescription {
  checkDepth(depth);
  const tag = String.fromCharCode(cursor.u1());
  switch (tag) {
    case "s":
      return { kind: "string", value: file.pool.text(cursor.u2()) };
    case "e":
      return { kind: "enum", id: readClassId(cursor, file), entry: file.pool.text(cursor.u2()) };
    case "c":
      return { kind: "class", type: parseType(file.pool.text(cursor.u2()), file) };
    case "@":
      return { kind: "annotation", annotation: readAnnotation(cursor, file, depth + 1) };
    case "[":
      return { kind: "array", elements: cursor.list(() => readValue(cursor, file, depth + 1)) };
    default:
      return file.pool.constant(cursor.u2(), tag);
  }
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FormatError("an annotation is nested too deeply");
}
