import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { stringValue } from "../syntax/strings.ts";
import { type Binding, namesIn } from "./bindings.ts";

/** What other files need to know of a module. */
export interface ModuleSummary {
  /** Those at the top level in order, then those that functions make through `global`. */
  readonly bindings: readonly Binding[];
  readonly all?: ExportList;
}

/** What is put in `__all__`. */
export interface ExportList {
  readonly names: Set<string>;
  /** The variables `m` of each `m.__all__` that is added. */
  readonly borrowed: string[];
  /** Whether something else is added, which cannot be told without running the code. */
  isOpen: boolean;
}

/** Summarises the tree of `source`. */
export function summarize(root: TreeNode, source: string): ModuleSummary {
  const { bindings } = namesIn(root);
  const mayDeclareGlobals = /\bglobal\s/.test(source);
  let all: ExportList | undefined;
  const pending: [TreeNode, isTopLevel: boolean][] = [[root, true]];
  for (let next; (next = pending.pop());) {
    const [node, isTopLevel] = next;
    if (node.type === "expression_statement") {
      if (isTopLevel && source.startsWith("__all__", node.start)) all = changed(all, node.named[0], source, root);
      continue;
    }
    const body = node.type.endsWith("_definition") ? node.field("body") : undefined;
    if (body !== undefined && !mayDeclareGlobals) continue;
    if (body?.text.includes("global")) {
      const inner = namesIn(body);
      const globals = inner.bindings.filter(({ name }) => inner.declared.get(name) === "global");
      for (const binding of globals) bindings.push({ ...binding, isCertain: false });
    }
    for (const child of node.named.reverse()) pending.push([child, isTopLevel && body === undefined]);
  }
  return { bindings, all };
}

/** A summary without its offsets, which only the module's own file uses. */
export function summaryText({ bindings, all }: ModuleSummary): string {
  return JSON.stringify([
    bindings.map(({ name, isCertain, isDeletion, imported }) => [name, isCertain, isDeletion, imported]),
    all && { ...all, names: [...all.names] },
  ]);
}

function changed(
  all: ExportList | undefined,
  change: TreeNode,
  source: string,
  root: TreeNode,
): ExportList | undefined {
  const target = (change.field("left") ?? change.field("function"))?.text;
  const value = change.field("right") ?? change.field("arguments");
  if (value === undefined || !/^__all__(\.(append|extend|insert|remove))?$/.test(target ?? "")) return all;
  const isCertain = root.children.some((statement) => statement.start === change.start);
  const replaces = change.type === "assignment" && isCertain && !/(?<!\.)\b__all__/.test(value.text);
  const list = all === undefined || replaces ? { names: new Set<string>(), borrowed: [], isOpen: false } : all;
  const pending = [value];
  for (let node; (node = pending.pop());) {
    if (node.type === "string" && target !== "__all__.remove") list.names.add(stringValue(node, source));
    else if (node.type === "string") isCertain && list.names.delete(stringValue(node, source));
    else if (
      /^(list|tuple|expression_list|argument_list|binary_operator|list_splat|parenthesized_expression)$/.test(node.type)
    ) {
      for (const part of node.named.reverse()) pending.push(part);
    } else if (/^\w+\.__all__$/.test(node.text)) list.borrowed.push(node.text.split(".")[0]);
    else if (node.text !== "__all__" && node.type !== "integer") list.isOpen = true;
  }
  return list;
}
