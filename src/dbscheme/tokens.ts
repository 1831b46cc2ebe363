import { UserError } from "../platform/user_error.ts";

/** A word, number or mark of a dbscheme. At the end of the file, `text` is empty. */
export interface Token {
  readonly text: string;
  readonly offset: number;
}

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|([@#]?[A-Za-z_]\w*|-?\d+|[()[\],:;=|.])/y;

/** The tokens of a dbscheme, read one at a time. */
export class Tokens {
  readonly #text: string;
  readonly #path: string;
  #next: Token;

  constructor(text: string, path: string) {
    this.#text = text;
    this.#path = path;
    this.#next = this.#scan(0);
  }

  peek(): Token {
    return this.#next;
  }

  take(): Token {
    const token = this.#next;
    this.#next = this.#scan(token.offset + token.text.length);
    return token;
  }

  /** Takes the next token if it is `text`. */
  accept(text: string): boolean {
    if (this.#next.text !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  /** Takes a token of the given shape; `what` names the shape in the error. */
  match(shape: RegExp, what: string): Token {
    if (!shape.test(this.#next.text)) throw this.unexpected(what);
    return this.take();
  }

  unexpected(wanted: string): UserError {
    const { text } = this.#next;
    return this.error(this.#next, `expected ${wanted}, found ${text === "" ? "the end of the file" : `"${text}"`}`);
  }

  error({ offset }: Pick<Token, "offset">, message: string): UserError {
    const lines = this.#text.slice(0, offset).split(/\r\n|[\r\n]/);
    return new UserError(`${this.#path}:${lines.length}:${lines.at(-1)!.length + 1}: ${message}`);
  }

  #scan(from: number): Token {
    for (let offset = from; offset < this.#text.length; offset = TOKEN.lastIndex) {
      TOKEN.lastIndex = offset;
      const match = TOKEN.exec(this.#text);
      if (match === null) {
        if (this.#text.startsWith("/*", offset)) throw this.error({ offset }, "this comment never ends");
        const character = String.fromCodePoint(this.#text.codePointAt(offset)!);
        throw this.error({ offset }, `unexpected character ${JSON.stringify(character)}`);
      }
      if (match[1] !== undefined) return { text: match[1], offset };
    }
    return { text: "", offset: this.#text.length };
  }
}
