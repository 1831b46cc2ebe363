import { type Position, QlError } from "../logic/position.ts";

/** A token is also its own position. */
export interface Token extends Position {
  /** `lower`, `upper` and `database` are names, by their first character. A `fixed` token is a keyword or an operator. */
  readonly kind: "lower" | "upper" | "database" | "fixed" | "int" | "float" | "string" | "end";
  /** For a string, its value. */
  readonly text: string;
}

const KEYWORDS = new Set(
  ("and any as asc avg boolean by class concat count date desc else exists extends false float forall forex from if " +
    "implies import in instanceof int max min module newtype none not or order predicate rank result select " +
    "strictconcat strictcount strictsum string sum super then this true unique where").split(" "),
);
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\", '"': '"', "n": "\n", "r": "\r", "t": "\t" };

const NAME = /@?[A-Za-z]\w*/y;
const NUMBER = /\d+(\.\d+)?/y;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const OPERATOR = /::|\.\.|[<>!]=|[-+*/%<>=_.,;|()[\]{}]/y;

/** Splits QL text into tokens, the last of which is `end`. */
export function tokenize(source: string, file: string): Token[] {
  const tokens: Token[] = [];
  let offset = source.startsWith("\ufeff") ? 1 : 0;
  let line = 1;
  let lineStart = offset;

  const here = (): Position => ({ file, line, column: offset - lineStart + 1 });
  const matched = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : undefined;
  };
  const add = (kind: Token["kind"], text: string, length = text.length) => {
    tokens.push({ kind, text, file, line, column: offset - lineStart + 1 });
    offset += length;
  };
  const skipBlockComment = () => {
    const end = source.indexOf("*/", offset + 2);
    if (end < 0) throw new QlError(here(), "this comment is never closed");
    for (let at = source.indexOf("\n", offset); at >= 0 && at < end; at = source.indexOf("\n", at + 1)) {
      line++;
      lineStart = at + 1;
    }
    offset = end + 2;
  };
  const unescape = (escape: string, letter: string) => {
    if (letter in ESCAPES) return ESCAPES[letter];
    throw new QlError(here(), `a string cannot hold the escape ${escape}; write \\\\ for a backslash`);
  };

  while (offset < source.length) {
    const character = source[offset];
    let text: string | undefined;
    if (character === " " || character === "\t" || character === "\r" || character === "\f") offset++;
    else if (character === "\n") [line, lineStart] = [line + 1, ++offset];
    else if (character === "/" && source[offset + 1] === "*") skipBlockComment();
    else if (character === "/" && source[offset + 1] === "/") {
      const end = source.indexOf("\n", offset);
      offset = end < 0 ? source.length : end;
    } else if (character === '"') {
      text = matched(STRING);
      if (text === undefined) throw new QlError(here(), "this string is not closed on its line");
      add("string", text.slice(1, -1).replace(/\\(.)/g, unescape), text.length);
    } else if ((text = matched(NAME))) {
      add(character === "@" ? "database" : character <= "Z" ? "upper" : KEYWORDS.has(text) ? "fixed" : "lower", text);
    } else if ((text = matched(OPERATOR))) add("fixed", text);
    else if ((text = matched(NUMBER))) add(text.includes(".") ? "float" : "int", text);
    else throw new QlError(here(), `unexpected character "${String.fromCodePoint(source.codePointAt(offset)!)}"`);
  }
  add("end", "");
  return tokens;
}
