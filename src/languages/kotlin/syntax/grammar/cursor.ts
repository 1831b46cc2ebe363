import type { ErrorExpression, SyntaxProblem } from "../ast.ts";
import { Token, type Tokens, UNMATCHED } from "../lexer/tokens.ts";
import { sharedName } from "../lexer/words.ts";

/** How deep expressions, statements, types and classes may nest. Chains and `else if` ladders do not count. */
export const MAX_NESTING = 400;

/** The one empty list that all nodes share. */
export const NONE: readonly never[] = [];

/** A node while its rule is still completing it. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** What the enclosing brackets change about parsing, as bits. */
export const enum Mode {
  Statements = 0,
  /** Inside parentheses or square brackets, a line break ends nothing. */
  IgnoreBreaks = 1,
  /** After a supertype's `by`, a brace opens the class body. */
  NoTrailingLambda = 2,
}

const BACKTICK = 96;
const TOO_DEEP = `The code is nested more than ${MAX_NESTING} levels deep`;

/**
 * The parser's position in the tokens. Rules never throw: they report a problem and return what they have. No rule
 * consumes a closing bracket that it did not open, so damage stays inside its brackets.
 */
export class Cursor {
  readonly kinds: Uint8Array;
  readonly links: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly breaks: Uint8Array;
  readonly problems: SyntaxProblem[] = [];
  index = 0;
  mode: number = Mode.Statements;
  depth = 0;

  constructor(readonly text: string, tokens: Tokens, readonly deferBodies: boolean) {
    this.kinds = tokens.kinds;
    this.links = tokens.links;
    this.starts = tokens.starts;
    this.ends = tokens.ends;
    this.breaks = tokens.breaks;
  }

  /** The kind of the current token, or of one a little further on. */
  peek(ahead = 0): Token {
    return this.kinds[this.index + ahead];
  }

  at(kind: Token): boolean {
    return this.kinds[this.index] === kind;
  }

  atName(ahead = 0): boolean {
    return this.kinds[this.index + ahead] >= Token.Identifier;
  }

  /** Where the current token starts. */
  start(): number {
    return this.starts[this.index];
  }

  /** Where a node that began at `start` ends: after the last token consumed. */
  end(start: number): number {
    return this.index === 0 ? start : Math.max(start, this.ends[this.index - 1]);
  }

  /** Whether a line break comes before the token, significant or not. */
  startsLine(index: number): boolean {
    return this.breaks[index] === 1;
  }

  /** Whether a significant line break comes before the current token. */
  atBreak(): boolean {
    return this.breaks[this.index] === 1 && (this.mode & Mode.IgnoreBreaks) === 0;
  }

  /** Whether the token follows the one before it with no space between. */
  touches(index: number): boolean {
    return this.starts[index] === this.ends[index - 1];
  }

  /** The index after the token, or after its partner if it opens a bracket. */
  after(index: number): number {
    const kind = this.kinds[index];
    const opens = kind >= Token.LParen && kind < Token.RParen && this.links[index] !== UNMATCHED;
    return (opens ? this.links[index] : index) + 1;
  }

  eat(kind: Token): boolean {
    if (this.kinds[this.index] !== kind) return false;
    this.index++;
    return true;
  }

  expect(kind: Token, spelling: string): boolean {
    if (this.eat(kind)) return true;
    this.expected(`'${spelling}'`);
    return false;
  }

  /** Consumes the current token and returns its text. */
  take(): string {
    const index = this.index++;
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** Consumes a name. If there is none, that is a problem and the result is empty. */
  name(): string {
    if (!this.atName()) {
      this.expected("a name");
      return "";
    }
    const index = this.index++;
    const start = this.starts[index];
    if (this.text.charCodeAt(start) === BACKTICK) return this.text.slice(start + 1, this.ends[index] - 1);
    return sharedName(this.text, start, this.ends[index], this.links[index]);
  }

  /** Records a problem, unless it only follows from the last: at the same place, or in what was skipped as too deep. */
  report(message: string, start: number, end: number): void {
    const last = this.problems.at(-1);
    if (last?.start === start || last?.message === TOO_DEEP && start <= last.end) return;
    this.problems.push({ message, start, end });
  }

  /** Records that something else should stand at the current token, or at the end of the line before it. */
  expected(what: string): void {
    const { index } = this;
    const start = this.starts[index];
    if (index > 0 && (this.startsLine(index) || start === this.ends[index])) {
      this.report(`Expected ${what}`, this.ends[index - 1], this.ends[index - 1]);
    } else this.unexpected(what);
  }

  /** Records that the current token is not what should stand there. */
  unexpected(what: string): void {
    const start = this.start();
    const end = this.ends[this.index];
    const found = JSON.stringify(this.text.slice(start, Math.min(end, start + 30)));
    this.report(`Expected ${what}, but found ${found}`, start, end);
  }

  /** An empty error node where an expression should have been. */
  missingExpression(): ErrorExpression {
    this.expected("an expression");
    const start = this.end(0);
    return { kind: "Error", start, end: start };
  }

  /** Skips at least one token, then the rest of the statement, but never past `limit`. */
  skipStatement(limit: number): ErrorExpression {
    const start = this.start();
    do this.index = this.after(this.index); while (
      this.index < limit && !this.at(Token.Semicolon) && (!this.startsLine(this.index) || this.continuesLine())
    );
    return { kind: "Error", start, end: this.end(start) };
  }

  private continuesLine(): boolean {
    const kind = this.peek();
    return kind === Token.Dot || kind === Token.SafeDot || kind === Token.Elvis || kind === Token.RParen;
  }

  /** Enters one more level of nesting, which the caller leaves by `depth--`. Past the limit it skips what is nested. */
  descend(): boolean {
    if (this.depth < MAX_NESTING) {
      this.depth++;
      return true;
    }
    const start = this.start();
    for (let kind = this.peek(); kind !== Token.End && (kind < Token.RParen || kind > Token.StringClose);) {
      this.index = this.after(this.index);
      kind = this.peek();
    }
    this.report(TOO_DEEP, start, this.start());
    return false;
  }

  /** Consumes a `(` or `[`, and returns the mode to give back to `close`. */
  open(): number {
    const outer = this.mode;
    // With no closer in sight, line breaks are the best guess at where the statement ends.
    this.mode = this.links[this.index++] === UNMATCHED ? Mode.Statements : Mode.IgnoreBreaks;
    return outer;
  }

  /** Moves past the partner of the bracket at `opener`. Anything left before it is a problem. */
  close(opener: number, outerMode: number): void {
    const closer = this.links[opener];
    if (this.index !== closer) this.expected(this.kinds[opener] === Token.LParen ? "')'" : "']'");
    if (closer !== UNMATCHED) this.index = closer + 1;
    this.mode = outerMode;
  }

  /** The comma-separated items in the `(` or `[` at the cursor. */
  list<T>(item: (cursor: Cursor) => T): readonly T[] {
    const opener = this.index;
    const closer = this.links[opener];
    const outer = this.open();
    let items: T[] | undefined;
    while (this.index !== closer && !(closer === UNMATCHED && this.leavesUnclosedList(opener))) {
      if (items === undefined) items = [item(this)];
      else items.push(item(this));
      if (!this.eat(Token.Comma)) break;
    }
    this.close(opener, outer);
    return items ?? NONE;
  }

  /** Whether the current token likely follows the lost closer: supertypes, a body, or a line indented no deeper. */
  private leavesUnclosedList(opener: number): boolean {
    if (this.at(Token.Colon) || this.at(Token.LBrace)) return true;
    if (!this.startsLine(this.index)) return false;
    let first = opener;
    while (first > 0 && !this.startsLine(first) && this.kinds[first - 1] !== Token.LBrace) first--;
    return this.column(this.index) <= this.column(first);
  }

  private column(index: number): number {
    return this.starts[index] - this.text.lastIndexOf("\n", this.starts[index] - 1);
  }
}
