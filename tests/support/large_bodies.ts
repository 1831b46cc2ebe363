/** Kotlin sources whose one function grows in one direction. */
export interface LargeBody {
  /** The size that must work. */
  readonly size: number;
  source(size: number): string;
}

const repeated = (count: number, piece: (index: number) => string) => Array.from({ length: count }, (_, i) => piece(i));

/** By the name of what grows. */
export const LARGE_BODIES = {
  "call chain": {
    size: 2000,
    source: (size) => `fun chain(b: StringBuilder) = b${repeated(size, (i) => `\n  .append(${i})`).join("")}\n`,
  },
  "safe-call chain": {
    size: 2000,
    source: (size) => `class Link(val next: Link?)\nfun last(link: Link?) = link${"\n  ?.next".repeat(size)}\n`,
  },
  "when": {
    size: 5000,
    source: (size) =>
      `fun pick(n: Int) = when (n) {\n${repeated(size, (i) => `  ${i} -> "${i}"\n`).join("")}  else -> ""\n}\n`,
  },
  "else-if ladder": {
    size: 5000,
    source: (size) => `fun rung(n: Int) =\n${repeated(size, (i) => `  if (n == ${i}) ${i} else\n`).join("")}  -1\n`,
  },
  "concatenation": {
    size: 10_000,
    source: (size) => `fun join(s: String) = ${repeated(size, () => "s").join(" +\n  ")}\n`,
  },
  "nested generic lambdas": {
    size: 30,
    source: (size) =>
      `fun nest(x0: Int) = ${repeated(size, (i) => `listOf(x${i}).map { x${i + 1} ->\n`).join("")}x0${
        " }".repeat(size)
      }\n`,
  },
} satisfies Record<string, LargeBody>;
