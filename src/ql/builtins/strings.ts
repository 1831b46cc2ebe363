import { parseDate } from "./dates.ts";
import { JavaRegex } from "./java_regex.ts";
import { asInt } from "./numbers.ts";
import { computing, fn, listing, type Mode, test } from "./operation.ts";

const WHOLE_NUMBER = /^[+-]?\d+$/;
const FLOAT = /^([+-]?(?:NaN|Infinity))$|^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$/;
const MAX_REMEMBERED = 4096;

const regexOf = remembering((source) => new JavaRegex(source));
const likeOf = remembering(likePattern);

/** Strings are sequences of UTF-16 code units, as in Java. */
export const STRING_MODES = {
  "string.+": [
    ...fn((a: string, b: string) => a + b),
    computing([0, 2], (a: string, all: string) => all.startsWith(a) ? all.slice(a.length) : undefined),
    computing([1, 2], (b: string, all: string) => all.endsWith(b) ? all.slice(0, all.length - b.length) : undefined),
  ],
  "string.charAt": atIndex((text, at) => text[at]),
  "string.codePointAt": atIndex((text, at) => text.codePointAt(at)),
  "string.prefix": atIndex((text, at) => slice(text, 0, at)),
  "string.suffix": atIndex((text, at) => slice(text, at, text.length)),
  "string.substring": inSpan(slice),
  "string.codePointCount": inSpan((text, from, to) => {
    const part = slice(text, from, to);
    return part === undefined ? undefined : [...part].length;
  }),
  "string.indexOf": [
    listing([0, 1], (text: string, part: string) => occurrences(text, part, 0).map((at) => [at])),
  ],
  "string.indexOf/3": [
    ...fn((text: string, part: string, nth: number, start: number) => occurrences(text, part, start)[nth]),
    listing([0, 1, 3], (text: string, part: string, start: number) => occurrences(text, part, start).entries()),
  ],
  "string.isLowercase": test((text: string) => !/\p{Uppercase}/u.test(text)),
  "string.isUppercase": test((text: string) => !/\p{Lowercase}/u.test(text)),
  "string.length": fn((text: string) => text.length),
  "string.matches": test((text: string, pattern: string) => isLike(text, likeOf(pattern))),
  "string.regexpCapture": [
    ...fn((text: string, regex: string, group: number) => regexOf(regex).group(text, group)),
    listing([0, 1], (text: string, regex: string) => {
      return regexOf(regex).groups(text).flatMap((part, group) => part === undefined ? [] : [[group, part]]);
    }),
  ],
  "string.regexpFind": [
    listing([0, 1], (text: string, regex: string) => {
      return regexOf(regex).findAll(text).map((match, nth) => [nth, match.index, match[0]]);
    }),
  ],
  "string.regexpMatch": test((text: string, regex: string) => regexOf(regex).matches(text)),
  "string.regexpReplaceAll": fn((text: string, regex: string, by: string) => regexOf(regex).replaceAll(text, by)),
  "string.replaceAll": fn((text: string, part: string, by: string) => text.replaceAll(part, () => by)),
  "string.splitAt": [listing([0, 1], (text: string, at: string) => text.split(at).map((part) => [part]))],
  "string.splitAt/2": [
    ...fn((text: string, at: string, nth: number) => text.split(at)[nth]),
    listing([0, 1], (text: string, at: string) => text.split(at).entries()),
  ],
  "string.toBigInt": fn((text: string) => WHOLE_NUMBER.test(text) ? BigInt(text) : undefined),
  "string.toDate": fn(parseDate),
  "string.toFloat": fn((text: string) => {
    const match = FLOAT.exec(trim(text));
    return match === null ? undefined : Number(match[1] ?? match[2]);
  }),
  "string.toInt": fn((text: string) => WHOLE_NUMBER.test(text) ? asInt(Number(text)) : undefined),
  "string.toLowerCase": fn((text: string) => text.toLowerCase()),
  "string.toUpperCase": fn((text: string) => text.toUpperCase()),
  "string.trim": fn(trim),
};

/** The modes of a function of a string and an index, which tries every index if none is given. */
function atIndex(compute: (text: string, at: number) => string | number | undefined): Mode[] {
  return [
    ...fn(compute),
    listing([0], function* (text: string) {
      for (let at = 0; at <= text.length; at++) {
        const result = compute(text, at);
        if (result !== undefined) yield [at, result];
      }
    }, indexCount),
  ];
}

/** The same for two indexes. */
function inSpan(compute: (text: string, from: number, to: number) => string | number | undefined): Mode[] {
  function* others(text: string, at: (other: number) => string | number | undefined) {
    for (let other = 0; other <= text.length; other++) {
      const result = at(other);
      if (result !== undefined) yield [other, result];
    }
  }
  return [
    ...fn(compute),
    listing([0, 1], (text: string, from: number) => others(text, (to) => compute(text, from, to)), indexCount),
    listing([0, 2], (text: string, to: number) => others(text, (from) => compute(text, from, to)), indexCount),
    listing([0], function* (text: string) {
      for (let from = 0; from <= text.length; from++) {
        for (const rest of others(text, (to) => compute(text, from, to))) yield [from, ...rest];
      }
    }, (text) => indexCount(text) ** 2),
  ];
}

function indexCount(text: string): number {
  return text.length + 1;
}

function slice(text: string, from: number, to: number): string | undefined {
  return 0 <= from && from <= to && to <= text.length ? text.slice(from, to) : undefined;
}

/** Occurrences may overlap. */
function occurrences(text: string, part: string, start: number): number[] {
  const found = [];
  for (let at = Math.max(0, start); at <= text.length && (at = text.indexOf(part, at)) >= 0; at++) found.push(at);
  return found;
}

/** To Java, white space is the space and every control character before it. */
function trim(text: string): string {
  let [from, to] = [0, text.length];
  while (from < to && text[from] <= " ") from++;
  while (from < to && text[to - 1] <= " ") to--;
  return text.slice(from, to);
}

const ANY_ONE = -1;
const ANY_RUN = -2;

/** The code units of a pattern of `matches`, with its wildcards as negative numbers. */
function likePattern(pattern: string): number[] {
  return Array.from(pattern.matchAll(/\\[_%\\]|[^]/g), ([unit]) => {
    return unit === "_" ? ANY_ONE : unit === "%" ? ANY_RUN : unit.charCodeAt(unit.length - 1);
  });
}

/** Goes back only to the last `%`, so no pattern takes exponential time. */
function isLike(text: string, pattern: readonly number[]): boolean {
  let [at, next, run, runEnd] = [0, 0, -1, 0];
  while (at < text.length) {
    if (pattern[next] === ANY_RUN) {
      run = next++;
      runEnd = at;
    } else if (pattern[next] === ANY_ONE || pattern[next] === text.charCodeAt(at)) {
      at++;
      next++;
    } else if (run < 0) return false;
    else {
      at = ++runEnd;
      next = run + 1;
    }
  }
  while (pattern[next] === ANY_RUN) next++;
  return next === pattern.length;
}

function remembering<Made>(make: (source: string) => Made): (source: string) => Made {
  const known = new Map<string, Made>();
  return (source) => {
    let made = known.get(source);
    if (made === undefined) {
      if (known.size === MAX_REMEMBERED) known.clear();
      known.set(source, made = make(source));
    }
    return made;
  };
}
