/** Finds what binds names in one scope, without entering the scopes inside it. */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { boundName, entriesOf, IMPORT_TYPES, type ImportEntry, normalName } from "../syntax/imports.ts";

/** One place that gives a name a value. It holds no node, so it can be kept without its tree. */
export interface Binding extends Span {
  /** `*` for a wildcard import. */
  readonly name: string;
  /** The offset from which the name has this value. */
  readonly from: number;
  /** Whether it runs whenever the scope's code does. */
  readonly isCertain: boolean;
  readonly isDeletion?: boolean;
  readonly imported?: Omit<ImportEntry, "node">;
}

/** What a scope's code says about names. */
export interface ScopeNames {
  /** In the order of the source. */
  readonly bindings: Binding[];
  readonly declared: Map<string, "global" | "nonlocal">;
}

const TARGET_GROUPS = new Set([
  ...["pattern_list", "tuple_pattern", "list_pattern", "list_splat_pattern", "dictionary_splat_pattern"],
  ...["as_pattern_target", "expression_list", "tuple", "list", "list_splat", "parenthesized_expression"],
]);

/** The identifiers that a target assigns to. */
export function targetNames(target: TreeNode | undefined): TreeNode[] {
  const names: TreeNode[] = [];
  const pending = target ? [target] : [];
  for (let node; (node = pending.pop());) {
    if (node.type === "identifier") names.push(node);
    else if (TARGET_GROUPS.has(node.type)) { for (const part of node.named.reverse()) pending.push(part); }
  }
  return names;
}

/** The binding that an identifier makes. */
export function bindingOf(identifier: TreeNode, from = identifier.end, isCertain = false): Binding {
  return { name: normalName(identifier.text), start: identifier.start, end: identifier.end, from, isCertain };
}

/** The identifier that a `type` statement or a type parameter declares. */
export function declaredTypeName(node: TreeNode): TreeNode | undefined {
  let name: TreeNode | undefined = node;
  while (name !== undefined && name.type !== "identifier") name = name.named[0];
  return name;
}

/** Reads a module, a block or a lambda's expression. */
export function namesIn(body: TreeNode): ScopeNames {
  const names: ScopeNames = { bindings: [], declared: new Map() };
  for (const statement of body.type === "module" || body.type === "block" ? body.children : [body]) {
    const isCertain = !statement.child("block") && statement.type !== "ERROR" || statement.type.endsWith("_definition");
    const pending = [statement];
    for (let node; (node = pending.pop());) {
      note(node, names, isCertain);
      const hasOwnScope = node.type === "lambda" || node.type.endsWith("_definition");
      for (let i = node.children.length - 1; i >= 0; i--) {
        const child = node.children[i];
        if (child.children.length > 0 && !(hasOwnScope && child.fieldName === "body")) pending.push(child);
      }
    }
  }
  return names;
}

function note(node: TreeNode, { bindings, declared }: ScopeNames, isCertain: boolean): void {
  const bind = (target: TreeNode | undefined, from?: number, certainly = isCertain) => {
    for (const name of targetNames(target)) bindings.push(bindingOf(name, from, certainly));
  };
  switch (node.type) {
    case "assignment":
      return bind(node.field("left"), node.end, isCertain && node.field("right") !== undefined);
    case "augmented_assignment":
      return bind(node.field("left"), node.end);
    case "for_statement":
      return bind(node.field("left"));
    case "function_definition":
    case "class_definition":
      return bind(node.field("name"), node.end);
    case "named_expression":
      return bind(node.field("name"), node.end, false);
    case "as_pattern":
      return bind(node.children.at(-1));
    case "except_clause":
      return bind(node.field("alias"));
    case "splat_pattern":
      return bind(node.child("identifier"));
    case "case_pattern":
    case "union_pattern":
    case "keyword_pattern":
      for (const part of node.children) if (isCapture(part)) bind(part.children[0]);
      return;
    case "type_alias_statement":
      return bind(declaredTypeName(node), node.start);
    case "delete_statement":
      for (const name of targetNames(node.named[0])) {
        bindings.push({ ...bindingOf(name, node.end, isCertain), isDeletion: true });
      }
      return;
    case "global_statement":
    case "nonlocal_statement":
      for (const name of node.named) {
        declared.set(normalName(name.text), node.type === "global_statement" ? "global" : "nonlocal");
      }
      return;
  }
  if (!IMPORT_TYPES.includes(node.type)) return;
  for (const entry of entriesOf(node)) {
    const { node: { start, end }, ...imported } = entry;
    bindings.push({ name: boundName(entry), start, end, from: end, isCertain, imported });
  }
}

/** Whether a part of a pattern is a bare name. */
export function isCapture(part: TreeNode): boolean {
  return part.type === "dotted_name" && part.children.length === 1;
}
