import { type Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { bindingOf, targetNames } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import { PLACEHOLDER } from "../syntax/parse.ts";
import { STARRED, underMisplacedStar, withUnionOnTop } from "../syntax/precedence.ts";
import type { Context } from "./context.ts";
import { lambda } from "./definitions.ts";
import { strings } from "./strings.ts";

/** An expression, or what stands in for one. */
export type ExprId = Id<"expr_or_none">;

const SEQUENCE_KINDS: Readonly<Record<string, string>> = {
  ...{ tuple: "tuple", expression_list: "tuple", pattern_list: "tuple", tuple_pattern: "tuple" },
  ...{ list: "list", list_pattern: "list", set: "set" },
};
const WRAPPERS = new Set(["parenthesized_expression", "parenthesized_list_splat", "type", "as_pattern_target"]);

/** The children that carry meaning. What the parser skipped has its diagnostic already. */
export function partsOf(node: TreeNode): TreeNode[] {
  return node.children.filter(({ isNamed, type }) => isNamed && type !== "ERROR");
}

/** The span from one node to another. */
export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Translates an expression that may be absent. */
export function optional(cx: Context, node: TreeNode | undefined, scope: Scope): ExprId | undefined {
  return node && expression(cx, node, scope);
}

/** One expression, or the tuple that the commas of `parent` make of these. */
export function expressionOrTuple(cx: Context, nodes: readonly TreeNode[], parent: TreeNode, scope: Scope): ExprId {
  if (nodes.length === 0) parent.refuse("it has no expression");
  if (nodes.length === 1 && !parent.child(",")) return expression(cx, nodes[0], scope);
  return cx.file.emit(py.SequenceExpr, spanning(nodes[0], nodes.at(-1)!), () => {
    return { kind: "tuple", elements: nodes.map((node) => expression(cx, node, scope)) };
  });
}

/** Translates what is assigned to. */
export function target(cx: Context, node: TreeNode, scope: Scope): ExprId {
  return expression(cx, node, scope, true);
}

/** Translates an identifier. */
export function name(cx: Context, node: TreeNode, scope: Scope, isTarget = false): Id<"name_expr"> {
  return cx.file.emit(py.NameExpr, node, () => {
    if (node.hasError) node.refuse("it is missing");
    const name = cx.nameOf(node);
    const variable = isTarget ? cx.target(scope, name) : cx.read(scope, name, node.start);
    cx.file.countName(variable !== undefined);
    return { name, variable };
  });
}

/** Translates an expression, an annotation or a target. */
export function expression(cx: Context, written: TreeNode, scope: Scope, isTarget = false): ExprId {
  const { file } = cx;
  const node = withUnionOnTop(unwrapped(written), file.text);
  const part = (field: string) => expression(cx, node.need(field), scope);
  const nth = (index: number) =>
    expression(cx, partsOf(node)[index] ?? node.refuse("it is incomplete"), scope, isTarget);
  const starred = Object.hasOwn(SEQUENCE_KINDS, node.type) ? undefined : underMisplacedStar(node, file.text);
  if (starred) {
    return file.emit(py.StarredExpr, node, () => ({ operator: "*", value: expression(cx, starred, scope, isTarget) }));
  }
  if (STARRED.has(node.type)) {
    return file.emit(py.StarredExpr, node, () => ({ operator: node.children[0].type, value: nth(0) }));
  }
  if (Object.hasOwn(SEQUENCE_KINDS, node.type)) {
    return file.emit(py.SequenceExpr, node, () => ({
      kind: SEQUENCE_KINDS[node.type],
      elements: node.named.map((element) => expression(cx, element, scope, isTarget)),
    }));
  }
  switch (node.type) {
    case "identifier":
      return name(cx, node, scope, isTarget);
    case "integer":
    case "float":
    case "true":
    case "false":
    case "none":
    case "ellipsis": {
      const broken = brokenCode(cx, node);
      return broken
        ? file.unspecified(broken)
        : file.emit(py.Literal, node, () => ({ kind: node.type, text: node.text }));
    }
    case "string":
    case "concatenated_string":
      return strings(cx, node, scope);
    case "attribute":
      return attribute(cx, node, scope);
    case "member_type":
      return file.emit(py.AttributeExpr, node, () => ({ object: nth(0), name: cx.nameOf(node.children.at(-1)!) }));
    case "subscript":
      return file.emit(py.SubscriptExpr, node, () => {
        return { object: part("value"), key: expressionOrTuple(cx, node.fields("subscript"), node, scope) };
      });
    case "generic_type":
      return file.emit(py.SubscriptExpr, node, () => {
        const keys = node.children.at(-1)!;
        return { object: nth(0), key: expressionOrTuple(cx, partsOf(keys), keys, scope) };
      });
    case "slice":
    case "constrained_type":
      return slice(cx, node, scope);
    case "call":
      return file.emit(py.CallExpr, node, () => {
        return { callee: part("function"), arguments: argumentsOf(cx, node.need("arguments"), scope) };
      });
    case "dictionary":
      return file.emit(py.DictExpr, node, () => ({ items: partsOf(node).map((item) => dictItem(cx, item, scope)) }));
    case "list_comprehension":
    case "set_comprehension":
    case "dictionary_comprehension":
    case "generator_expression":
      return comprehension(cx, node, scope);
    case "lambda":
      return lambda(cx, node, scope);
    case "not_operator":
    case "unary_operator":
      return file.emit(py.UnaryExpr, node, () => ({ operator: node.children[0].type, operand: part("argument") }));
    case "binary_operator":
    case "boolean_operator":
      return file.emit(py.BinaryExpr, node, () => {
        return { operator: node.need("operator").type, left: part("left"), right: part("right") };
      });
    case "union_type":
      return file.emit(py.BinaryExpr, node, () => ({ operator: "|", left: nth(0), right: nth(1) }));
    case "comparison_operator":
      return file.emit(py.CompareExpr, node, () => ({
        operators: node.fields("operators").map(({ type }) => type),
        operands: partsOf(node).map((operand) => expression(cx, operand, scope)),
      }));
    case "conditional_expression":
      return conditional(cx, node, scope);
    case "named_expression":
      return assignment(cx, node, node, scope, () => part("value"));
    case "await":
      return file.emit(py.AwaitExpr, node, () => ({ value: nth(0) }));
    case "yield":
      return file.emit(py.YieldExpr, node, () => {
        return { isFrom: node.child("from") !== undefined, value: optional(cx, partsOf(node)[0], scope) };
      });
    default:
      return file.unspecified(node);
  }
}

/** Translates an argument list, or the generator expression that stands for one. */
export function argumentsOf(cx: Context, list: TreeNode, scope: Scope): Id<"argument">[] {
  return (list.type === "argument_list" ? list.named : [list]).map((node) =>
    cx.file.emit(py.Argument, node, () => {
      if (node.type !== "keyword_argument") return { value: expression(cx, node, scope) };
      return { keyword: cx.nameOf(node.need("name")), value: expression(cx, node.need("value"), scope) };
    })
  );
}

/** The code that does not parse, if a node stands in for some. */
export function brokenCode({ file }: Context, node: TreeNode): TreeNode | undefined {
  const error = file.tree.errors.find(({ start, end }) => start <= node.start && node.end <= end);
  return error && node.text === PLACEHOLDER
    ? new TreeNode(file.text, "ERROR", true, null, error.start, error.end)
    : undefined;
}

/** The statement that owns an `as` reads the alias itself. */
function unwrapped(node: TreeNode): TreeNode {
  for (;;) {
    const isWrapper = WRAPPERS.has(node.type) || node.type === "as_pattern" ||
      node.type === "tuple_pattern" && !node.child(",");
    const inner = isWrapper ? partsOf(node)[0] : undefined;
    if (inner === undefined) return node;
    node = inner;
  }
}

function attribute(cx: Context, node: TreeNode, scope: Scope): ExprId {
  return cx.file.emit(py.AttributeExpr, node, () => {
    const name = cx.nameOf(node.need("attribute"));
    const member = cx.memberAt(node, scope);
    return {
      object: expression(cx, node.need("object"), scope),
      name,
      variable: member?.isVariable ? cx.moduleVariable(member.owner, name) : undefined,
      submodule: member?.module && cx.moduleLabel(member.module),
    };
  });
}

function slice(cx: Context, node: TreeNode, scope: Scope): ExprId {
  return cx.file.emit(py.SliceExpr, node, () => {
    const bounds: (ExprId | undefined)[] = [undefined];
    for (const child of node.children) {
      if (child.type === ":") bounds.push(undefined);
      else bounds[bounds.length - 1] = expression(cx, child, scope);
    }
    return { lower: bounds[0], upper: bounds[1], step: bounds[2] };
  });
}

function dictItem(cx: Context, node: TreeNode, scope: Scope): Id<"dict_item"> {
  return cx.file.emit(py.DictItem, node, () => ({
    key: optional(cx, node.field("key"), scope),
    value: expression(cx, node.field("value") ?? partsOf(node)[0], scope),
  }));
}

function conditional(cx: Context, node: TreeNode, scope: Scope): ExprId {
  const [first, condition, whenFalse] = partsOf(node);
  const emit = (whenTrue: TreeNode) =>
    cx.file.emit(py.ConditionalExpr, spanning(whenTrue, node), () => ({
      whenTrue: expression(cx, whenTrue, scope),
      condition: expression(cx, condition, scope),
      whenFalse: expression(cx, whenFalse ?? node.refuse("it has no else"), scope),
    }));
  // The grammar reads `x := a if b else c` as `(x := a) if b else c`.
  return first.type === "named_expression"
    ? assignment(cx, first, node, scope, () => emit(first.need("value")))
    : emit(first);
}

function assignment(cx: Context, node: TreeNode, span: Span, scope: Scope, value: () => ExprId): ExprId {
  return cx.file.emit(
    py.AssignExpr,
    span,
    () => ({ target: name(cx, node.need("name"), scope, true), value: value() }),
  );
}

function comprehension(cx: Context, node: TreeNode, outer: Scope): ExprId {
  const id = py.Comprehension.fresh(cx.file.trap);
  return cx.file.emit(py.Comprehension, node, () => {
    const clauses: TreeNode[][] = [];
    for (const child of node.children) {
      if (child.type === "for_in_clause") clauses.push([child]);
      else if (child.type === "if_clause") clauses.at(-1)?.push(child);
    }
    const names = clauses.flatMap(([loop]) => targetNames(loop.field("left")));
    const scope = outer.nested("comprehension", id, names.map((name) => bindingOf(name)));
    const body = node.need("body");
    const isPair = body.type === "pair";
    return {
      kind: node.type.split("_")[0],
      key: isPair ? expression(cx, body.need("key"), scope) : undefined,
      element: expression(cx, isPair ? body.need("value") : body, scope),
      clauses: clauses.map(([loop, ...conditions], index) =>
        cx.file.emit(py.ForClause, spanning(loop, conditions.at(-1) ?? loop), () => ({
          isAsync: loop.child("async") !== undefined,
          target: target(cx, loop.need("left"), scope),
          // The first iterable is evaluated before the comprehension's scope is entered.
          iterable: expressionOrTuple(
            cx,
            loop.fields("right").filter(({ isNamed }) => isNamed),
            loop,
            index === 0 ? outer : scope,
          ),
          conditions: conditions.map((condition) => expression(cx, partsOf(condition)[0], scope)),
        }))
      ),
    };
  }, id);
}
