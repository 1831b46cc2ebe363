import { countUpTo } from "../../platform/count_up_to.ts";
import { type Span, TreeNode } from "./syntax_tree.ts";
import type { Parse } from "./tree_extractor.ts";

/**
 * The tree of a text without some stretches, such as bodies, which are given in order and apart. Its offsets are those
 * of the whole text. Nothing if it has a syntax error, since recovery goes by what is around one.
 */
export function parseWithout(omitted: readonly Span[], text: string, parse: Parse): TreeNode | undefined {
  const pieces = [...omitted, undefined].map((span, index) => text.slice(omitted[index - 1]?.end, span?.start));
  const { root, errors } = parse(pieces.join(""));
  if (errors.length > 0) return undefined;
  let length = 0;
  const cuts = pieces.slice(0, -1).map((piece) => length += piece.length);
  /** Where a character of the shortened text came from. */
  const origin = (offset: number) => {
    const passed = countUpTo(cuts, offset);
    return passed === 0 ? offset : offset - cuts[passed - 1] + omitted[passed - 1].end;
  };
  const pending: TreeNode[] = [];
  const moved = ({ type, isNamed, fieldName, start, end, children, hasError }: TreeNode) => {
    const from = origin(start);
    const node = new TreeNode(text, type, isNamed, fieldName, from, end === start ? from : origin(end - 1) + 1);
    node.hasError = hasError;
    node.children = children;
    if (children.length > 0) pending.push(node);
    return node;
  };
  const top = moved(root);
  for (let node; (node = pending.pop());) node.children = node.children.map(moved);
  return top;
}
