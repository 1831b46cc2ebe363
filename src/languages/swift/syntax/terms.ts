/**
 * Expressions with Swift's own precedence. The grammar's is often wrong: it reads `a + b.c()` as `(a + b).c()` and
 * `a == b && c` as `a == (b && c)`. So each expression is flattened and grouped again.
 */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { fileMemo } from "./file_memo.ts";
import { after, isTypeNode, nameOf, retyped, typeIn } from "./nodes.ts";

/** An argument, or an element of a tuple. */
export interface ArgumentSyntax extends Span {
  readonly label?: string;
  readonly value: TreeNode;
  readonly isTrailing?: boolean;
}

type Shape =
  | { readonly kind: "atom"; readonly node: TreeNode }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "member"; readonly base?: Term; readonly name: string; readonly nameStart: number }
  | { readonly kind: "call" | "subscript"; readonly base: Term; readonly args: readonly ArgumentSyntax[] }
  | { readonly kind: "specialize"; readonly base: Term; readonly types: readonly TreeNode[] }
  | { readonly kind: "postfix"; readonly base: Term; readonly operator: string }
  | { readonly kind: "prefix"; readonly operator: string; readonly operand: Term }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Term; readonly right: Term }
  | { readonly kind: "ternary"; readonly left: Term; readonly middle: TreeNode; readonly right: Term }
  | { readonly kind: "cast"; readonly operator: string; readonly operand: Term; readonly type: TreeNode };

/** An expression. What is in brackets stays a node until it is asked for. */
export type Term = Span & Shape;

/** The terms of one kind. */
export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

type Operator =
  & { readonly node: TreeNode }
  & ({ readonly role: "prefix" | "binary" } | { readonly role: "ternary"; readonly middle: TreeNode });
type Token =
  | Operator
  | { readonly role: "operand" | "member" | "apply" | "postfix"; readonly node: TreeNode }
  | { readonly role: "specialize"; readonly node: TreeNode; readonly types: readonly TreeNode[] }
  | { readonly role: "cast"; readonly node: TreeNode; readonly type: TreeNode };

const [COVERING, ASSIGNMENT, TERNARY, DEFAULT, CAST, COALESCING, PREFIX] = [0, 1, 2, 3, 8, 7, 20];
const LEVELS = new Map(
  Object.entries({
    4: "||",
    5: "&&",
    6: "< <= > >= == != === !== ~=",
    [COALESCING]: "??",
    9: "... ..<",
    10: "+ - &+ &- | ^",
    11: "* / % &* &",
    12: "<< >> &<< &>>",
  }).flatMap(([level, operators]) => operators.split(" ").map((operator) => [operator, Number(level)] as const)),
);
const BINARY_NODES =
  /^(?:(?:multiplicative|additive|range|infix|nil_coalescing|equality|comparison|conjunction|disjunction)_expression|bitwise_operation|assignment)$/;

/** Whether an operator assigns, as `=` and `+=` do. */
export function isAssignment(operator: string): boolean {
  return operator.endsWith("=") && !LEVELS.has(operator);
}

const terms = fileMemo<TreeNode, Term>();

/** The expression that a node is. No length of chain overflows the stack. */
export function termOf(node: TreeNode): Term {
  let term = terms.get(node);
  if (term === undefined) terms.set(node, term = grouped(flattened(node)));
  return term;
}

/** What a chain of members, calls and subscripts starts from. */
export function rootOf(term: Term): Term {
  while ("base" in term && term.base) term = term.base;
  return term;
}

function flattened(root: TreeNode): Token[] {
  const tokens: Token[] = [];
  const pending: (TreeNode | Token)[] = [root];
  for (let next; (next = pending.pop());) {
    if ("role" in next) tokens.push(next);
    else pending.push(...partsOf(next).reverse());
  }
  return withGenericArguments(tokens);
}

/** A node as tokens, and as nodes that are still to be flattened. */
function partsOf(node: TreeNode): (TreeNode | Token)[] {
  const children = node.children.filter(({ type }) => type !== "ERROR");
  const [first, last] = [children[0], children.at(-1)!];
  const operand = (nodes: readonly TreeNode[]) =>
    nodes.filter(({ type }) => type !== "(" && type !== ")")
      .map((node): TreeNode | Token => node.type === "?" ? { role: "postfix", node } : node);
  switch (node.type) {
    case "directly_assignable_expression":
      return operand(children);
    case "navigation_expression":
      return [...operand(children.slice(0, -1)), { role: "member", node: last.need("suffix") }];
    case "call_expression":
    case "constructor_expression":
      return [...operand(children.slice(0, -1)), { role: "apply", node: last }];
    case "postfix_expression":
    case "open_end_range_expression":
      return [...operand(children.slice(0, -1)), { role: "postfix", node: last }];
    case "prefix_expression":
    case "open_start_range_expression":
    case "try_expression":
    case "await_expression":
    case "value_parameter_pack":
    case "value_pack_expansion":
      return [{ role: "prefix", node: first }, ...operand(children.slice(1))];
    case "as_expression":
    case "check_expression": {
      const at = children.findIndex(({ type }) => type === "as_operator" || type === "is");
      const type = children.slice(at).find(isTypeNode) ?? node.refuse("it has no type");
      return [...operand(children.slice(0, at)), { role: "cast", node: children[at], type }];
    }
    case "ternary_expression": {
      const middle = node.need("if_true");
      const at = children.indexOf(middle) - 1;
      const rest = operand(children.slice(children.findIndex(({ type }) => type === ":") + 1));
      return [...operand(children.slice(0, at)), { role: "ternary", node: children[at], middle }, ...rest];
    }
    case "user_type":
      return node.named.map((part, index): Token =>
        part.type === "type_arguments"
          ? { role: "specialize", node: part, types: part.children.filter(isTypeNode) }
          : { role: index === 0 ? "operand" : "member", node: part }
      );
  }
  if (!BINARY_NODES.test(node.type)) return [{ role: "operand", node }];
  const at = children.findIndex(({ fieldName, type }) =>
    fieldName === "op" || fieldName === "operator" || type === "??"
  );
  return [
    ...operand(children.slice(0, at)),
    { role: "binary", node: children[at] },
    ...operand(children.slice(at + 1)),
  ];
}

/** The grammar reads `A<B>.c` as two comparisons. */
function withGenericArguments(tokens: Token[]): Token[] {
  for (let at = 1; at + 4 < tokens.length; at++) {
    if (tokens[at].role !== "binary" || tokens[at].node.type !== "<") continue;
    const [before, opening, type, closing, dot, name] = tokens.slice(at - 1, at + 5).map(({ node }) => node);
    if (before.end !== opening.start || closing.type !== ">" || dot.type !== "." || closing.end !== dot.start) continue;
    tokens.splice(at, 5, { role: "specialize", node: closing, types: [type] }, { role: "member", node: name });
  }
  return tokens;
}

function levelOf({ role, node: { text } }: Operator): number {
  if (role === "prefix") return /^(try|await|repeat)/.test(text) ? COVERING : PREFIX;
  return role === "ternary" ? TERNARY : LEVELS.get(text) ?? (isAssignment(text) ? ASSIGNMENT : DEFAULT);
}

function grouped(tokens: readonly Token[]): Term {
  const operands: Term[] = [];
  const operators: Operator[] = [];
  const pop = () => operands.pop() ?? tokens[0].node.refuse("it lacks an operand");
  const reduceAbove = (level: number) => {
    while (operators.length > 0 && levelOf(operators.at(-1)!) > level) {
      const token = operators.pop()!;
      const [right, operator] = [pop(), token.node.text];
      const left = token.role === "prefix" ? undefined : pop();
      const span = { start: (left ?? token.node).start, end: right.end };
      operands.push(
        left === undefined
          ? { ...span, kind: "prefix", operator, operand: right }
          : token.role === "ternary"
          ? { ...span, kind: "ternary", left, middle: token.middle, right }
          : { ...span, kind: "binary", operator, left, right },
      );
    }
  };
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const { start, end } = token.node;
    if (token.role === "operand") {
      operands.push(operandOf(isUsedAsType(tokens[at + 1]) && asType(token.node) || token.node));
    } else if (token.role === "prefix" && token.node.type === ".") {
      const { node } = tokens[++at] ?? token.node.refuse("it has no name");
      operands.push({ kind: "member", start, end: node.end, name: nameOf(node), nameStart: node.start });
    } else if (token.role === "prefix") operators.push(token);
    else if (token.role === "binary" || token.role === "ternary") {
      const level = levelOf(token);
      reduceAbove(level === ASSIGNMENT || level === TERNARY || level === COALESCING ? level : level - 1);
      operators.push(token);
    } else if (token.role === "cast") {
      reduceAbove(CAST);
      const [operand, { type }] = [pop(), token];
      operands.push({ kind: "cast", start: operand.start, end: type.end, operator: token.node.text, operand, type });
    } else {
      const base = pop();
      operands.push({ start: base.start, end, ...suffixed(base, token) });
    }
  }
  reduceAbove(-1);
  return pop();
}

function isUsedAsType(next: Token | undefined): boolean {
  return next?.role === "apply" && next.node.text[0] === "(" || next?.role === "member" && next.node.text === "self";
}

/** The grammar reads the `[Int]` of `[Int]()` as a literal. */
function asType(node: TreeNode, isInner = false): TreeNode | undefined {
  if (isTypeNode(node)) return node;
  if (isInner && node.type === "simple_identifier") return retyped(node, "user_type", [node]);
  if (isInner && node.type === "navigation_expression") {
    const outer = asType(node.children[0], true);
    return outer && retyped(node, "user_type", [...outer.children, node.children.at(-1)!.need("suffix")]);
  }
  if (node.type !== "array_literal" && node.type !== "dictionary_literal") return undefined;
  const parts = node.named.map((part) => asType(part, true));
  const isType = parts.length === (node.type === "array_literal" ? 1 : 2) && parts.every((part) => part !== undefined);
  return isType ? retyped(node, node.type.replace("literal", "type"), parts) : undefined;
}

function operandOf(node: TreeNode): Term {
  // The grammar also reads the `[a]` of `[a].map` as a type.
  if (/^(array|dictionary)_type$/.test(node.type) && /[.[:] *[a-z]\w*\]/.test(node.text)) {
    node = retyped(node, node.type.replace("type", "literal"), node.children);
  }
  const { start, end, type } = node;
  const isName = /^(simple_identifier|type_identifier|_expression|custom_operator|bang|fully_open_range)$/.test(type) ||
    !node.isNamed && type !== "nil";
  return isName ? { kind: "name", start, end, name: nameOf(node) } : { kind: "atom", start, end, node };
}

function suffixed(base: Term, token: Token): Shape {
  const { node } = token;
  if (token.role === "member") return { kind: "member", base, name: nameOf(node), nameStart: node.start };
  if (token.role === "specialize") return { kind: "specialize", base, types: token.types };
  if (token.role === "postfix") return { kind: "postfix", base, operator: node.text };
  const list = node.child("value_arguments");
  const args = argumentsOf(node);
  // `f(a:b:)` names a function and does not call it.
  if (list?.child("value_argument")?.field("reference_specifier")) return withoutSpan(base);
  if (list === undefined && base.kind === "call" && !base.args.at(-1)?.isTrailing) {
    return { kind: "call", base: base.base, args: [...base.args, ...args] };
  }
  return { kind: list?.children[0].type === "[" ? "subscript" : "call", base, args };
}

function withoutSpan({ start: _start, end: _end, ...shape }: Term): Shape {
  return shape;
}

/** The arguments in a call's suffix, in a list of them, or in an interpolation. */
export function argumentsOf(holder: TreeNode): ArgumentSyntax[] {
  return holder.children.flatMap((node, index, siblings): ArgumentSyntax | ArgumentSyntax[] => {
    if (node.type === "value_arguments") return argumentsOf(node);
    if (node.type === "value_argument" || node.type === "interpolated_expression") return argumentIn(node) ?? [];
    if (node.type !== "lambda_literal") return [];
    const label = siblings[index - 1]?.type === ":" ? siblings[index - 2] : undefined;
    return {
      start: (label ?? node).start,
      end: node.end,
      label: label && nameOf(label),
      value: node,
      isTrailing: true,
    };
  });
}

/** A `value_argument`, unless it is only a label. */
export function argumentIn(node: TreeNode): ArgumentSyntax | undefined {
  const [label, value] = [node.field("name"), node.field("value") ?? typeIn(node)];
  return value && { start: node.start, end: node.end, label: label && nameOf(label), value };
}

/** One element of a list in parentheses: `value` or `label: value`. */
export function labelled(run: readonly TreeNode[]): ArgumentSyntax {
  const value = after(run, ":");
  return { start: run[0].start, end: run.at(-1)!.end, label: value && nameOf(run[0]), value: value ?? run[0] };
}
