/** Finds the statements that do not parse. Left to itself, tree-sitter may lose a whole type to one bad token. */
import { type Patch, patched } from "../../../extract/tree/patches.ts";
import type { Span, SyntaxProblem } from "../../../extract/tree/syntax_tree.ts";
import { pairBrackets } from "./skeleton.ts";

/** A statement or header that does not parse. */
export interface Broken extends SyntaxProblem {
  /** What lets the code around it, and inside it, parse. */
  readonly patches: readonly Patch[];
}

interface Statement extends Span {
  /** The insides of its outermost braces. */
  readonly blocks: readonly Span[];
  /** Those that are not in parentheses. */
  readonly bodies: readonly Span[];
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

/** What replaces a broken header, so that its body is kept. */
const HEADERS: readonly (readonly [RegExp, string])[] = [
  [/^(?:if|guard|while|for|do)\b[^]*/, "do"],
  [/^switch\b[^]*/, "switch 0"],
  [/^[^]*?\b((?:static +)?func +\w+|init\b)[^]*/, "$1()"],
  [/^[^]*?\b((?:class|struct|enum|actor|extension|protocol) +[A-Z]\w*)[^]*/, "$1"],
];

/** The smallest pieces whose removal should let the text parse. Its braces must be balanced. */
export function brokenPieces(text: string, skeleton: string, parses: (text: string) => boolean): Broken[] {
  const { closing } = pairBrackets(skeleton);
  const search = (range: Span, place: Place, depth: number): Broken[] =>
    statementsIn(skeleton, closing, range).flatMap((statement) => {
      const { start, end, blocks, bodies } = statement;
      const fitsWith = (patches: readonly Patch[]) => {
        const shifted = patches.map((patch) => ({ ...patch, start: patch.start - start, end: patch.end - start }));
        const code = patched(text.slice(start, end), shifted);
        return SURROUNDINGS[place].some(([before, after]) => parses(before + code + after));
      };
      const inside = (spans: readonly Span[]) =>
        spans.flatMap((span, i) =>
          search(span, placeAfter(skeleton.slice(spans[i - 1]?.end ?? start, span.start)), depth + 1)
        );
      const emptied = (spans: readonly Span[]) => spans.map((span) => ({ ...span, text: "" }));
      if (fitsWith([])) return [];

      if (depth < MAX_DEPTH && blocks.length > 0) {
        const isSound = fitsWith(emptied(blocks));
        const inner = isSound ? inside(blocks) : [];
        if (inner.length > 0) return inner;
        const patches = bodies.length > 0 ? newHeaders(skeleton, statement) : undefined;
        if (patches && fitsWith([...patches, ...isSound ? [] : emptied(bodies)])) {
          const header = { start, end: patches[0].end, message: "cannot parse this header", patches };
          return [header, ...isSound ? [] : inside(bodies)];
        }
      }
      const isMember = place === "type" || place === "protocol";
      const standIn = isMember
        ? ""
        : /^case\b.{4}/.test(skeleton.slice(start, end)) && place === "code"
        ? "case 0:0"
        : "0";
      const message = `cannot parse this ${isMember ? "declaration" : "statement"}`;
      return [{ start, end, message, patches: [{ start, end, text: standIn }] }];
    });
  return search({ start: 0, end: text.length }, "file", 0);
}

/** Later headers, such as `else` and `catch`, each start a `do` of their own. */
function newHeaders(skeleton: string, { start, end, bodies }: Statement): Patch[] | undefined {
  const first = skeleton.slice(start, bodies[0].start - 1);
  const header = HEADERS.find(([pattern]) => pattern.test(first));
  const patches = bodies.map((body, index) => {
    const text = index > 0 ? ";do" : header ? first.replace(...header) : "";
    return { start: index > 0 ? bodies[index - 1].end + 1 : start, end: body.start - 1, text };
  });
  const isPossible = header && patches.every((patch) => patch.text.length <= patch.end - patch.start);
  return isPossible ? [...patches, { start: bodies.at(-1)!.end + 1, end, text: "" }] : undefined;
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
    const bodies: Span[] = [];
    let [line, closedAt, isUnclosed] = [at, at, false];
    for (; at < range.end; at++) {
      const character = skeleton[at];
      if ("([{".includes(character)) {
        const end = closing.get(at);
        if (end === undefined) isUnclosed = true;
        else if (character !== "{") closedAt = Math.max(closedAt, end);
        else {
          blocks.push({ start: at + 1, end });
          if (at >= closedAt) bodies.push(blocks.at(-1)!);
          at = end;
        }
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
    statements.push({ start, end: start + skeleton.slice(start, at).trimEnd().length, blocks, bodies });
  }
  return statements;
}
