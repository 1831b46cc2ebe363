import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { decodeText } from "../../src/platform/decode_text.ts";
import { Random } from "../support/random.ts";

const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)!).buffer);
const ENCODERS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  "UTF-32BE": (text) => utf32(`\ufeff${text}`).swap32(),
};

Deno.test("every Unicode encoding and line end gives the same text", () => {
  const random = new Random(1);
  for (let round = 0; round < 50; round++) {
    const text = `package ${random.text(40).replaceAll("\r", "")}`;
    for (const [name, encode] of Object.entries(ENCODERS)) {
      const decoded = decodeText(encode(text.replaceAll("\n", random.pick(["\n", "\r\n", "\r"]))));
      assertEquals([decoded.text, decoded.flaw], [text, undefined], name);
    }
  }
});

Deno.test("invalid bytes are replaced, counted and located", () => {
  const { text, flaw } = decodeText(Buffer.from("a\r\n// caf\xe9 cr\xe8me\n", "latin1"));
  assertEquals(text, "a\n// caf\ufffd cr\ufffdme\n");
  assertEquals([flaw?.line, flaw?.column], [2, 7]);
  assert(flaw?.message.startsWith("invalid UTF-8 bytes in 2 places"));
});

Deno.test("a replacement character that was really written is no flaw", () => {
  assertEquals(decodeText(Buffer.from("'\ufffd'")).flaw, undefined);
});

Deno.test("a file cut in the middle of a character has a flaw, in any encoding", () => {
  for (const [name, encode] of Object.entries(ENCODERS)) {
    const { text, flaw } = decodeText(encode("ab😀").slice(0, -1));
    assert(text.startsWith("ab\ufffd"), name);
    assertEquals(flaw?.column, 3, name);
  }
});
