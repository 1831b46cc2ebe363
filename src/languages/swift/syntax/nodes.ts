/** Reads the parts of nodes that the grammar leaves as flat runs of children. */
import { type Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";

const TYPE_NODES = new Set([
  ...["user_type", "tuple_type", "function_type", "array_type", "dictionary_type", "optional_type", "metatype"],
  ...["opaque_type", "existential_type", "protocol_composition_type", "type_parameter_pack", "type_pack_expansion"],
  "suppressed_constraint",
]);

/** Whether a node is a type. Field names do not tell: the grammar calls most types `name`. */
export function isTypeNode({ type }: TreeNode): boolean {
  return TYPE_NODES.has(type);
}

/** The first type among a node's children. */
export function typeIn(node: TreeNode | undefined): TreeNode | undefined {
  return node && firstType(node.children);
}

/** The `!` of `T!` follows the type's node. */
function firstType(nodes: readonly TreeNode[]): TreeNode | undefined {
  const at = nodes.findIndex(isTypeNode);
  if (at < 0 || nodes[at + 1]?.type !== "!") return nodes[at];
  const parts = nodes.slice(at, at + 2);
  return retyped(spanOf(parts), "optional_type", parts);
}

/** A node that the grammar should have made. It has no text of its own. */
export function retyped({ start, end }: Span, type: string, children: readonly TreeNode[] = []): TreeNode {
  return Object.assign(new TreeNode("", type, true, null, start, end), { children });
}

/** The elements of an array literal, or the keys and values of a dictionary literal in turn. */
export function elementsOf({ children }: TreeNode): TreeNode[] {
  return split(children.slice(1, -1), ({ type }) => type === "," || type === ":").map(([element]) => element);
}

/** The keys of a dictionary literal, and its values. */
export function entriesOf(literal: TreeNode): TreeNode[][] {
  const elements = elementsOf(literal);
  return [0, 1].map((side) => elements.filter((_, index) => index % 2 === side));
}

/** An identifier without its backticks. */
export function nameOf({ text }: TreeNode): string {
  return text[0] === "`" ? text.slice(1, -1) : text;
}

/** The child after the first one of a type. */
export function after(nodes: readonly TreeNode[], type: string): TreeNode | undefined {
  const index = nodes.findIndex((node) => node.type === type);
  return index < 0 ? undefined : nodes[index + 1];
}

/** From the first node to the last. */
export function spanOf(nodes: readonly Span[]): Span {
  return { start: nodes[0].start, end: nodes.at(-1)!.end };
}

/** The non-empty runs between separators. */
export function split(nodes: readonly TreeNode[], isSeparator = ({ type }: TreeNode) => type === ","): TreeNode[][] {
  const runs: TreeNode[][] = [[]];
  for (const node of nodes) isSeparator(node) ? runs.push([]) : runs.at(-1)!.push(node);
  return runs.filter((run) => run.length > 0);
}

/** Statements, and the stretch that they fill. */
export interface Block extends Span {
  readonly items: readonly TreeNode[];
}

/** The first block in braces among some children. */
export function blockIn(nodes: readonly TreeNode[]): Block | undefined {
  const opening = nodes.findIndex(({ type }) => type === "{" || type === "^{");
  if (opening < 0) return undefined;
  const closing = nodes.findIndex(({ type }, index) => index > opening && type === "}");
  const inside = nodes.slice(opening, closing < 0 ? undefined : closing + 1);
  const items = inside.flatMap((node) =>
    node.type === "statements" ? itemsOf(node) : node.type === "ERROR" ? [node] : []
  );
  return { ...spanOf(inside), items };
}

/** The statements or members in a list of them. */
export function itemsOf(list: TreeNode): TreeNode[] {
  return list.children.filter(({ isNamed, type }) => isNamed && type !== "shebang_line" || type === "nil");
}

/** The modifiers of a declaration or parameter, as they are written. */
export function modifiersOf(node: TreeNode): string[] {
  return node.children.flatMap((child) => child.type.endsWith("modifiers") ? child.children : [child]).filter((child) =>
    child.type.endsWith("_modifier") || child.type === "indirect" || child.type === "class" && !child.fieldName
  ).map(({ text }) => text);
}

/** The attributes of a declaration. */
export function attributesOf(node: TreeNode): TreeNode[] {
  const end = node.children.findIndex(({ type }) => type === "(" || type === ":");
  return node.children.slice(0, end < 0 ? undefined : end)
    .flatMap((child) => child.type.endsWith("modifiers") ? child.children : [child])
    .filter(({ type }) => type === "attribute");
}

/** One of the variables that a `let` or `var` declares, or one tuple of them. */
export interface BindingSyntax extends Span {
  readonly pattern: TreeNode;
  readonly type?: TreeNode;
  readonly value?: TreeNode;
  /** The braces around its accessors or observers. */
  readonly accessors?: TreeNode;
}

/** The bindings of a property declaration. */
export function bindingsOf({ children }: TreeNode): BindingSyntax[] {
  return split(children).flatMap((run) => {
    const find = (...types: string[]) => run.find(({ type }) => types.includes(type));
    const pattern = find("pattern");
    return pattern === undefined ? [] : [{
      start: pattern.start,
      end: run.at(-1)!.end,
      pattern,
      type: typeIn(find("type_annotation")),
      value: after(run, "="),
      accessors: find("computed_property", "willset_didset_block", "protocol_property_requirements"),
    }];
  });
}

/** A parameter of a function or closure, or an associated value of a case. */
export interface ParameterSyntax extends Span {
  readonly name: string;
  readonly label?: string;
  readonly type?: TreeNode;
  readonly defaultValue?: TreeNode;
  readonly isVariadic: boolean;
  /** Holds its modifiers. */
  readonly node?: TreeNode;
  readonly attribute?: TreeNode;
}

/** The parameters of a declaration, or of a closure's list of them. */
export function parametersOf(owner: TreeNode): ParameterSyntax[] {
  // Operators, subscripts and closures have no labels unless they are written.
  const hasLabels = owner.child("simple_identifier") !== undefined || owner.type === "init_declaration";
  return owner.children.flatMap((node, index, siblings) => {
    if (node.type !== "parameter" && node.type !== "lambda_parameter") return [];
    const names = node.children.filter(({ type }) => type === "simple_identifier" || type === "self_expression");
    const [first, name = first] = names.map(nameOf);
    const defaultValue = siblings[index + 1]?.type === "=" ? siblings[index + 2] : undefined;
    return [{
      start: node.start,
      end: (defaultValue ?? node).end,
      name: name ?? "_",
      label: first !== "_" && (hasLabels || names.length > 1) ? first : undefined,
      type: typeIn(node),
      defaultValue,
      isVariadic: node.child("...") !== undefined,
      node,
      attribute: siblings[index - 1]?.type === "attribute" ? siblings[index - 1] : undefined,
    }];
  });
}

/** One case of an `enum_entry`. */
export interface CaseSyntax extends Span {
  readonly name: TreeNode;
  readonly parameters: readonly ParameterSyntax[];
  readonly rawValue?: TreeNode;
}

/** The cases that follow one `case` keyword. */
export function casesOf({ children }: TreeNode): CaseSyntax[] {
  return split(children, ({ type }) => type === "," || type === ";").flatMap((run) => {
    const name = run.find(({ fieldName }) => fieldName === "name");
    const values = run.find(({ type }) => type === "enum_type_parameters")?.children.slice(1, -1) ?? [];
    const parameters = split(values).map((value) => {
      const written = value[value.findIndex(({ type }) => type === ":") - 1];
      const name = written ? nameOf(written) : "_";
      const label = name === "_" || value[0].text === "_" ? undefined : name;
      const [type, defaultValue] = [value.find(isTypeNode), after(value, "=")];
      return { ...spanOf(value), name, label, type, defaultValue, isVariadic: false };
    });
    return name ? [{ start: name.start, end: run.at(-1)!.end, name, parameters, rawValue: after(run, "=") }] : [];
  });
}

/** The result type of a function, subscript, macro or closure signature. */
export function resultIn(node: TreeNode | undefined): TreeNode | undefined {
  const arrow = node?.children.findIndex(({ type }) => type === "->") ?? -1;
  return arrow < 0 ? undefined : firstType(node!.children.slice(arrow));
}
