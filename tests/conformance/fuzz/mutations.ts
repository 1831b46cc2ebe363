import type { Random } from "../../support/random.ts";

const EDGE_BYTES = [0, 1, 0x7f, 0x80, 0xfe, 0xff];
const TOKEN = /\w+|\s+|[^]/g;
const ODD_TEXT = [
  ..."{}()[]<>\"'`$@#\\.,:;?=*|&\n\r\0\ufeff😀",
  "\ud800",
  '"""',
  "${",
  "/*",
  "*/",
  "//",
  "9".repeat(30),
];

/** Changes a few bytes between `start` and `end`, and keeps the length. */
export function mutatedBytes(bytes: Uint8Array, random: Random, start = 0, end = bytes.length): Uint8Array {
  const copy = Uint8Array.from(bytes), place = () => start + random.int(end - start);
  for (let left = 1 + random.int(random.chance(0.8) ? 3 : 20); left > 0; left--) {
    const at = place(), upTo = Math.min(end, at + 1 + random.int(8));
    const kind = random.int(5);
    if (kind === 0) copy.fill(random.pick(EDGE_BYTES), at, upTo);
    else if (kind === 1) copy.set(bytes.subarray(place()).subarray(0, upTo - at), at);
    else if (kind === 2) copy[at] ^= 1 << random.int(8);
    else copy[at] = kind === 3 ? random.int(256) : copy[at] + random.int(9) - 4;
  }
  return copy;
}

/** Drops, moves, repeats and replaces tokens. Long repetitions find deep recursion and quadratic time. */
export function mutatedText(seeds: readonly string[], random: Random): string {
  const tokensOf = (): string[] => random.pick(seeds).match(TOKEN) ?? [""];
  const donor = tokensOf();
  let tokens = tokensOf();
  const run = (from: string[], most: number) => {
    const start = random.int(from.length);
    return from.slice(start, start + 1 + random.int(most)).join("");
  };
  for (let left = 1 + random.int(4); left > 0; left--) {
    const at = random.int(tokens.length), kind = random.int(20);
    if (kind === 0) tokens = tokens.slice(0, at + 1);
    else if (kind === 1) tokens[at] = run(tokens.slice(at, at + 1), 1).slice(0, 1);
    else if (kind === 2 && left === 1) {
      tokens[at] = tokens.slice(at, at + 1 + random.int(6)).join("").repeat(random.pick([50, 20_000]));
    } else if (kind < 7) tokens.splice(at, 1 + random.int(4), "");
    else if (kind < 11) tokens[at] += random.pick(ODD_TEXT);
    else tokens[at] = run(donor, kind < 16 ? 1 : 20) + (random.chance(0.5) ? tokens[at] : "");
  }
  return tokens.join("");
}
