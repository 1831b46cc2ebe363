/** What can be seen of a source without parsing it. */
import type { Span } from "../../../extract/tree/syntax_tree.ts";

const COMMENTS_AND_LITERALS = /(\/\/.*|\/\*[^]*?(?:\*\/|$))|`[^`]*`?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const BLOCK_OPENER = /\{|(?<=\b(?:import|const|var|type)[ \t]*)\(/y;

/** A source with spaces for its comments and quotes for its strings and runes, offsets unchanged. */
export function skeletonOf(text: string): string {
  return text.replace(COMMENTS_AND_LITERALS, (token, comment) => (comment ? " " : '"').repeat(token.length));
}

/** The stretches that begin with a declaration at the left margin. No error reaches from one into the next. */
export function sectionsOf(skeleton: string): Span[] {
  const starts = [
    0,
    ...Array.from(skeleton.matchAll(/\n(?=(?:func|type|var|const|import)\b)/g), ({ index }) => index + 1),
  ];
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? skeleton.length }));
}

/** Whether a bracket holds statements, fields or specs. */
export function opensBlock(skeleton: string, offset: number): boolean {
  BLOCK_OPENER.lastIndex = offset;
  return BLOCK_OPENER.test(skeleton);
}

/** Whether Go reads the line end at an offset as a semicolon. */
export function endsStatement(skeleton: string, offset: number): boolean {
  let last = offset - 1;
  while (skeleton[last] === " " || skeleton[last] === "\t") last--;
  return /([\w")\]}\u0080-\uffff]|\+\+|--)$/.test(skeleton.slice(Math.max(0, last - 1), last + 1));
}

/** From each bracket that is closed to where it is. Where braces do not balance, indentation says which belong together. */
export function pairBrackets(skeleton: string, { start, end }: Span): Map<number, number> {
  const section = skeleton.slice(start, end);
  const isBalanced = section.split("{").length === section.split("}").length;
  const closing = new Map<number, number>();
  const open: { at: number; indent: number }[] = [];
  const top = () => skeleton[open.at(-1)?.at ?? -1];
  let [indent, firstInLine] = [0, start];
  for (const { 0: token, index } of section.matchAll(/[()[\]{}]|\n[ \t]*/g)) {
    const at = start + index;
    if (token[0] === "\n") {
      while (open.length > 0 && !opensBlock(skeleton, open.at(-1)!.at) && endsStatement(skeleton, at)) open.pop();
      [indent, firstInLine] = [token.length - 1, at + token.length];
    } else if ("([{".includes(token)) open.push({ at, indent });
    else {
      const goesByIndent = token === "}" && !isBalanced && at === firstInLine;
      while (token === "}" && open.length > 0 && (top() !== "{" || goesByIndent && open.at(-1)!.indent > indent)) {
        open.pop();
      }
      const fits = top() === "([{"[")]}".indexOf(token)] && !(goesByIndent && open.at(-1)!.indent < indent);
      if (fits) closing.set(open.pop()!.at, at);
    }
  }
  return closing;
}
