import { escapeClass, LINE_ENDS, propertyMembers } from "./regex_classes.ts";

/** A Java regular expression as a JavaScript one, for the `v` flag. */
export interface Translation {
  readonly source: string;
  /** For each of Java's groups, from 0, its number in the translation, which has more. */
  readonly groups: readonly number[];
  /** Java's numbers of the named groups. */
  readonly names: ReadonlyMap<string, number>;
  /** Groups that a repetition may skip. Java then keeps their earlier text, and JavaScript forgets it. */
  readonly forgetful: ReadonlySet<number>;
  /** Groups in a repetition of something that can be empty. Only Java lets the last round be empty. */
  readonly unreliable: ReadonlySet<number>;
}

const CONTROLS = new Map([["t", 9], ["n", 10], ["f", 12], ["r", 13], ["a", 7], ["e", 27]]);
const WORD = String.raw`[\p{L}\p{Nd}_]`;
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const NOT_IN_CRLF = String.raw`(?!(?<=\r)\n)`;

/** Throws an `Error` that says what is malformed or not supported. */
export function translateRegex(java: string): Translation {
  return new Translator(java).translate();
}

class Translator {
  readonly #text: string;
  #at = 0;
  #flags = "";
  #groupCount = 0;
  #atomicCount = 0;
  readonly #names = new Map<string, number>();
  /** The groups so far that a match may skip. */
  readonly #optional = new Set<number>();
  readonly #forgetful = new Set<number>();
  readonly #unreliable = new Set<number>();

  constructor(java: string) {
    const quote = (text: string) => Array.from(text, (character) => `\\x{${hex(character.codePointAt(0)!)}}`).join("");
    this.#text = java.replace(
      /\\Q([^]*?)(?:\\E|$)|\\[^]/g,
      (escape, text) => text === undefined ? escape : quote(text),
    );
  }

  translate(): Translation {
    const source = this.#alternatives();
    if (this.#at < this.#text.length) throw new Error("a ) has no (");
    // Every capturing group of the translation is named: g for Java's, and a for those that make a match atomic.
    const kinds = Array.from(source.matchAll(/\(\?<([ga])\d+>/g), ([, kind]) => kind);
    const groups = [0, ...kinds.flatMap((kind, at) => kind === "g" ? [at + 1] : [])];
    return { source, groups, names: this.#names, forgetful: this.#forgetful, unreliable: this.#unreliable };
  }

  #alternatives(): string {
    const groupsBefore = this.#groupCount;
    const markOptional = () => this.#groupsSince(groupsBefore).forEach((group) => this.#optional.add(group));
    const branches = [""];
    while (this.#skipComments(), this.#at < this.#text.length && this.#text[this.#at] !== ")") {
      if (!this.#take(/\|/y)) branches[branches.length - 1] += this.#repeated();
      else {
        markOptional();
        branches.push("");
      }
    }
    if (branches.length > 1) markOptional();
    return branches.join("|");
  }

  #repeated(): string {
    const groupsBefore = this.#groupCount;
    const atom = this.#atom();
    this.#skipComments();
    const [, count, manner] = this.#take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y) ?? [];
    if (count === undefined) return atom;
    if (atom === "") throw new Error(`${count} has nothing to repeat`);
    const groups = this.#groupsSince(groupsBefore);
    const emptyRepeats = count !== "?" && groups.length > 0 && canBeEmpty(atom);
    for (const group of groups) {
      if (emptyRepeats) this.#unreliable.add(group);
      if (count !== "?" && this.#optional.has(group)) this.#forgetful.add(group);
      if (/^([*?]|\{0)/.test(count)) this.#optional.add(group);
    }
    // Unlike JavaScript's `?`, an alternative lets a group match the empty string.
    if (count === "?" && manner === "?") return `(?:|${atom})`;
    const greedy = count === "?" ? `(?:${atom}|)` : `(?:${atom})${count}`;
    return manner === "+" ? this.#atomic(greedy) : greedy + manner;
  }

  #groupsSince(count: number): number[] {
    return Array.from({ length: this.#groupCount - count }, (_, at) => count + at + 1);
  }

  /** A lookahead is never backtracked into. */
  #atomic(source: string): string {
    const name = `a${++this.#atomicCount}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  #atom(): string {
    const character = this.#next();
    const ends = this.#has("d") ? String.raw`\n` : LINE_ENDS;
    switch (character) {
      case "(":
        return this.#group();
      case "[":
        return this.#folded(this.#set());
      case ".":
        return this.#has("s") ? String.raw`[\s\S]` : `[^${ends}]`;
      case "^":
        return this.#has("m") ? `(?<![^${ends}])${NOT_IN_CRLF}(?!$)` : "^";
      case "$":
        return this.#has("m") ? `(?![^${ends}])${this.#has("d") ? "" : NOT_IN_CRLF}` : this.#lastLineEnd();
      case "\\":
        return this.#escapeOutsideSet();
      case "*":
      case "+":
      case "?":
      case "{":
        throw new Error(`${character} has nothing to repeat`);
      default:
        return this.#literal(character.codePointAt(0)!);
    }
  }

  #lastLineEnd(): string {
    return this.#has("d") ? String.raw`(?=\n?$)` : String.raw`(?=(?:\r\n|[${LINE_ENDS}])?$)${NOT_IN_CRLF}`;
  }

  #group(): string {
    const outerFlags = this.#flags;
    let opening = this.#take(/\?(?:<?[=!]|>)/y)?.[0];
    const flags = opening === undefined ? this.#take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y) : null;
    if (flags !== null) {
      const [, added, removed = "", end] = flags;
      this.#flags = [...this.#flags, ...added].filter((flag) => !removed.includes(flag)).join("");
      if (end === ")") return "";
      opening = "?:";
    } else if (opening === undefined) {
      const name = this.#take(/\?<([a-zA-Z][a-zA-Z0-9]*)>/y)?.[1];
      if (this.#text[this.#at] === "?") throw new Error("this kind of group is not supported");
      opening = `?<g${++this.#groupCount}>`;
      if (name !== undefined) this.#names.set(name, this.#groupCount);
    }
    const atomicsBefore = this.#atomicCount;
    const body = this.#alternatives();
    if (!this.#take(/\)/y)) throw new Error("a ( is not closed");
    if (/^\?<[=!]/.test(opening) && this.#atomicCount > atomicsBefore) {
      throw new Error("a possessive or atomic match inside a lookbehind is not supported");
    }
    this.#flags = outerFlags;
    return opening === "?>" ? this.#atomic(body) : `(${opening}${body})`;
  }

  #escapeOutsideSet(): string {
    const anchor = this.#take(/[AzZbBR](?!\{g\})/y)?.[0];
    if (anchor === "A") return "^";
    if (anchor === "z") return "$";
    if (anchor === "Z") return this.#lastLineEnd();
    if (anchor === "b") return BOUNDARY;
    if (anchor === "B") return `(?!${BOUNDARY})`;
    if (anchor === "R") return String.raw`(?:\r\n|[\v\f${LINE_ENDS}])`;
    const reference = this.#take(/([1-9])|k<(\w+)>/y);
    if (reference === null) {
      const meaning = this.#escape();
      return typeof meaning === "number" ? this.#literal(meaning) : meaning;
    }
    let group = reference[1] === undefined ? this.#names.get(reference[2]) : Number(reference[1]);
    if (group === undefined) throw new Error(`no group is named ${reference[2]}`);
    while (reference[1] && 10 * group + parseInt(this.#text[this.#at]) <= this.#groupCount) {
      group = 10 * group + Number(this.#next());
    }
    if (group > this.#groupCount || this.#optional.has(group) || this.#unreliable.has(group)) {
      throw new Error(`a reference to group ${group}, which may not have matched, is not supported`);
    }
    return this.#has("i") ? `(?i:\\k<g${group}>)` : `\\k<g${group}>`;
  }

  /** What follows a backslash: a code point, or a class. */
  #escape(): number | string {
    const code = this.#take(/x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})/y);
    if (code !== null) {
      const unit = parseInt(code[1] ?? code[2] ?? code[3], 16);
      const low = unit >> 10 === 0x36 ? this.#take(/\\u(d[c-f][\da-f]{2})/iy) : null;
      return low === null ? unit : String.fromCharCode(unit, parseInt(low[1], 16)).codePointAt(0)!;
    }
    const octal = this.#take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal !== null) return parseInt(octal[1], 8);
    const property = this.#take(/([pP])(?:\{([^}]*)\}|(\w))/y);
    if (property !== null) {
      const members = propertyMembers(property[2] ?? property[3], this.#has("U"), this.#has("i"));
      return `[${property[1] === "P" ? "^" : ""}${members}]`;
    }
    const character = this.#next();
    if (character === "c") return this.#next().codePointAt(0)! ^ 64;
    if (!/[a-zA-Z0-9]/.test(character)) return character.codePointAt(0)!;
    const meaning = CONTROLS.get(character) ?? escapeClass(character, this.#has("U"));
    if (meaning === undefined) throw new Error(`\\${character} is not supported`);
    return meaning;
  }

  /** What follows a `[`. */
  #set(): string {
    const negation = this.#take(/\^/y) ? "^" : "";
    const operands = [""];
    for (let isFirst = true; this.#skipComments(), isFirst || !this.#take(/\]/y); isFirst = false) {
      if (this.#at >= this.#text.length) throw new Error("a [ is not closed");
      if (this.#take(/&&/y)) operands.push("");
      else operands[operands.length - 1] += this.#take(/\[/y) ? this.#set() : this.#setMember();
    }
    const parts = operands.filter((members) => members !== "");
    return `[${negation}${parts.length === 1 ? parts[0] : parts.map((members) => `[${members}]`).join("&&")}]`;
  }

  #setMember(): string {
    const read = () => this.#take(/\\/y) ? this.#escape() : this.#next().codePointAt(0)!;
    const low = read();
    if (typeof low === "string") return low;
    const high = this.#take(/-(?![\[\]])/y) ? read() : low;
    if (typeof high === "string" || high < low) throw new Error("a range of characters is not in order");
    return this.#range(low, high);
  }

  #literal(code: number): string {
    return this.#has("i") ? this.#folded(`[${this.#range(code, code)}]`) : spell(code);
  }

  /** With the flag `i` alone, only the letters of ASCII match in either case. */
  #range(low: number, high: number): string {
    const span = (from: number, to: number) =>
      from > to ? "" : from === to ? spell(from) : `${spell(from)}-${spell(to)}`;
    const shifted = (first: number, by: number) => span(Math.max(low, first) + by, Math.min(high, first + 25) + by);
    return span(low, high) + (this.#has("i") ? shifted(0x41, 0x20) + shifted(0x61, -0x20) : "");
  }

  #folded(source: string): string {
    return this.#has("i") && (this.#has("u") || this.#has("U")) ? `(?i:${source})` : source;
  }

  #has(flag: string): boolean {
    return this.#flags.includes(flag);
  }

  #skipComments(): void {
    if (this.#has("x")) this.#take(/(?:[ \t-\r]|#.*)*/y);
  }

  #next(): string {
    const character = this.#take(/[^]/uy)?.[0];
    if (character === undefined) throw new Error("it ends too early");
    return character;
  }

  #take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.#text);
    if (match !== null) this.#at = sticky.lastIndex;
    return match;
  }
}

function canBeEmpty(source: string): boolean {
  return new RegExp(`^(?:${source.replace(/\\k<g\d+>/g, "(?:)")})$`, "v").test("");
}

function spell(code: number): string {
  const character = String.fromCharCode(code);
  return code < 0x80 && /[a-zA-Z0-9]/.test(character) ? character : `\\u{${hex(code)}}`;
}

function hex(code: number): string {
  return code.toString(16);
}
