import { QlError } from "../logic/position.ts";
import type { Token } from "./tokens.ts";
import type { Reference, VariableDeclaration } from "./tree.ts";

const PRIMITIVES = new Set(["boolean", "date", "float", "int", "string"]);
/** Far deeper than anything written by hand, and shallow enough for every later pass. */
const MAX_DEPTH = 1000;
/** Brackets and the like take more stack than a link in a chain of operators. */
const DEPTH_OF_NESTING = 4;

/** A cursor over tokens, which also reads the names and types that all of the grammar shares. */
export class Reader {
  /** Collects the instantiations of the module being read. */
  instantiations: Reference[] = [];
  #index = 0;
  #depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.#index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  /** Whether a keyword, an operator or a word such as `implements` lies ahead. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== "string";
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.#index++;
    return true;
  }

  expect(text: string): Token {
    return this.sees(text) ? this.next() : this.fail(`"${text}"`);
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === "end"
      ? "the end of the file"
      : token.kind === "string"
      ? "a string"
      : `"${token.text}"`;
    throw new QlError(token, `expected ${expected}, but found ${found}`);
  }

  /** Reads something that can hold its own kind. */
  nested<T>(read: () => T): T {
    const depth = this.#depth;
    this.#deepen(DEPTH_OF_NESTING);
    const result = read();
    this.#depth = depth;
    return result;
  }

  /** Wraps a node in one more for each of some operators that follows. `link` reads from the operator on. */
  chain<T>(first: T, operators: readonly string[], link: (left: T) => T): T {
    const depth = this.#depth;
    let node = first;
    while (this.peek().kind === "fixed" && operators.includes(this.peek().text)) {
      this.#deepen(1);
      node = link(node);
    }
    this.#depth = depth;
    return node;
  }

  list<T>(read: () => T, separator = ","): T[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  /** Reads `(a, b)` or `()`. */
  parenthesised<T>(read: () => T): T[] {
    this.expect("(");
    const items = this.sees(")") ? [] : this.list(read);
    this.expect(")");
    return items;
  }

  lowerName(what: string): Token {
    return this.peek().kind === "lower" ? this.next() : this.fail(`${what} that starts with a small letter`);
  }

  upperName(what: string): Token {
    return this.peek().kind === "upper" ? this.next() : this.fail(`${what} that starts with a capital`);
  }

  name(): Token {
    return isName(this.peek()) ? this.next() : this.fail("a name");
  }

  /** Reads `A<B>::c/1` and the like. A signature's own arguments instantiate no module. */
  reference({ imported, isSignature }: { imported?: Token; isSignature?: boolean } = {}): Reference {
    let reference: Reference | undefined;
    for (let name = imported ?? this.name();; name = this.name()) {
      reference = { qualifier: reference, name, arguments: this.#arguments(), isImported: name === imported };
      if (reference.arguments && (!isSignature || this.sees("::"))) this.instantiations.push(reference);
      if (!this.take("::")) break;
    }
    if (!this.sees("/") || this.peek(1).kind !== "int") return reference;
    this.next();
    return { ...reference, arity: Number(this.next().text) };
  }

  type(): Reference {
    return this.typeLength() > 0 ? this.reference() : this.fail("a type");
  }

  variable(): VariableDeclaration {
    return { type: this.type(), name: this.lowerName("a variable name") };
  }

  seesVariable(): boolean {
    const length = this.typeLength();
    return length > 0 && this.peek(length).kind === "lower";
  }

  /** How many tokens a type takes that starts `from` tokens ahead, or 0 if none does. */
  typeLength(from = 0): number {
    for (let at = from; isName(this.peek(at)); at++) {
      const { kind } = this.peek(at++);
      if (this.sees("<", at) && kind === "upper") at = this.#afterArguments(at);
      if (!this.sees("::", at)) return kind === "lower" ? 0 : at - from;
    }
    return 0;
  }

  #deepen(amount: number): void {
    if ((this.#depth += amount) > MAX_DEPTH) throw new QlError(this.peek(), "this is nested or chained too deeply");
  }

  #afterArguments(start: number): number {
    for (let at = start, depth = 0; this.peek(at).kind !== "end"; at++) {
      if (this.sees("<", at)) depth++;
      else if (this.sees(">", at) && --depth === 0) return at + 1;
    }
    return start;
  }

  #arguments(): Reference[] | undefined {
    if (this.peek(-1).kind === "fixed" || !this.take("<")) return undefined;
    const references = this.nested(() => this.list(() => this.reference()));
    this.expect(">");
    return references;
  }
}

function isName({ kind, text }: Token): boolean {
  return kind === "lower" || kind === "upper" || kind === "database" || kind === "fixed" && PRIMITIVES.has(text);
}
