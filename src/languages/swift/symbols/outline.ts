import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";

/** No other file looks into these, since Swift infers no declaration's type from them. */
const BODIES = new Set(["function_body", "computed_property", "willset_didset_block"]);
const HOLDERS_OF_BODIES = /^source_file$|_declaration$|class_body$/;

/** What other files can see of a source: its tree and its text, without bodies and without offsets. */
export function outlineOf(root: TreeNode): string {
  const parts: unknown[] = [];
  const pending: [TreeNode, mayHoldBodies: boolean][] = [[root, true]];
  for (let next; (next = pending.pop());) {
    const [node, isReached] = next;
    const isLeftOut = isReached && BODIES.has(node.type);
    const mayHoldBodies = isReached && HOLDERS_OF_BODIES.test(node.type);
    const children = isLeftOut ? [] : node.children;
    // The text of the outermost node that holds no body has that of all below it.
    const hasOwnText = isReached && !isLeftOut && !mayHoldBodies;
    parts.push(node.type, node.fieldName, node.hasError, children.length, hasOwnText ? node.text : "");
    for (const child of children) pending.push([child, mayHoldBodies]);
  }
  return JSON.stringify(parts);
}
