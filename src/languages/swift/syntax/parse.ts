/** Parses round the grammar's gaps by changing the text, never its offsets. */
import { patched } from "../../../extract/tree/patches.ts";
import { type Span, type SyntaxTree, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { brokenPieces } from "./recovery.ts";
import { pairBrackets, skeletonOf } from "./skeleton.ts";

/** The grammar allows these only between statements, so they are taken out and put back into the tree. */
const DIRECTIVE =
  /#(?<=^[ \t]*#)(?:if|elseif|else|endif|warning|error|sourceLocation)\b(?:[^\n]*[&|(][ \t]*\n)*[^\n]*/gm;

/** What the grammar does not know, and what to write instead. Each is found in the skeleton. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  // Newer than the grammar: typed throws, value generics, and words about isolation and ownership.
  [/throws(?<=\bdo +throws)(?:\([\w. <>]+\))?|\((?<=\bthrows\()[\w. <>]+\)/g, ""],
  [/(?<=\w<)let /g, ""],
  [/\bnonisolated\((?:unsafe|nonsending)\)|\bisolated (?=deinit)|\b__consuming /g, ""],
  [/\b(?:sending|isolated|__owned|__shared) (?<=(?:[:(,]|->|inout|consuming) *\w+ )(?=[A-Z([@]|any |some )/g, ""],
  [
    /\b(?:unsafe|consume|copy|discard) (?<=(?:[=(,:]|\breturn|\btry|^) *\w+ )(?!(?:in|as|is|else|where)\b)(?=\w+\b(?!:))/gm,
    "",
  ],
  // Attributes on a macro, and those whose arguments have a syntax of their own.
  [/@\w+(?:\([^()]*\))?(?=\s*#(?!if|else|endif)\w)|\((?<=@(?:_[a-z]\w*|backDeployed)\()[^()]*\)/g, ""],
  // A macro without arguments becomes a name.
  [/#(?!(?:file|fileID|filePath|line|column|function|dsohandle)\b)(?=[A-Za-z_]\w*\b(?! *[({<]))/g, "_"],
  // It takes these for modifiers even where they are variables.
  [/\b[fpo](?<=^[ \t]*.)(?=(?:inal|refix|ostfix|pen|ptional)(?:[.[]| [-+]?= ))/gm, "_"],
  // It takes the block after `if await f()` for a trailing closure.
  [/\bawait\b(?<=\b(?:if|while|switch|for\b[^\n{}]{0,80}\bin)\b[^\n{}]{0,200})(?=[^\n]*\{)/g, ""],
  // It takes the end of `as T??` for an operator.
  [/\?(?<=\b(?:as[?!]?|is) +[\w.<>[\]]{1,200}\?\?)/g, ""],
  // It allows no `_:` in a type, no literal after `if case`, no `case .done():` and no `where` on an alias.
  [/_ *:(?<=(?:->|:|\bcase \w+) *\((?:[^()\n]{0,200}, *)?_ *:)/g, ""],
  [/[-\d"](?<=\b(?:if|guard|while) +case +.)[^=\n]*(?==)/g, "_"],
  [/\(\)(?=:)(?<=\bcase \.\w+\(\))/g, ""],
  [/\bwhere (?<=\btypealias [^\n]{0,200})[^\n;}]*/g, ""],
];
/** It allows `where` only after the first pattern of a case. After a later one, the condition is read as a pattern. */
const CASE_FILTER = /\bwhere\b(?<=\bcase\b((?:[^\n{};]|,\s*\n){0,600}?)where)(?=[^\n{]*:)/g;

const LISTS = new Set(["source_file", "statements", "class_body", "enum_class_body", "protocol_body"]);

/** A tree in which a syntax error has cost only its statement, which is an `ERROR` node. */
export function parseSwift(original: string, parse: Parse): SyntaxTree {
  const outline = skeletonOf(original);
  const found = (pattern: RegExp, text: string) =>
    Array.from(outline.matchAll(pattern), ({ 0: match, index }) => {
      return { start: index, end: index + match.trimEnd().length, text };
    });
  const directives = found(DIRECTIVE, "");
  const filters = Array.from(outline.matchAll(CASE_FILTER)).filter(([, patterns]) => hasSeveral(patterns))
    .map(({ index }) => ({ start: index, end: index + "where".length, text: "," }));
  const patches = [...directives, ...filters, ...REWRITES.flatMap(([pattern, text]) => found(pattern, text))];
  const text = patched(original, patches);
  const first = parseOnce(text, parse, original);
  const tree = first.errors.length === 0 ? first : recovered(text, patched(outline, patches), parse, original);
  for (const { start, end } of directives) {
    insert(tree.root, new TreeNode(original, "directive", true, null, start, end));
  }
  return tree;
}

function hasSeveral(patterns: string): boolean {
  const { closing } = pairBrackets(patterns);
  for (let at = 0; at < patterns.length; at = (closing.get(at) ?? at) + 1) if (patterns[at] === ",") return true;
  return false;
}

/** The grammar has no empty tuple, and makes up an operator to go in it. */
function parseOnce(text: string, parse: Parse, original?: string): SyntaxTree {
  const tree = parse(text, original);
  const isInEmptyTuple = ({ start, end }: Span) => start === end && text[start - 1] === "(" && text[start] === ")";
  return { ...tree, errors: tree.errors.filter((error) => !isInEmptyTuple(error)) };
}

function recovered(given: string, skeleton: string, parse: Parse, original: string): SyntaxTree {
  const { unclosedBraces } = pairBrackets(skeleton);
  const ending = "\n}".repeat(unclosedBraces.length);
  const text = given + ending;
  const broken = brokenPieces(text, skeleton + ending, (code) => parseOnce(code, parse).errors.length === 0);
  const tree = parseOnce(patched(text, broken.flatMap(({ patches }) => patches)), parse, original + ending);
  for (const { start, end } of broken) insert(tree.root, new TreeNode(text, "ERROR", true, null, start, end));
  const unclosed = unclosedBraces.slice(-1).map((start) => ({
    start,
    end: start + 1,
    message: "this brace is never closed",
  }));
  const problems = [...unclosed, ...broken.map(({ start, end, message }) => ({ start, end, message }))];
  return { ...tree, errors: [...problems, ...tree.errors].sort((a, b) => a.start - b.start) };
}

/** Adds a node to the innermost list of statements or members around it, in place of any that it covers. */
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
  const others = list.children.filter(({ start, end }) => start < node.start || end > node.end);
  list.children = others.toSpliced(others.findLastIndex(({ start }) => start < node.start) + 1, 0, node);
}
