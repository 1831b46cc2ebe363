/** Parses round the grammar's gaps by changing the text, never its offsets. */
import { type Patch, patched } from "../../../extract/tree/patches.ts";
import { type Span, type SyntaxProblem, type SyntaxTree, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { brokenStatements } from "./recovery.ts";
import { pairBrackets, sectionsOf, skeletonOf } from "./skeleton.ts";

const LISTS =
  /^(source_file|block|statement_list|field_declaration_list|interface_type|literal_value)$|_spec_list$|^(const|type)_declaration$/;

/** A tree in which a syntax error has cost only its statement, which is an `ERROR` node. */
export function parseGo(original: string, parse: Parse): SyntaxTree {
  const first = parse(original);
  if (first.errors.length === 0) return first;
  const parses = (code: string) => parse(code).errors.length === 0;
  // The room at the end is for a missing brace.
  const roomy = `${original}\n\n`;
  const outline = skeletonOf(roomy);
  const sections = sectionsOf(outline).filter(({ start, end }) => !parses(roomy.slice(start, end)));
  const unclosed = sections.flatMap((section) => unclosedFunction(outline, section));
  const mends = [
    ...sections.flatMap((section) => plainCalls(roomy, outline, section, parses)),
    ...unclosed.map(({ end }) => ({ start: end - 2, end: end - 1, text: "}" })),
  ];
  const [text, skeleton] = [patched(roomy, mends), patched(outline, mends)];
  const broken = sections.flatMap((section) => brokenStatements(text, skeleton, section, parses));
  const tree = parse(patched(text, broken.map((span) => ({ ...span, text: "" }))).trimEnd() + "\n", roomy);
  for (const { start, end } of broken) insert(tree.root, new TreeNode(roomy, "ERROR", true, null, start, end));
  const problems: SyntaxProblem[] = [
    ...unclosed.map(({ start }) => ({ start, end: start + 1, message: "this brace is never closed" })),
    ...broken.map((span) => ({ ...span, message: "cannot parse this statement" })),
  ];
  return { ...tree, errors: [...problems, ...tree.errors].sort((a, b) => a.start - b.start) };
}

/** The grammar wants a type after `new(` and `make(`. But `new` also takes a value, and either name may be hidden. */
function plainCalls(text: string, skeleton: string, section: Span, parses: (code: string) => boolean): Patch[] {
  const closing = pairBrackets(skeleton, section);
  return [...skeleton.slice(section.start, section.end).matchAll(/(?<![\w.])(?:new|make)(?=\()/g)].flatMap((match) => {
    const start = section.start + match.index;
    const end = closing.get(start + match[0].length);
    return end === undefined || parses(`${text.slice(start, end + 1)}\n`) ? [] : { start, end: start + 1, text: "_" };
  });
}

/** From the brace that opens a function to the end of its section, if it is never closed and there is room to. */
function unclosedFunction(skeleton: string, section: Span): Span | [] {
  const code = skeleton.slice(section.start, section.end);
  const header = /^func.*\{(?=[ \t]*\n)/.exec(code)?.[0];
  if (header === undefined || !/\s\n$/.test(code.slice(-2))) return [];
  const start = section.start + header.length - 1;
  return pairBrackets(skeleton, section).has(start) ? [] : { start, end: section.end };
}

/** Adds a node to the innermost list around it. */
function insert(root: TreeNode, node: TreeNode): void {
  let list = root;
  for (
    let at: TreeNode | undefined = root;
    at;
    at = at.children.find((c) => c.start < node.start && node.start < c.end)
  ) {
    if (LISTS.test(at.type)) list = at;
  }
  list.children = list.children.toSpliced(list.children.findLastIndex(({ start }) => start < node.start) + 1, 0, node);
}
