/** Kinds of token. The order matters: brackets, hard keywords, identifiers and modifiers each form a range. */
// deno-fmt-ignore
export const enum Token {
  End, Invalid,
  LParen, LBracket, LBrace, TemplateOpen, StringOpen,
  RParen, RBracket, RBrace, TemplateClose, StringClose,
  Text, EscapedText, Integer, Real, Char,
  Comma, Semicolon, Colon, ColonColon, Dot, SafeDot, Question, Arrow, At, Ampersand,
  Plus, Minus, Star, Slash, Percent, PlusPlus, MinusMinus, Not, NotNot, Range, RangeUntil, Elvis, And, Or,
  Less, Greater, LessEqual, GreaterEqual, Equal, NotEqual, Same, NotSame, NotIn, NotIs, SafeAs,
  Assign, PlusAssign, MinusAssign, StarAssign, SlashAssign, PercentAssign,
  As, Break, Continue, Do, Else, False, For, If, In, Is, Null, Package, Return, Super, This, Throw, True, Try,
  When, While,
  Class, Fun, Interface, Object, Typealias, Val, Var,
  // From here on every token can be a name.
  Identifier,
  By, Catch, Constructor, Context, Field, File, Finally, Get, Import, Init, Out, Set, Where,
  FirstModifier,
}

/** Modifier keywords. The nth has the kind `Token.FirstModifier + n` and the nth bit of `Modifier`. */
// deno-fmt-ignore
const MODIFIER_WORDS = [
  "public", "private", "protected", "internal", "abstract", "final", "open", "sealed", "enum", "annotation", "data",
  "inner", "value", "companion", "", "override", "lateinit", "const", "tailrec", "operator", "infix", "inline",
  "external", "suspend", "vararg", "noinline", "crossinline", "reified", "expect", "actual",
];

/** Every word with a kind of its own, in the order of the kinds from `Token.As`. */
// deno-fmt-ignore
export const WORDS: readonly string[] = [
  "as", "break", "continue", "do", "else", "false", "for", "if", "in", "is", "null", "package", "return", "super",
  "this", "throw", "true", "try", "when", "while", "class", "fun", "interface", "object", "typealias", "val", "var", "",
  "by", "catch", "constructor", "context", "field", "file", "finally", "get", "import", "init", "out", "set", "where",
  ...MODIFIER_WORDS,
];

/** The kind of `suspend`, the one modifier that also appears in types. */
export const SUSPEND: Token = Token.FirstModifier + MODIFIER_WORDS.indexOf("suspend");

/** In `Tokens.links`: a bracket with no partner, or a `<` that opens no type arguments. */
export const UNMATCHED = -1;

/** How many `Token.End` close the tokens, so that the parser can look ahead without a bounds check. */
export const SPARE_ENDS = 5;

/** A text's tokens as parallel arrays, which end with `Token.End` and are reused from one text to the next. */
export class Tokens {
  count = 0;
  kinds = new Uint8Array(4096);
  starts = new Int32Array(4096);
  ends = new Int32Array(4096);
  /** 1 where a line break comes before the token. */
  breaks = new Uint8Array(4096);
  /** For an opening bracket, the index of its partner. For a name, its hash. */
  links = new Int32Array(4096);

  push(kind: Token, start: number, end: number, lineBreak: number, link: number): void {
    const index = this.count++;
    if (index === this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.breaks[index] = lineBreak;
    this.links[index] = link;
  }

  private grow(): void {
    const size = this.kinds.length * 2;
    this.kinds = copied(this.kinds, new Uint8Array(size));
    this.starts = copied(this.starts, new Int32Array(size));
    this.ends = copied(this.ends, new Int32Array(size));
    this.breaks = copied(this.breaks, new Uint8Array(size));
    this.links = copied(this.links, new Int32Array(size));
  }
}

function copied<T extends Uint8Array | Int32Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
