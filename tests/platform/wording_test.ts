import { assertEquals } from "@std/assert";
import { closest } from "../../src/platform/wording.ts";

Deno.test("a slip or an abbreviation gets a suggestion, and a word far from all gets none", () => {
  const names = ["threads", "language", "compression"];
  const suggested = ["thraeds", "langage", "comp", "compresssionn", "shard"].map((word) => closest(word, names));
  assertEquals(suggested, ["threads", "language", "compression", "compression", undefined]);
});

Deno.test("a word too long to have been typed is compared with nothing", () => {
  const word = "interpolation".repeat(20_000);
  assertEquals(closest(word, [`${word}s`]), undefined);
});
