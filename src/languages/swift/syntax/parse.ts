/** Parses round the grammar's gaps by changing the text, never its offsets. */
import { type Span, type SyntaxProblem, type SyntaxTree, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { brokenStatements } from "./recovery.ts";
import { pairBrackets, skeletonOf } from "./skeleton.ts";

/** The grammar allows these only between statements, so they are taken out and put back into the tree. */
const DIRECTIVE =
  /(?<=^[ \t]*)#(?:if|elseif|else|endif|warning|error|sourceLocation)\b(?:[^\n]*[&|(][ \t]*\n)*[^\n]*/gm;

/** What the grammar does not know, and what to write instead. Each is found in the skeleton. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  // Newer than the grammar: typed throws, and words about isolation and ownership.
  [/(?<=\bthrows)\([\w. <>]+\)|(?<=\bnonisolated)\(\w+\)/g, ""],
  [/(?<=\bdo +)throws(?:\([\w. <>]+\))?/g, ""],
  [/(?<=(?:[:(,]|->|\binout) *)(?:sending|isolated|__owned|__shared) (?=[A-Z([@]|any |some |inout )/g, ""],
  [/(?<![\w.])(?:isolated (?=deinit)|__consuming (?=\w)|nonisolated (?=\((?:[A-Z)])))/g, ""],
  [
    /(?<=(?:[=(,:]|\breturn|\btry|^) *)(?:unsafe|consume|copy|discard) (?!in\b|as\b|is\b|else\b|where\b)(?=[a-zA-Z]\w*\b(?!:))/gm,
    "",
  ],
  // A macro without arguments becomes a name, which the translator knows by its `#` in the source.
  [/#(?!(?:file|fileID|filePath|line|column|function|dsohandle)\b)(?=[A-Za-z_]\w*\b(?! *[({<]))/g, "_"],
  // It takes the block after `if await f()` for a trailing closure.
  [/(?<=\b(?:if|while|switch)\b[^\n{}]{0,200})\bawait\b(?=[^\n]*\{)/g, ""],
  // It allows no literal after `if case`, and `where` only after the first pattern of a case.
  [/(?<=\b(?:if|guard|while) +)case(?= +[-\d"])/g, ""],
  [/(?<=\bcase\b[^\n{}]{0,200}(?:\)|\w), *\n?[^\n{}]{0,200})\bwhere\b(?=[^\n{]*:)/g, ","],
];

const LISTS = new Set(["source_file", "statements", "class_body", "enum_class_body", "protocol_body"]);

interface Patch extends Span {
  readonly text: string;
}

/** A tree in which a syntax error has cost only its statement, which is an `ERROR` node. */
export function parseSwift(original: string, parse: Parse): SyntaxTree {
  const outline = skeletonOf(original);
  const found = (pattern: RegExp, text: string) =>
    Array.from(outline.matchAll(pattern), ({ 0: match, index }) => {
      return { start: index, end: index + match.trimEnd().length, text };
    });
  const directives = found(DIRECTIVE, "");
  const patches = [...directives, ...REWRITES.flatMap(([pattern, text]) => found(pattern, text))];
  const text = patched(original, patches);
  const first = parseOnce(text, parse);
  const tree = first.errors.length === 0 ? first : recovered(text, patched(outline, patches), parse);
  for (const { start, end } of directives) {
    insert(tree.root, new TreeNode(original, "directive", true, null, start, end));
  }
  return tree;
}

/** The grammar has no empty tuple, and makes up an operator to go in it. */
function parseOnce(text: string, parse: Parse): SyntaxTree {
  const tree = parse(text);
  const isInEmptyTuple = ({ start, end }: Span) => start === end && text[start - 1] === "(" && text[start] === ")";
  return { ...tree, errors: tree.errors.filter((error) => !isInEmptyTuple(error)) };
}

function recovered(given: string, skeleton: string, parse: Parse): SyntaxTree {
  const { unclosedBraces } = pairBrackets(skeleton);
  const ending = "\n}".repeat(unclosedBraces.length);
  const text = given + ending;
  const broken = brokenStatements(text, skeleton + ending, (code) => parseOnce(code, parse).errors.length === 0);
  const tree = parseOnce(patched(text, broken.map((span) => ({ ...span, text: span.isMember ? "" : "0" }))), parse);
  for (const { start, end } of broken) insert(tree.root, new TreeNode(text, "ERROR", true, null, start, end));
  const problems: SyntaxProblem[] = [
    ...unclosedBraces.slice(-1).map((start) => ({ start, end: start + 1, message: "this brace is never closed" })),
    ...broken.map(({ start, end, isMember }) => {
      return { start, end, message: `cannot parse this ${isMember ? "declaration" : "statement"}` };
    }),
  ];
  return { ...tree, errors: [...problems, ...tree.errors].sort((a, b) => a.start - b.start) };
}

/** Each patch is padded with spaces, and keeps its line ends. One that overlaps an earlier one is dropped. */
function patched(text: string, patches: readonly Patch[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text: replacement } of patches.toSorted((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    pieces.push(text.slice(copied, start), replacement, text.slice(start + replacement.length, end).replace(/./g, " "));
    copied = end;
  }
  return pieces.join("") + text.slice(copied);
}

/** Adds a node to the innermost list of statements or members around it, in place of any that starts there. */
function insert(root: TreeNode, node: TreeNode): void {
  let list = root;
  for (let parent: TreeNode | undefined = root; parent;) {
    if (LISTS.has(parent.type)) list = parent;
    const children: readonly TreeNode[] = parent.children;
    const before = children.findLastIndex(({ start }) => start <= node.start);
    parent = node.start < children[before]?.end
      ? children[before]
      : [children[before], children[before + 1]].find((child) => child?.type === "statements");
  }
  const others = list.children.filter(({ start }) => start !== node.start);
  list.children = others.toSpliced(others.findLastIndex(({ start }) => start < node.start) + 1, 0, node);
}
