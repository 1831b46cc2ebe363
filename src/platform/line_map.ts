import { countUpTo } from "./count_up_to.ts";

/** Turns offsets of a text whose lines end in `\n` into lines and columns, both counted from 1. */
export class LineMap {
  readonly #starts = [0];
  /** Lookups cluster, so the line last found is tried first. */
  #recent = 1;

  constructor(text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
  }

  /** The empty line after a final line end counts. */
  get lineCount(): number {
    return this.#starts.length;
  }

  lineOf(offset: number): number {
    const starts = this.#starts;
    const recent = this.#recent;
    if (offset >= starts[recent - 1] && recent < starts.length && offset < starts[recent]) return recent;
    return this.#recent = Math.max(1, countUpTo(starts, offset));
  }

  /** The column of an offset on the given line. */
  columnOf(offset: number, line: number): number {
    return offset - this.#starts[line - 1] + 1;
  }
}
