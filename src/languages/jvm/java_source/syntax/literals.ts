import type { Constant } from "../../model/annotations.ts";

const UNICODE_ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;
const ESCAPE = /\\([0-3][0-7]{2}|[0-7]{1,2}|[^])/g;
const ESCAPED: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };
const INTEGER = /^(?:0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/;
const HEX_REAL = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/;

/** The value of a literal, given its node's type in the grammar. Nothing for other nodes and malformed literals. */
export function literalValue(type: string, text: string): Constant | undefined {
  if (type === "true" || type === "false") return { kind: "boolean", value: type === "true" };
  if (type === "string_literal") return { kind: "string", value: stringValue(text) };
  if (type === "character_literal") return { kind: "char", value: unescaped(withUnicode(text).slice(1, -1)).charAt(0) };
  if (type.endsWith("integer_literal")) return integerValue(text.replaceAll("_", "").toLowerCase());
  if (type.endsWith("floating_point_literal")) return realValue(text.replaceAll("_", "").toLowerCase());
  return undefined;
}

function integerValue(text: string): Constant | undefined {
  const digits = text.replace(/l$/, "").replace(/^0(?=\d)/, "0o");
  if (!INTEGER.test(digits)) return undefined;
  if (text.endsWith("l")) return { kind: "long", value: BigInt.asIntN(64, BigInt(digits)) };
  return { kind: "int", value: Number(BigInt.asIntN(32, BigInt(digits))) };
}

function realValue(text: string): Constant {
  const hex = HEX_REAL.exec(text);
  const exponent = hex ? Number(hex[3]) : 0;
  const value = hex ? parseInt(hex[1] + hex[2], 16) / 16 ** hex[2].length * 2 ** exponent : parseFloat(text);
  return text.endsWith("f") ? { kind: "float", value: Math.fround(value) } : { kind: "double", value };
}

function stringValue(literal: string): string {
  const text = withUnicode(literal);
  if (!text.startsWith('"""')) return unescaped(text.slice(1, -1));
  // A text block loses the indentation that its lines share, the closing line included, and all trailing blanks.
  const lines = text.slice(text.indexOf("\n") + 1, -3).split("\n");
  const indent = lines.reduce((least, line, index) => {
    const content = line.trimStart();
    return content === "" && index < lines.length - 1 ? least : Math.min(least, line.length - content.length);
  }, Infinity);
  return unescaped(lines.map((line) => line.slice(indent).trimEnd()).join("\n"));
}

/** Java translates `\uXXXX` before it reads any other escape. */
function withUnicode(text: string): string {
  return text.replace(
    UNICODE_ESCAPE,
    (written, code?: string) => code ? String.fromCharCode(parseInt(code, 16)) : written,
  );
}

function unescaped(text: string): string {
  return text.replace(
    ESCAPE,
    (_, escape: string) => /^[0-7]/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : ESCAPED[escape] ?? escape,
  );
}
