import type { LineMap } from "../../../../platform/line_map.ts";
import type { SourceSpan } from "../../../jvm/model/symbols.ts";

/** A line with both code and a comment counts as both. */
export interface LineCount {
  readonly total: number;
  readonly code: number;
  readonly comment: number;
}

/** Counts the lines of code and of comment in any run of a file's lines, in constant time. */
export class LineCounts {
  /** Running totals: index `n` counts lines 1 to `n`. */
  readonly #code: Uint32Array;
  readonly #comment: Uint32Array;

  constructor(text: string, comments: readonly SourceSpan[], lines: LineMap) {
    const code = this.#code = new Uint32Array(lines.lineCount + 1);
    const comment = this.#comment = new Uint32Array(lines.lineCount + 1);
    let from = 0;
    for (const { start, end } of comments) {
      markCode(code, text, from, start, lines.lineOf(from));
      comment.fill(1, lines.lineOf(start), lines.lineOf(end - 1) + 1);
      from = end;
    }
    markCode(code, text, from, text.length, lines.lineOf(from));
    for (let line = 1; line < code.length; line++) {
      code[line] += code[line - 1];
      comment[line] += comment[line - 1];
    }
  }

  between(first: number, last: number): LineCount {
    return {
      total: last - first + 1,
      code: this.#code[last] - this.#code[first - 1],
      comment: this.#comment[last] - this.#comment[first - 1],
    };
  }
}

const NEWLINE = 10;
const SPACE = 32;

function markCode(marks: Uint32Array, text: string, from: number, to: number, line: number): void {
  for (let at = from; at < to; at++) {
    const unit = text.charCodeAt(at);
    if (unit === NEWLINE) line++;
    else if (unit > SPACE) marks[line] = 1;
  }
}
