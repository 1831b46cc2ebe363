import { counted } from "./wording.ts";

/** A file's text, with no byte-order mark and `\n` for every line end. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  /** Why the text may not be what its author meant, and where that first shows. Lines and columns count from 1. */
  readonly flaw?: { readonly message: string; readonly line: number; readonly column: number };
}

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

const REPLACEMENT = "\ufffd";

/** UTF-32 comes first, as its little-endian mark begins with UTF-16's. */
const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/**
 * Decodes UTF-8, UTF-16 or UTF-32, or else the given encoding, which `TextDecoder` must know. Invalid bytes become
 * U+FFFD, and no legacy code page is guessed.
 */
export function decodeText(bytes: Uint8Array, encoding: string = detectEncoding(bytes)): DecodedText {
  try {
    return { text: normalized(decode(bytes, encoding, true)), encoding };
  } catch {
    const text = normalized(decode(bytes, encoding, false));
    const before = text.slice(0, text.indexOf(REPLACEMENT)).split("\n");
    const places = counted(text.split(REPLACEMENT).length - 1, "place");
    const message = `invalid ${encoding.toUpperCase()} bytes in ${places} were read as U+FFFD; save the file as UTF-8`;
    return { text, encoding, flaw: { message, line: before.length, column: before[before.length - 1].length + 1 } };
  }
}

function detectEncoding(bytes: Uint8Array): Encoding {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked !== undefined) return marked[0];
  // Unmarked UTF-16 gives itself away: code begins with ASCII, and no text in UTF-8 alternates with zeros.
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => byte === 0 ? "0" : "x").join("");
  return zeros === "x0x0" ? "utf-16le" : zeros === "0x0x" ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  // `TextDecoder` would read this as Windows-1252.
  if (encoding === "iso-8859-1") return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  if (encoding === "utf-8" && fatal) return strictUtf8.decode(bytes);
  if (!encoding.startsWith("utf-32")) return new TextDecoder(encoding, { fatal }).decode(bytes);

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, encoding === "utf-32le") : Infinity;
    const isValid = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    if (!isValid && fatal) throw new TypeError("invalid UTF-32");
    text += isValid ? String.fromCodePoint(code) : REPLACEMENT;
  }
  return text;
}

function normalized(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}
