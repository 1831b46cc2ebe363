/** A view of a source in which brackets and keywords can be searched for without a parser. */

const OPENING = /\/\/[^\n]*|\/\*|#*"(?:"")?|[()\n]/g;
const COMMENT_MARK = /\/\*|\*\//g;

interface OpenString {
  readonly start: number;
  readonly hashes: string;
  readonly quotes: string;
  /** Of the interpolation that is open in it. */
  parentheses: number;
}

/** The text with spaces for its comments and a run of quotes for each string. Offsets stay the same. */
export function skeletonOf(text: string): string {
  const pieces: string[] = [];
  const open: OpenString[] = [];
  let copied = 0;
  const hide = (start: number, end: number, filler: string) => {
    if (open.length > 0) return;
    const hidden = filler === " " ? text.slice(start, end).replace(/[^\n]/g, " ") : filler.repeat(end - start);
    pieces.push(text.slice(copied, start), hidden);
    copied = end;
  };
  for (let at = 0, match; (OPENING.lastIndex = at, match = OPENING.exec(text));) {
    const [mark] = match;
    let string = open.at(-1);
    at = OPENING.lastIndex;
    if (mark[0] === "/") {
      if (mark === "/*") at = endOfComment(text, at);
      hide(match.index, at, " ");
    } else if (mark === "\n") {
      if (string?.quotes === '"' && open.length === 1) hide(open.pop()!.start, match.index, '"');
    } else if (mark === "(") {
      if (string) string.parentheses++;
    } else if (mark !== ")" || string && --string.parentheses === 0) {
      if (mark !== ")") {
        const hashes = mark.replaceAll('"', "");
        open.push({ start: match.index, hashes, quotes: mark.slice(hashes.length), parentheses: 0 });
      }
      string = open.at(-1)!;
      at = endOfText(text, at, string);
      if (string.parentheses === 0) hide(open.pop()!.start, at, '"');
    }
  }
  return pieces.join("") + text.slice(copied);
}

function endOfComment(text: string, from: number): number {
  COMMENT_MARK.lastIndex = from;
  for (let depth = 1, match; (match = COMMENT_MARK.exec(text));) {
    if ((depth += match[0] === "/*" ? 1 : -1) === 0) return COMMENT_MARK.lastIndex;
  }
  return text.length;
}

/** Reads on to the end of a string, or into its next interpolation. */
function endOfText(text: string, from: number, string: OpenString): number {
  const [closing, escape] = [string.quotes + string.hashes, `\\${string.hashes}`];
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\n" && string.quotes === '"') return at;
    if (text.startsWith(closing, at)) return at + closing.length;
    if (!text.startsWith(escape, at)) continue;
    at += escape.length;
    if (text[at] !== "(") continue;
    string.parentheses = 1;
    return at + 1;
  }
  return text.length;
}

/** Where the brackets of a skeleton close. */
export interface Brackets {
  /** By the offset of the opening one. A bracket that is never closed is absent. */
  readonly closing: ReadonlyMap<number, number>;
  readonly unclosedBraces: readonly number[];
}

/** Pairs brackets. Braces are trusted over the other kinds. */
export function pairBrackets(skeleton: string): Brackets {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of skeleton.matchAll(/[()[\]{}]/g)) {
    const opening = "([{"[")]}".indexOf(bracket)];
    if (opening === undefined) open.push(index);
    else {
      while (bracket === "}" && open.length > 0 && skeleton[open.at(-1)!] !== "{") open.pop();
      if (skeleton[open.at(-1) ?? -1] === opening) closing.set(open.pop()!, index);
    }
  }
  return { closing, unclosedBraces: open.filter((at) => skeleton[at] === "{") };
}
