import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";

/** One entry of an import statement. */
export interface ImportEntry {
  readonly node: TreeNode;
  /** After `from`: a dotted name with any leading dots. */
  readonly from?: string;
  /** Dotted, or `*`. */
  readonly name: string;
  readonly alias?: string;
}

/** The node types of import statements. */
export const IMPORT_TYPES: readonly string[] = ["import_statement", "import_from_statement", "future_import_statement"];

/** An identifier as Python compares it. */
export function normalName(text: string): string {
  return /^[\w.]*$/.test(text) ? text : text.normalize("NFKC");
}

/** The module after `from`, if the statement has one. */
export function fromOf(statement: TreeNode): string | undefined {
  if (statement.type === "import_statement") return undefined;
  const name = statement.field("module_name");
  return name === undefined ? "__future__" : dottedName(name);
}

/** The entries of an import statement. */
export function entriesOf(statement: TreeNode): ImportEntry[] {
  const from = fromOf(statement);
  const wildcard = statement.child("wildcard_import");
  if (wildcard !== undefined) return [{ node: wildcard, from, name: "*" }];
  return statement.fields("name").map((node) => {
    const alias = node.field("alias");
    return { node, from, name: dottedName(node.field("name") ?? node), alias: alias && normalName(alias.text) };
  });
}

/** The variable that an entry sets. */
export function boundName({ name, alias }: ImportEntry): string {
  return alias ?? name.split(".")[0];
}

function dottedName(node: TreeNode): string {
  return normalName(node.text.replace(/[\s\\]/g, ""));
}
