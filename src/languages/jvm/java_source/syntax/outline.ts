import { countUpTo } from "../../../../platform/count_up_to.ts";
import type { SourceSpan } from "../../model/symbols.ts";
import type { JavaComment } from "./tree.ts";

const COMMENT_OR_LITERAL =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'/;
const TYPE_KEYWORD = /(?<![\w$.])(?:(?:class|interface|enum)(?![\w$])|record\s+[^\s(<;=,]+\s*[(<])/;
const ANNOTATED_ELLIPSIS = /(?:@[\w$]+(?:\.[\w$]+)*\s*){1,8}\.\.\./;
const MODULE_IMPORT = /import\s+module\s+[\w.]+\s*;/;

const IN_BODY = anyOf(COMMENT_OR_LITERAL, /[{}]/);
const OUTSIDE_BODIES = anyOf(COMMENT_OR_LITERAL, /[{}();]/, TYPE_KEYWORD, ANNOTATED_ELLIPSIS, MODULE_IMPORT);

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

/**
 * A Java file without its comments and the insides of its bodies, which is all that tree-sitter need read. That is
 * several times faster, and neither a mistake nor new syntax in a body can cost a declaration.
 */
export class Outline {
  text = "";
  readonly comments: JavaComment[] = [];
  /** The modules of `import module`, which the grammar does not know. */
  readonly modules: string[] = [];
  /** Where each copied piece starts, in the outline and in the source. */
  readonly #pieceStarts: number[] = [];
  readonly #sourceStarts: number[] = [];
  readonly #source: string;
  #copied = 0;

  constructor(source: string) {
    this.#source = source;
    this.#scan();
    this.#copyUpTo(source.length);
  }

  /** Where a span of the outline stands in the source. */
  sourceSpan(start: number, end: number): SourceSpan {
    const first = Math.min(this.#sourceOffset(start), this.#source.length);
    return { start: first, end: end > start ? Math.max(first, this.#sourceOffset(end - 1) + 1) : first };
  }

  #sourceOffset(offset: number): number {
    const piece = Math.max(0, countUpTo(this.#pieceStarts, offset) - 1);
    return this.#sourceStarts[piece] + offset - this.#pieceStarts[piece];
  }

  #scan(): void {
    const source = this.#source;
    let parentheses = 0;
    let inTypeHeader = false;
    OUTSIDE_BODIES.lastIndex = 0;
    for (let match; (match = OUTSIDE_BODIES.exec(source)) !== null;) {
      const [found] = match;
      const start = match.index;
      const end = start + found.length;
      if (found[0] === "/") {
        this.#addComment(found, start);
        this.#cut(start, end);
      } else if (found[0] === "@") this.#moveEllipsisFirst(start, end);
      else if (found === "(") parentheses++;
      else if (found === ")") parentheses = Math.max(0, parentheses - 1);
      else if (found === ";") {
        inTypeHeader = false;
        parentheses = 0;
      } else if (found === "{") {
        if (inTypeHeader && parentheses === 0) inTypeHeader = false;
        else if (this.#opensBody(start, parentheses)) OUTSIDE_BODIES.lastIndex = this.#cutBody(end);
      } else if (found.startsWith("import")) {
        this.modules.push(found.slice(0, -1).trim().split(/\s+/)[2]);
        this.#cut(start, end);
      } else if (/^\w/.test(found)) {
        inTypeHeader = true;
        if (found.endsWith("(")) parentheses++;
      }
    }
  }

  /** The other braces hold an annotation's values, which are wanted. */
  #opensBody(brace: number, parentheses: number): boolean {
    const before = this.#source.slice(Math.max(0, brace - 80), brace).trimEnd();
    return parentheses === 0 ? !/\bdefault$/.test(before) : before.endsWith("->") || before.endsWith(")");
  }

  /** Cuts up to the closing brace, and returns where to read on. An unclosed body takes the rest of the file. */
  #cutBody(start: number): number {
    let end = this.#source.length;
    let depth = 1;
    IN_BODY.lastIndex = start;
    for (let match; depth > 0 && (match = IN_BODY.exec(this.#source)) !== null;) {
      const [found] = match;
      if (found[0] === "/") this.#addComment(found, match.index);
      else if (found === "{") depth++;
      else if (found === "}" && --depth === 0) end = match.index;
    }
    if (end > start) this.#cut(start, end);
    return end;
  }

  #addComment(comment: string, start: number): void {
    const style = comment[1] === "/" ? "line" : comment[2] === "*" && comment.length > 4 ? "doc" : "block";
    this.comments.push({ style, start, end: start + comment.length });
  }

  /** Java writes `String @Nullable ... names`, but the grammar takes the annotation only after the dots. */
  #moveEllipsisFirst(start: number, end: number): void {
    this.#copyUpTo(start);
    this.#copy(end - 3, end);
    this.#copy(start, end - 3);
    this.text += " ";
    this.#copied = end;
  }

  #cut(start: number, end: number): void {
    this.#copyUpTo(start);
    this.text += " ";
    this.#copied = end;
  }

  #copyUpTo(end: number): void {
    this.#copy(this.#copied, end);
    this.#copied = end;
  }

  #copy(start: number, end: number): void {
    this.#pieceStarts.push(this.text.length);
    this.#sourceStarts.push(start);
    this.text += this.#source.slice(start, end);
  }
}
