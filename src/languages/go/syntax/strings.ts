const ESCAPES = /(?:\\(?:x\p{AHex}{2}|[0-7]{3}))+|\\u\p{AHex}{4}|\\U\p{AHex}{8}|\\./gu;
const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const MAX_CODE_POINT = 0x10ffff;

/** The value of a string literal. Bytes that are not UTF-8 become U+FFFD. */
export function stringValue(literal: string): string {
  const content = literal.slice(1, -1);
  return literal.startsWith("`") ? content : content.replace(ESCAPES, unescaped).toWellFormed();
}

function unescaped(escape: string): string {
  if (escape.length <= 3) return CONTROLS[escape[1]] ?? escape.slice(1);
  if (escape[1] === "u" || escape[1] === "U") {
    const codePoint = parseInt(escape.slice(2), 16);
    return codePoint > MAX_CODE_POINT ? "\ufffd" : String.fromCodePoint(codePoint);
  }
  const bytes = escape.split("\\").slice(1).map((byte) =>
    byte[0] === "x" ? parseInt(byte.slice(1), 16) : parseInt(byte, 8)
  );
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}
