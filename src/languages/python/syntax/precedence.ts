/** Mends trees in which the grammar has bound an operator too tightly. */
import { TreeNode } from "../../../extract/tree/syntax_tree.ts";

/** The node types of `*a` and `**a`. */
export const STARRED: ReadonlySet<string> = new Set([
  "list_splat",
  "dictionary_splat",
  "list_splat_pattern",
  "dictionary_splat_pattern",
  "splat_type",
]);

/** `*a.b()` may be read as `(*a).b()`. This gives the `a.b()` of such a node. */
export function underMisplacedStar(node: TreeNode, text: string): TreeNode | undefined {
  if (text[node.start] !== "*" || STARRED.has(node.type)) return undefined;
  const { spine, first: star } = leftSpine(node, ({ type }) => !STARRED.has(type));
  const operand = star.named[0];
  return operand && regrown(spine, operand, star, text);
}

/** The annotation `a[b] | c.d` may be read as `(a[b] | c).d`. */
export function withUnionOnTop(node: TreeNode, text: string): TreeNode {
  if (node.type !== "member_type") return node;
  const { spine, first: union } = leftSpine(node, ({ type }) => type === "member_type" || type === "type");
  if (union.type !== "union_type") return node;
  const last = union.children.at(-1)!;
  const mended = new TreeNode(text, union.type, true, node.fieldName, union.start, node.end);
  mended.children = union.children.with(-1, regrown(spine, last, union, text));
  return mended;
}

/** The first children from a node down, as long as they pass a test, and the one below those. */
function leftSpine(node: TreeNode, passes: (node: TreeNode) => boolean): { spine: TreeNode[]; first: TreeNode } {
  const spine: TreeNode[] = [];
  let first = node;
  for (; first.children.length > 0 && passes(first); first = first.children[0]) spine.push(first);
  return { spine, first };
}

/** A copy of a spine that has `base` at its foot, in the place of `replaced`. */
function regrown(spine: readonly TreeNode[], base: TreeNode, replaced: TreeNode, text: string): TreeNode {
  const copy = (from: TreeNode, place: TreeNode, children: readonly TreeNode[]) =>
    Object.assign(new TreeNode(text, from.type, true, place.fieldName, base.start, from.end), { children });
  return spine.reduceRight(
    (first, outer) => copy(outer, outer, outer.children.with(0, first)),
    copy(base, replaced, base.children),
  );
}
