/** Finds the statements that do not parse. Left to itself, tree-sitter may lose a whole type to one bad token. */
import type { Span } from "../../../extract/tree/syntax_tree.ts";
import { pairBrackets } from "./skeleton.ts";

/** A statement to do without. */
export interface BrokenStatement extends Span {
  /** Whether it is among a type's members, where no expression can stand in for it. */
  readonly isMember: boolean;
}

interface Statement extends Span {
  /** The insides of its outermost braces. */
  readonly blocks: readonly Span[];
}

/** What may have to come before and after a statement for it to parse alone. */
const SURROUNDINGS = {
  file: [["", ""]],
  type: [["enum A {\n", "\n}"]],
  protocol: [["protocol A {\n", "\n}"]],
  code: [["a {\n", "\n}"], ["switch a {\n", "\n0\n}"], ["var a: A {\n", "\n}"]],
};
type Place = keyof typeof SURROUNDINGS;

const TYPE_HEADER =
  /(?:^|\s)(?:class(?! +(?:func|var|let|subscript|override|final)\b)|struct|enum|extension|actor|(protocol)) +[\w`]/;
const UNFINISHED = /(?:[,=&|.]|->|\s[-+*/?:<>]+|^\s*(?:@\w+(?:\(.*\))?\s*)+|\b(?:guard|if|where|try|await))\s*$/;
const CONTINUATION = /\s*(?:[.{?:=,]|->|[-+*/&|<>!%^~]+\s|(?:else|catch|where|as|is|throws|async\s+(?:throws|->))\b)/y;
/** Each level parses its text again, so a statement that lies deeper is given up with all that it holds. */
const MAX_DEPTH = 24;

/** The smallest statements whose removal should let the text parse. Its braces must be balanced. */
export function brokenStatements(text: string, skeleton: string, parses: (text: string) => boolean): BrokenStatement[] {
  const { closing } = pairBrackets(skeleton);
  const search = (range: Span, place: Place, depth: number): BrokenStatement[] =>
    statementsIn(skeleton, closing, range).flatMap((statement) => {
      const fits = (code: string) => SURROUNDINGS[place].some(([before, after]) => parses(before + code + after));
      const { start, end, blocks } = statement;
      if (fits(text.slice(start, end))) return [];
      const headers = blocks.map((block, i) => ({ start: blocks[i - 1]?.end ?? start, end: block.start }));
      const shell = [...headers, { start: blocks.at(-1)?.end ?? start, end }].map((s) => text.slice(s.start, s.end));
      const inner = depth < MAX_DEPTH && blocks.length > 0 && fits(shell.join(""))
        ? blocks.flatMap((block, i) =>
          search(block, placeAfter(skeleton.slice(headers[i].start, block.start)), depth + 1)
        )
        : [];
      return inner.length > 0 ? inner : [{ start, end, isMember: place === "type" || place === "protocol" }];
    });
  return search({ start: 0, end: text.length }, "file", 0);
}

function placeAfter(header: string): Place {
  const match = TYPE_HEADER.exec(header);
  return match === null ? "code" : match[1] ? "protocol" : "type";
}

function statementsIn(skeleton: string, closing: ReadonlyMap<number, number>, range: Span): Statement[] {
  const statements: Statement[] = [];
  for (let at = range.start; at < range.end; at++) {
    if (/[\s;]/.test(skeleton[at])) continue;
    const start = at;
    const blocks: Span[] = [];
    let [line, closedAt, isUnclosed] = [at, at, false];
    for (; at < range.end; at++) {
      const character = skeleton[at];
      if ("([{".includes(character)) {
        const end = closing.get(at);
        if (end === undefined) isUnclosed = true;
        else if (character !== "{") closedAt = Math.max(closedAt, end);
        else blocks.push({ start: at + 1, end: at = end });
      } else if (at >= closedAt && character === ";") break;
      else if (at >= closedAt && character === "\n") {
        const written = skeleton.slice(line, at).trimEnd();
        CONTINUATION.lastIndex = at;
        const goesOn = written === "" || UNFINISHED.test(written.slice(-200)) || CONTINUATION.test(skeleton) ||
          /^repeat\b/.test(skeleton.slice(start, start + 7)) && written.endsWith("}");
        if (isUnclosed || !goesOn) break;
        line = at + 1;
      }
    }
    statements.push({ start, end: start + skeleton.slice(start, at).trimEnd().length, blocks });
  }
  return statements;
}
