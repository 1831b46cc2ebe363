import type { Block, Statement } from "../syntax/ast.ts";

/** Whether any statement or expression in the tree passes the test. Depth costs no stack. */
export function someNode(root: object, test: (node: Statement | Block) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("kind" in node && test(node as Statement)) return true;
    for (const child of Object.values(node)) if (typeof child === "object" && child !== null) pending.push(child);
  }
  return false;
}
