/** What compiled methods do, line by line. */
import { Cursor } from "../../../src/languages/jvm/classfile/bytes.ts";
import type { ClassFile, Member } from "../../../src/languages/jvm/classfile/class_file.ts";

/** A method or field as an instruction names it. Class names are binary names, with slashes. */
export interface Reference {
  readonly kind: "method" | "field";
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

/** A method's code. Lines are the class file's own, which for inlined code lie past the end of the source. */
export interface Code {
  readonly lines: readonly number[];
  readonly references: readonly (Reference & { readonly line: number })[];
}

const GET_STATIC = 0xb2, PUT_FIELD = 0xb5, INVOKE_INTERFACE = 0xb9;
const TABLE_SWITCH = 0xaa, LOOKUP_SWITCH = 0xab, WIDE = 0xc4, IINC = 0x84;

/** The bytes of operands, by opcode. Each entry is the first opcode, the last, and the count. */
const OPERAND_BYTES = new Uint8Array(256);
for (
  const [first, last, count] of [
    [0x10, 0x10, 1],
    [0x11, 0x11, 2],
    [0x12, 0x12, 1],
    [0x13, 0x14, 2],
    [0x15, 0x19, 1],
    [0x36, 0x3a, 1],
    [0x84, 0x84, 2],
    [0x99, 0xa8, 2],
    [0xa9, 0xa9, 1],
    [0xb2, 0xb8, 2],
    [0xb9, 0xba, 4],
    [0xbb, 0xbb, 2],
    [0xbc, 0xbc, 1],
    [0xbd, 0xbd, 2],
    [0xc0, 0xc1, 2],
    [0xc5, 0xc5, 3],
    [0xc6, 0xc7, 2],
    [0xc8, 0xc9, 4],
  ]
) OPERAND_BYTES.fill(count, first, last + 1);

/** Empty for an abstract method. */
export function codeOf(method: Member): Code {
  const attribute = method.attribute("Code");
  if (attribute === undefined) return { lines: [], references: [] };
  attribute.skip(4);
  const start = attribute.skip(attribute.u4());
  const code = new Cursor(attribute.bytes, start, attribute.at);
  attribute.skip(attribute.u2() * 8);
  const lineAt = lineTable(method.file, attribute);

  const references = [];
  for (let line = 0; code.at < code.end;) {
    line = lineAt.get(code.at - start) ?? line;
    const opcode = code.u1();
    if (opcode >= GET_STATIC && opcode <= INVOKE_INTERFACE) {
      references.push({ ...referenceAt(method.file, code.u2(), opcode <= PUT_FIELD ? "field" : "method"), line });
      code.skip(OPERAND_BYTES[opcode] - 2);
    } else skipOperands(code, opcode, start);
  }
  return { lines: [...lineAt.values()], references };
}

function lineTable(file: ClassFile, attributes: Cursor): Map<number, number> {
  const lineAt = new Map<number, number>();
  attributes.list(() => {
    const name = file.pool.text(attributes.u2());
    const length = attributes.u4();
    if (name === "LineNumberTable") attributes.list(() => lineAt.set(attributes.u2(), attributes.u2()));
    else attributes.skip(length);
  });
  return lineAt;
}

function skipOperands(code: Cursor, opcode: number, start: number): void {
  if (opcode === WIDE) code.skip(code.u1() === IINC ? 4 : 2);
  else if (opcode === TABLE_SWITCH || opcode === LOOKUP_SWITCH) {
    code.skip((start - code.at & 3) + 4);
    const first = code.u4() | 0;
    code.skip(opcode === LOOKUP_SWITCH ? first * 8 : ((code.u4() | 0) - first + 1) * 4);
  } else code.skip(OPERAND_BYTES[opcode]);
}

function referenceAt({ pool }: ClassFile, index: number, kind: Reference["kind"]): Reference {
  const pairAt = (index: number) => {
    const entry = pool.entry(index);
    return [entry[1] << 8 | entry[2], entry[3] << 8 | entry[4]];
  };
  const [owner, nameAndType] = pairAt(index);
  const [name, descriptor] = pairAt(nameAndType).map((text) => pool.text(text));
  return { kind, owner: pool.className(owner), name, descriptor };
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  Z: "boolean",
  B: "byte",
  C: "char",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
  V: "void",
};

/** A binary or qualified name with a dot for every separator, so that the two can be compared. */
export function dotted(name: string): string {
  return name.replace(/[/$]/g, ".");
}

/** A method's name without whatever kotlinc appended. */
export function plainName(name: string): string {
  return name.replace(/[-$].*/, "");
}

/** The types of a method descriptor as dotted names: the parameters, then the result. */
export function typesOf(descriptor: string): string[] {
  return [...descriptor.matchAll(/(\[*)(?:L([^;]+);|([A-Z]))/g)]
    .map(([, dimensions, name, primitive]) =>
      (name ? dotted(name) : PRIMITIVES[primitive]) + "[]".repeat(dimensions.length)
    );
}
