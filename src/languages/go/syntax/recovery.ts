/** Finds the statements that do not parse. Left to itself, tree-sitter may lose the rest of a file to one bracket. */
import type { Span } from "../../../extract/tree/syntax_tree.ts";
import { endsStatement, opensBlock, pairBrackets } from "./skeleton.ts";

interface Statement extends Span {
  /** The insides of its outermost braces and groups. */
  readonly blocks: readonly Span[];
}

/** Each level parses its text again, so a statement that lies deeper is given up with all that it holds. */
const MAX_DEPTH = 24;

/** The smallest statements, fields and specs of a section whose removal should let it parse. */
export function brokenStatements(
  text: string,
  skeleton: string,
  section: Span,
  parses: (text: string) => boolean,
): Span[] {
  const closing = pairBrackets(skeleton, section);
  const search = (range: Span, before: string, after: string, depth: number): Span[] =>
    statementsIn(skeleton, closing, range).flatMap(({ start, end, blocks }) => {
      const written = text.slice(start, end);
      if (leadIns(before).some((lead) => parses(lead + written + after))) return [];
      const edges = [start, ...blocks.flatMap((block) => [block.start, block.end]), end];
      const shell = [...blocks, undefined].map((_, i) => text.slice(edges[2 * i], edges[2 * i + 1]));
      const isOpened = blocks.length > 0 && depth < MAX_DEPTH;
      const lead = isOpened ? leadIns(before).find((each) => parses(each + shell.join("") + after)) : undefined;
      const inner = lead === undefined ? [] : blocks.flatMap((block, i) => {
        return search(
          block,
          `${lead}${shell.slice(0, i + 1).join("")}\n`,
          `\n${shell.slice(i + 1).join("")}${after}`,
          depth + 1,
        );
      });
      return inner.length > 0 ? inner : [{ start, end }];
    });
  return search(section, "", "\n", 0);
}

/** In a `switch` or `select`, a statement needs a clause to stand in. */
function leadIns(before: string): string[] {
  return /\b(switch|select)\b[^\n]*\{\n$/.test(before.slice(-500)) ? [before, `${before}default:\n`] : [before];
}

function statementsIn(skeleton: string, closing: ReadonlyMap<number, number>, range: Span): Statement[] {
  const statements: Statement[] = [];
  for (let at = range.start; at < range.end; at++) {
    if (/\s/.test(skeleton[at])) continue;
    const [start, blocks] = [at, [] as Span[]];
    const isClause = /^(case|default)\b/.test(skeleton.slice(start, start + 8));
    for (let closedAt = at; at < range.end; at++) {
      const end = closing.get(at);
      if (end !== undefined && opensBlock(skeleton, at)) blocks.push({ start: at + 1, end: at = end });
      else if (end !== undefined) closedAt = Math.max(closedAt, end);
      else if (at < closedAt) continue;
      else if (skeleton[at] === "\n" && (endsStatement(skeleton, at) || !goesOn(skeleton, start, at))) break;
      else if (isClause && skeleton[at] === ":" && skeleton[at + 1] !== "=" && ++at) break;
    }
    statements.push({ start, end: start + skeleton.slice(start, at).trimEnd().length, blocks });
    at--;
  }
  return statements;
}

/** A line that is left unfinished goes on in the next only if that is indented more. */
function goesOn(skeleton: string, start: number, lineEnd: number): boolean {
  const indent = start - skeleton.lastIndexOf("\n", start) - 1;
  return /^\n+[ \t]*/.exec(skeleton.slice(lineEnd, lineEnd + indent + 100))![0].replaceAll("\n", "").length > indent;
}
