/**
 * The grammar must guess whether `a.b`, `a[b]`, `*a` and `a(b)` are types or values, and has different nodes for each
 * guess. These functions read both alike, so that only the declaration of `a` decides.
 */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";

/** The forms that have more than one type of node. */
const FORMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    name: "identifier type_identifier field_identifier package_identifier label_name nil true false iota",
    selector: "selector_expression qualified_type",
    index: "index_expression generic_type type_instantiation_expression",
    call: "call_expression type_conversion_expression",
    star: "pointer_type",
    unary: "unary_expression negated_type",
    paren: "parenthesized_expression parenthesized_type",
    string: "interpreted_string_literal raw_string_literal",
    array_type: "implicit_length_array_type",
    union: "type_elem type_constraint",
  }).flatMap(([form, types]) => types.split(" ").map((type) => [type, form] as const)),
);
const WRAPPERS = new Set(["type_elem", "type_constraint", "literal_element", "variadic_argument"]);
const instantiations = new WeakMap<TreeNode, TreeNode>();

/** One of the forms above, or else the node's type. */
export function formOf(node: TreeNode): string {
  if (node.type === "unary_expression" && node.children[0].type === "*") return "star";
  return FORMS.get(node.type) ?? node.type;
}

/** The expression inside a node that only wraps one. */
export function unwrapped(node: TreeNode): TreeNode {
  if (!WRAPPERS.has(node.type)) return node;
  const { named } = node;
  return named.length === 1 ? named[0] : node;
}

/** The first operand of a selector, index, star, unary or parenthesised expression. */
export function operandOf(node: TreeNode): TreeNode {
  return node.children.find((child) => child.isNamed && child.type !== "ERROR") ?? node.refuse("it has no operand");
}

/** The name after a selector's dot. */
export function memberOf(node: TreeNode): TreeNode {
  return node.field("name") ?? node.need("field");
}

/** What stands in an index expression's brackets. */
export function indicesOf(node: TreeNode): TreeNode[] {
  return node.field("type_arguments")?.named.map(unwrapped) ?? node.named.slice(1);
}

/** What is called or converted to. `f[T](x)` is given the index node that the grammar leaves out. */
export function calleeOf(call: TreeNode): TreeNode {
  const callee = call.field("function") ?? call.need("type");
  const brackets = call.field("type_arguments");
  if (brackets === undefined) return callee;
  if (!instantiations.has(call)) {
    instantiations.set(call, call.withChildren([callee, brackets], "generic_type"));
  }
  return instantiations.get(call)!;
}

/** The arguments of a call or conversion. */
export function argumentsOf(call: TreeNode): TreeNode[] {
  return call.field("arguments")?.named.map(unwrapped) ?? [call.need("operand")];
}

/** Whether a call ends in `...`. */
export function isSpread(call: TreeNode): boolean {
  return call.field("arguments")?.child("variadic_argument") !== undefined;
}

/** The nodes of a field that is a list with commas. */
export function listed(node: TreeNode, field: string): TreeNode[] {
  return node.fields(field).flatMap((each) => each.type === "expression_list" ? each.named : each.isNamed ? each : []);
}

/** The specs of a declaration, in parentheses or not. */
export function specsOf(declaration: TreeNode): TreeNode[] {
  return declaration.named.flatMap((child) => child.type.endsWith("_spec_list") ? child.named : child);
}

/** The statements of a block or clause, with any syntax errors between them. */
export function statementsOf(node: TreeNode): TreeNode[] {
  return node.named.flatMap((child) =>
    child.type === "statement_list" ? child.named : child.type === "ERROR" ? child : []
  );
}

/** The declarations in the list of parameters, or of type parameters, that fills a field. */
export function parametersOf(node: TreeNode, field: string): TreeNode[] {
  const list = node.field(field);
  // A single result needs no parentheses, and is then a bare type.
  return list === undefined ? [] : list.type.endsWith("parameter_list") ? regrouped(list.named) : [list];
}

/** In a long list the grammar may take the first names for types, but either all parameters have names or none has. */
function regrouped(parameters: readonly TreeNode[]): TreeNode[] {
  const groups: TreeNode[] = [];
  for (const parameter of parameters) {
    const names: TreeNode[] = [];
    while (parameter.field("name") && groups.at(-1)?.children[0]?.type === "type_identifier") {
      names.unshift(groups.pop()!);
    }
    groups.push(
      names.length === 0 ? parameter : parameter.withChildren([
        ...names.map((name) => name.withChildren([], "identifier", "name")),
        ...parameter.children,
      ]),
    );
  }
  return groups;
}

/** The names and type of what `parametersOf` gives. */
export function partsOfParameter(parameter: TreeNode): { names: TreeNode[]; type: TreeNode; isVariadic: boolean } {
  if (!parameter.type.endsWith("parameter_declaration")) return { names: [], type: parameter, isVariadic: false };
  const isVariadic = parameter.type.startsWith("variadic");
  return { names: listed(parameter, "name"), type: unwrapped(parameter.need("type")), isVariadic };
}

/** The name and type arguments in a receiver's or embedded field's type: `List` and `T` in `*pkg.List[T]`. */
export function baseOf(type: TreeNode): { name: TreeNode; typeArguments: TreeNode[] } {
  let typeArguments: TreeNode[] = [];
  for (let node = type;; node = operandOf(node)) {
    const form = formOf(node);
    if (form === "index") typeArguments = indicesOf(node);
    else if (form !== "star" && form !== "paren") {
      return { name: form === "selector" ? memberOf(node) : node, typeArguments };
    }
  }
}
