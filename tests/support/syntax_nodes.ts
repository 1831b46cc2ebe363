import type { Span } from "../../src/languages/kotlin/syntax/ast.ts";

/** Any part of a syntax tree that has a span. */
export type AnyNode = Span & { readonly kind?: string; readonly [field: string]: unknown };

/** Every node under a root, each with the node that holds it. It uses no stack, so a tree may be any depth. */
export function* nodesUnder(root: object): Generator<{ node: AnyNode; parent: AnyNode | undefined }> {
  const pending: [unknown, AnyNode | undefined][] = [[root, undefined]];
  while (pending.length > 0) {
    const [value, parent] = pending.pop()!;
    if (typeof value !== "object" || value === null) continue;
    const node = "start" in value ? value as AnyNode : undefined;
    if (node) yield { node, parent };
    for (const child of Object.values(value)) pending.push([child, node ?? parent]);
  }
}
