import type { Comment, SyntaxProblem } from "../ast.ts";
import { SPARE_ENDS, Token, type Tokens } from "./tokens.ts";
import { hashStep, wideWordCharLength, wordKind } from "./words.ts";

// deno-fmt-ignore
const enum Char {
  Tab = 9, Newline = 10, FormFeed = 12, Return = 13, Space = 32, Bang = 33, Quote = 34, Dollar = 36, Percent = 37,
  Ampersand = 38, Apostrophe = 39, LParen = 40, RParen = 41, Star = 42, Plus = 43, Comma = 44, Minus = 45, Dot = 46,
  Slash = 47, Zero = 48, Nine = 57, Colon = 58, Semicolon = 59, Less = 60, Equals = 61, Greater = 62, Question = 63,
  At = 64, LBracket = 91, Backslash = 92, RBracket = 93, Backtick = 96, I = 105, N = 110, S = 115, LBrace = 123,
  Bar = 124, RBrace = 125, FirstWide = 128,
}

const enum WordChar {
  None,
  Digit,
  Letter,
}

/** What each ASCII character is to a word. `$` is a letter in code but not in a template, so it is handled apart. */
const WORD_CHARS = Uint8Array.from({ length: Char.FirstWide }, (_, code) => {
  const char = String.fromCharCode(code);
  return /[A-Za-z_]/.test(char) ? WordChar.Letter : /\d/.test(char) ? WordChar.Digit : WordChar.None;
});

const REAL = /(?:\d[\d_]*)?\.\d[\d_]*(?:[eE][+-]?\d[\d_]*)?[fF]?|\d[\d_]*(?:[eE][+-]?\d[\d_]*[fF]?|[fF])/y;
const INTEGER = /(?:0[xX][\da-fA-F_]+|0[bB][01_]+|\d[\d_]*)[uU]?L?/y;
const CHARACTER = /'(?:[^'\\\n]|\\[^\n])*'/y;
const QUOTED_NAME = /`[^`\n]+`/y;

/** A string whose `${` is open. */
interface OpenTemplate {
  readonly stringStart: number;
  readonly raw: boolean;
  readonly dollars: number;
  readonly start: number;
  braces: number;
}

/**
 * Splits a span of text into tokens. Strings and templates are always closed, by empty tokens if need be.
 * It reports only damage that can reach past one token; the parser reports the rest.
 */
export class Lexer {
  readonly comments: Comment[] = [];
  readonly problems: SyntaxProblem[] = [];
  private readonly templates: OpenTemplate[] = [];
  private lineBreak = 0;
  private sawOpenComment = false;
  private lastRawQuotes: number | undefined = undefined;

  constructor(private readonly text: string, private readonly limit: number, private readonly tokens: Tokens) {}

  /** Replaces the tokens with those from `start` to the limit. */
  run(start: number): void {
    const { text, limit } = this;
    this.tokens.count = 0;
    let at = start === 0 && text.startsWith("#!") ? this.lineComment(0) : start;
    while (at < limit) {
      const char = text.charCodeAt(at);
      if (char === Char.Space) at++;
      else if (char === Char.Newline) {
        this.lineBreak = 1;
        at++;
      } else if (char < Char.FirstWide && WORD_CHARS[char] === WordChar.Letter) at = this.word(at);
      else at = this.symbol(at, char);
    }
    while (this.templates.length > 0) this.abandonTemplate(limit);
    for (let spare = 0; spare < SPARE_ENDS; spare++) this.tokens.push(Token.End, limit, limit, 1, 0);
  }

  private emit(kind: Token, start: number, end: number, link = 0): number {
    this.tokens.push(kind, start, end, this.lineBreak, link);
    this.lineBreak = 0;
    return end;
  }

  /** The character at an offset, or 0 past the limit: reading past a string's end would deoptimise the caller. */
  private peek(at: number): number {
    return at < this.limit ? this.text.charCodeAt(at) : 0;
  }

  private symbol(at: number, char: number): number {
    const next = this.peek(at + 1);
    switch (char) {
      case Char.Tab:
      case Char.FormFeed:
      case Char.Return:
        return at + 1;
      case Char.LParen:
        return this.emit(Token.LParen, at, at + 1);
      case Char.RParen:
        return this.emit(Token.RParen, at, at + 1);
      case Char.LBracket:
        return this.emit(Token.LBracket, at, at + 1);
      case Char.RBracket:
        return this.emit(Token.RBracket, at, at + 1);
      case Char.LBrace:
        if (this.templates.length > 0) this.templates[this.templates.length - 1].braces++;
        return this.emit(Token.LBrace, at, at + 1);
      case Char.RBrace:
        return this.closingBrace(at);
      case Char.Comma:
        return this.emit(Token.Comma, at, at + 1);
      case Char.Semicolon:
        return this.emit(Token.Semicolon, at, at + 1);
      case Char.At:
        return this.emit(Token.At, at, at + 1);
      case Char.Greater:
        return this.either(at, next === Char.Equals, Token.GreaterEqual, Token.Greater);
      case Char.Less:
        return this.either(at, next === Char.Equals, Token.LessEqual, Token.Less);
      case Char.Colon:
        return this.either(at, next === Char.Colon, Token.ColonColon, Token.Colon);
      case Char.Ampersand:
        return this.either(at, next === Char.Ampersand, Token.And, Token.Ampersand);
      case Char.Bar:
        return this.either(at, next === Char.Bar, Token.Or, Token.Invalid);
      case Char.Star:
        return this.either(at, next === Char.Equals, Token.StarAssign, Token.Star);
      case Char.Percent:
        return this.either(at, next === Char.Equals, Token.PercentAssign, Token.Percent);
      case Char.Plus:
        if (next === Char.Plus) return this.emit(Token.PlusPlus, at, at + 2);
        return this.either(at, next === Char.Equals, Token.PlusAssign, Token.Plus);
      case Char.Minus:
        if (next === Char.Greater) return this.emit(Token.Arrow, at, at + 2);
        if (next === Char.Minus) return this.emit(Token.MinusMinus, at, at + 2);
        return this.either(at, next === Char.Equals, Token.MinusAssign, Token.Minus);
      case Char.Slash:
        if (next === Char.Slash) return this.lineComment(at);
        if (next === Char.Star) return this.blockComment(at);
        return this.either(at, next === Char.Equals, Token.SlashAssign, Token.Slash);
      case Char.Equals:
        if (next === Char.Equals && this.peek(at + 2) === Char.Equals) return this.emit(Token.Same, at, at + 3);
        return this.either(at, next === Char.Equals, Token.Equal, Token.Assign);
      case Char.Question:
        if (next === Char.Dot) return this.emit(Token.SafeDot, at, at + 2);
        return this.either(at, next === Char.Colon && this.peek(at + 2) !== Char.Colon, Token.Elvis, Token.Question);
      case Char.Dot:
        if (next >= Char.Zero && next <= Char.Nine) return this.number(at);
        if (next === Char.Dot && this.peek(at + 2) === Char.Less) return this.emit(Token.RangeUntil, at, at + 3);
        return this.either(at, next === Char.Dot, Token.Range, Token.Dot);
      case Char.Bang:
        return this.bang(at, next);
      case Char.Quote:
        return this.openString(at, at);
      case Char.Dollar: {
        const after = this.skipAll(Char.Dollar, at);
        return this.peek(after) === Char.Quote ? this.openString(at, after) : this.word(at);
      }
      case Char.Apostrophe:
        return this.matched(CHARACTER, Token.Char, at);
      case Char.Backtick:
        return this.matched(QUOTED_NAME, Token.Identifier, at);
      default:
        if (char >= Char.Zero && char <= Char.Nine) return this.number(at);
        return this.startsWord(at) ? this.word(at) : this.emit(Token.Invalid, at, at + 1);
    }
  }

  private either(at: number, isPair: boolean, pair: Token, single: Token): number {
    return isPair ? this.emit(pair, at, at + 2) : this.emit(single, at, at + 1);
  }

  private skipAll(char: number, from: number): number {
    let at = from;
    while (this.peek(at) === char) at++;
    return at;
  }

  /** Where a match of the pattern at `at` ends, or `at` if there is none. */
  private matchEnd(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : at;
  }

  private matched(pattern: RegExp, kind: Token, at: number): number {
    const end = this.matchEnd(pattern, at);
    return end > at ? this.emit(kind, at, end) : this.emit(Token.Invalid, at, at + 1);
  }

  private number(at: number): number {
    const end = this.matchEnd(REAL, at);
    return end > at ? this.emit(Token.Real, at, end) : this.matched(INTEGER, Token.Integer, at);
  }

  private bang(at: number, next: number): number {
    const third = this.peek(at + 2);
    if (next === Char.Equals) {
      return third === Char.Equals ? this.emit(Token.NotSame, at, at + 3) : this.emit(Token.NotEqual, at, at + 2);
    }
    if (next === Char.I && (third === Char.N || third === Char.S) && this.plainWordEnd(at + 1) === at + 3) {
      return this.emit(third === Char.N ? Token.NotIn : Token.NotIs, at, at + 3);
    }
    return this.either(at, next === Char.Bang, Token.NotNot, Token.Not);
  }

  private startsWord(at: number): boolean {
    const char = this.peek(at);
    return char < Char.FirstWide ? WORD_CHARS[char] === WordChar.Letter : wideWordCharLength(this.text, at, true) > 0;
  }

  /** The end of a run of letters and digits. */
  private plainWordEnd(start: number): number {
    for (let at = start;;) {
      const char = this.peek(at);
      const length = char < Char.FirstWide ? Math.min(WORD_CHARS[char], 1) : wideWordCharLength(this.text, at, false);
      if (length === 0) return at;
      at += length;
    }
  }

  private word(start: number): number {
    const { text, limit } = this;
    let hash = 0;
    let at = start;
    while (at < limit) {
      const char = text.charCodeAt(at);
      if (char < Char.FirstWide) {
        if (WORD_CHARS[char] === WordChar.None && char !== Char.Dollar) break;
        at++;
      } else {
        const length = wideWordCharLength(text, at, false);
        if (length === 0) break;
        at += length;
      }
      hash = hashStep(hash, char);
    }
    const kind = wordKind(text, start, at, hash);
    if (kind === Token.As && this.peek(at) === Char.Question) return this.emit(Token.SafeAs, start, at + 1);
    return this.emit(kind, start, at, hash);
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.limit : end;
  }

  private lineComment(start: number): number {
    const end = this.lineEnd(start);
    this.comments.push({ style: "line", start, end });
    return end;
  }

  private blockComment(start: number): number {
    const { text } = this;
    // Slashes are rare in comments, so jumping between them beats reading every character.
    let consumed = start + 2;
    let depth = 1;
    for (let slash = text.indexOf("/", consumed); slash >= 0; slash = text.indexOf("/", consumed)) {
      if (slash > consumed && text.charCodeAt(slash - 1) === Char.Star) {
        consumed = slash + 1;
        if (--depth > 0) continue;
        const isDoc = text.charCodeAt(start + 2) === Char.Star && consumed - start > 4;
        this.comments.push({ style: isDoc ? "doc" : "block", start, end: consumed });
        return consumed;
      }
      const opens = this.peek(slash + 1) === Char.Star;
      if (opens) depth++;
      consumed = slash + (opens ? 2 : 1);
    }
    // The first unclosed comment costs only its line. Doing so for each would take quadratic time.
    const end = this.sawOpenComment ? this.limit : this.lineEnd(start);
    this.sawOpenComment = true;
    this.problems.push({ message: "The comment is not closed", start, end });
    return end;
  }

  private openString(start: number, quote: number): number {
    const raw = this.peek(quote + 1) === Char.Quote && this.peek(quote + 2) === Char.Quote;
    const content = this.emit(Token.StringOpen, start, quote + (raw ? 3 : 1));
    return this.stringContent(content, start, raw, Math.max(quote - start, 1));
  }

  private closingBrace(at: number): number {
    const { templates } = this;
    if (templates.length === 0 || templates[templates.length - 1].braces-- > 0) {
      return this.emit(Token.RBrace, at, at + 1);
    }
    const { stringStart, raw, dollars } = templates.pop()!;
    return this.stringContent(this.emit(Token.TemplateClose, at, at + 1), stringStart, raw, dollars);
  }

  /** Reads on in a string until it closes or a `${` opens. */
  private stringContent(from: number, stringStart: number, raw: boolean, dollars: number): number {
    const { text, limit } = this;
    const endsWithLine = !raw || (this.lastRawQuotes ??= text.lastIndexOf('"""', limit)) < from;
    let textStart = from;
    let textKind = Token.Text;
    let at = from;
    while (at < limit) {
      const char = text.charCodeAt(at);
      if (char === Char.Quote) {
        const end = raw ? this.skipAll(Char.Quote, at) : at + 1;
        const close = raw ? end - 3 : at;
        if (close >= at) return this.emit(Token.StringClose, this.textUpTo(close, textStart, textKind), end);
        at = end;
      } else if (char === Char.Dollar) {
        const after = this.skipAll(Char.Dollar, at);
        const end = after - at >= dollars ? this.interpolationEnd(after) : after;
        if (end > after) {
          const start = this.textUpTo(after - dollars, textStart, textKind);
          if (text.charCodeAt(after) === Char.LBrace) {
            this.templates.push({ stringStart, raw, dollars, start, braces: 0 });
            return this.emit(Token.TemplateOpen, start, end);
          }
          const isThis = end - after === 4 && text.startsWith("this", after);
          textStart = this.emit(isThis ? Token.This : Token.Identifier, after, end);
          textKind = Token.Text;
        }
        at = end;
      } else if (char === Char.Backslash && !raw) {
        textKind = Token.EscapedText;
        at += at + 1 === limit || text.charCodeAt(at + 1) === Char.Newline ? 1 : 2;
      } else if (char === Char.Newline && endsWithLine) break;
      else at++;
    }
    this.textUpTo(at, textStart, textKind);
    return this.abandonString(stringStart, at);
  }

  /** The end of the name or `{` that follows a string's dollars, or `at` if neither does. */
  private interpolationEnd(at: number): number {
    if (this.peek(at) === Char.LBrace) return at + 1;
    if (this.startsWord(at)) return this.plainWordEnd(at);
    return this.peek(at) === Char.Backtick ? this.matchEnd(QUOTED_NAME, at) : at;
  }

  private textUpTo(end: number, start: number, kind: Token): number {
    return end > start ? this.emit(kind, start, end) : end;
  }

  /** Ends an unclosed string, and the templates opened on its line: in `"${a"` the last quote was meant to close. */
  private abandonString(start: number, end: number): number {
    this.problems.push({ message: "The string is not closed", start, end });
    this.emit(Token.StringClose, end, end);
    const lineStart = this.text.lastIndexOf("\n", start);
    while ((this.templates.at(-1)?.start ?? -1) > lineStart) this.abandonTemplate(end);
    return end;
  }

  private abandonTemplate(end: number): void {
    const { start, braces } = this.templates.pop()!;
    this.problems.push({ message: "The string template is not closed", start, end });
    for (let open = braces; open > 0; open--) this.emit(Token.RBrace, end, end);
    this.emit(Token.TemplateClose, end, end);
    this.emit(Token.StringClose, end, end);
  }
}
