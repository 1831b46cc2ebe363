/**
 * Parses round the grammar's faults by changing the text, never its length. Chief among them: after one syntax error
 * tree-sitter may give up on the rest of the file.
 */
import { type Patch, patched } from "../../../extract/tree/patches.ts";
import type { Span, SyntaxProblem, SyntaxTree } from "../../../extract/tree/syntax_tree.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { type LogicalLine, logicalLines } from "./logical_lines.ts";

/** What stands in the tree for a statement or condition that does not parse. */
export const PLACEHOLDER = "0";

/** The grammar takes `type(x).y = 1` for a type alias. */
const TYPE_AS_NAME = /^([ \t]*)type(?=[(\[][^\n]*=)/gm;

/** What must come before and after a line for it to parse alone. */
const SURROUNDINGS: readonly (readonly [RegExp, string, string])[] = [
  [/^(elif|else)\b/, "if 0: 0\n", ""],
  [/^(except|finally)\b/, "try: 0\n", ""],
  [/^try\b/, "", "\nfinally: 0"],
  [/^@/, "", "\ndef f(): 0"],
  [/^match\b[^]*:$/, "", "\n case 0: 0"],
  [/^case\b(?!\s*[=.,])[^]*:/, "match 0:\n ", ""],
];

/** What replaces a broken header, so that its block is kept. The first that fits is taken. */
const HEADERS: readonly (readonly [RegExp, string])[] = [
  [/^((?:async +)?def +[A-Za-z_]\w*)[^]*/, "$1():"],
  [/^(class +[A-Za-z_]\w*)[^]*/, "$1:"],
  [/^(else|try|except|finally)\b[^]*/, "$1:"],
  [/^(elif|match|case)\b[^]*/, `$1 ${PLACEHOLDER}:`],
  [/^[^]*/, `if ${PLACEHOLDER}:`],
];

/** A tree in which a syntax error has cost only its own line. Read names and strings from `original`, by offset. */
export function parsePython(original: string, parse: Parse): SyntaxTree {
  const text = original.replace(TYPE_AS_NAME, "$1typ_");
  const tree = parse(text);
  if (tree.errors.length === 0) return tree;

  const patches: Patch[] = [];
  const problems: SyntaxProblem[] = [];
  const lines = logicalLines(text);
  const parses = (line: string) => parse(standingAlone(line)).errors.length === 0;
  lines.forEach((line, index) => {
    const written = text.slice(line.start, line.end);
    // The culprit may be the line before the first complaint.
    if (lines[index + 1]?.end < tree.errors[0].start) return;
    // The grammar also trips over a continuation line that is indented less than its statement.
    const joined = line.breaks.length > 0 ? withoutBreaks(text, line) : written;
    if (parses(joined)) {
      if (joined !== written && tree.errors.some(({ start, end }) => start <= line.end && line.start <= end)) {
        patches.push({ ...line, text: joined });
      }
      return;
    }
    const opensBlock = (lines[index + 1]?.indent ?? 0) > line.indent;
    problems.push({
      start: line.start,
      end: line.end,
      message: `cannot parse this ${opensBlock ? "header" : "statement"}`,
    });
    patches.push({ ...line, text: standIn(written, opensBlock) });
  });
  if (patches.length === 0) return tree;
  const mended = parse(patched(text, patches));
  const isInJoinedLine = ({ start }: Span) => patches.some((patch) => patch.start <= start && start < patch.end);
  return {
    root: mended.root,
    comments: [...mended.comments, ...tree.comments.filter(isInJoinedLine)],
    errors: [...problems, ...mended.errors].sort((a, b) => a.start - b.start),
  };
}

function standingAlone(line: string): string {
  const [, before, after] = SURROUNDINGS.find(([pattern]) => pattern.test(line)) ?? [undefined, "", ""];
  const needsBody = line.endsWith(":") && !after.includes("case");
  return `${before}${line}${needsBody ? " 0" : ""}${after}\n`;
}

function withoutBreaks(text: string, { start, end, breaks }: LogicalLine): string {
  const blanks = breaks.filter((span) => span.end <= end).map((span) => {
    return { start: span.start - start, end: span.end - start, text: " ".repeat(span.end - span.start) };
  });
  return patched(text.slice(start, end), blanks);
}

function standIn(line: string, opensBlock: boolean): string {
  if (!opensBlock) return line.startsWith("@") && line.length > 1 ? `@${PLACEHOLDER}` : PLACEHOLDER;
  const headers = HEADERS.filter(([pattern]) => pattern.test(line)).map((header) => line.replace(...header));
  return headers.find((header) => header.length <= line.length) ?? PLACEHOLDER;
}
