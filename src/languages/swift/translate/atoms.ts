/** Translates the expressions that have no operator or suffix. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { membersOfTuple } from "../symbols/evident_types.ts";
import { typeOfTerm } from "../symbols/meanings.ts";
import type { Scope } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve_types.ts";
import { elementOf, type Type, unwrapped } from "../symbols/types.ts";
import { blockIn, elementsOf, entriesOf, isTypeNode, nameOf, parametersOf, resultIn, split } from "../syntax/nodes.ts";
import { segmentsOf } from "../syntax/strings.ts";
import { argumentsOf, labelled, termOf } from "../syntax/terms.ts";
import type { Context } from "./context.ts";
import { effectsOf, implicitParameter, parameters } from "./declarations.ts";
import { argument, expressionAt } from "./expressions.ts";
import { pattern } from "./patterns.ts";
import { block, statement } from "./statements.ts";

const LITERALS = {
  integer_literal: classes.IntegerLiteral,
  hex_literal: classes.IntegerLiteral,
  oct_literal: classes.IntegerLiteral,
  bin_literal: classes.IntegerLiteral,
  real_literal: classes.FloatLiteral,
  boolean_literal: classes.BooleanLiteral,
  regex_literal: classes.RegexLiteral,
  nil: classes.NilLiteral,
};
/** No closure has more, and `$99999999` must not declare that many. */
const MAX_SHORTHAND = 32;

/** `type` is the expression's own, and `wanted` the one that its context calls for. */
export function atom(cx: Context, node: TreeNode, scope: Scope, type?: Id<"type">, wanted?: Type): Id<"expr_or_none"> {
  const { file } = cx;
  if (Object.hasOwn(LITERALS, node.type)) {
    return file.emit(LITERALS[node.type as "nil"], node, () => ({ type, value: node.text }));
  }
  if (isTypeNode(node)) return file.emit(classes.TypeExpr, node, () => ({ type, typeRepr: cx.typeRepr(node, scope) }));
  const parts = unwrapped(wanted);
  const each = (nodes: readonly TreeNode[], wants?: Type) => nodes.map((part) => expressionAt(cx, part, scope, wants));
  switch (node.type) {
    case "line_string_literal":
    case "multi_line_string_literal":
    case "raw_string_literal":
      return string(cx, node, scope, type);
    case "self_expression":
      return file.emit(classes.SelfExpr, node, () => ({ type }));
    case "super_expression":
      return file.emit(classes.SuperExpr, node, () => ({ type }));
    case "array_literal":
      return file.emit(classes.ArrayExpr, node, () => ({ type, members: each(elementsOf(node), elementOf(parts)) }));
    case "dictionary_literal": {
      const [keys, values] = entriesOf(node);
      const [key, value] = parts?.kind === "dictionary" ? parts.args : [];
      return file.emit(
        classes.DictionaryExpr,
        node,
        () => ({ type, keys: each(keys, key), values: each(values, value) }),
      );
    }
    case "tuple_expression": {
      const members = membersOfTuple(node);
      if (members.length === 1 && members[0].label === undefined) {
        return file.emit(
          classes.ParenExpr,
          node,
          () => ({ type, operand: expressionAt(cx, members[0].value, scope, wanted) }),
        );
      }
      const types = parts?.kind === "tuple" ? parts.args : [];
      return file.emit(classes.TupleExpr, node, () => {
        return { type, members: members.map((member, index) => argument(cx, member, scope, types[index])) };
      });
    }
    case "lambda_literal":
      return file.emit(
        classes.ClosureExpr,
        node,
        () => closure(cx, node, scope, parts?.kind === "function" ? parts.args : []),
      );
    case "if_statement":
    case "switch_statement":
      return file.emit(
        classes.StmtExpr,
        node,
        () => ({ stmt: statement(cx, node, scope, undefined, wanted) as Id<"stmt"> }),
      );
    case "macro_invocation":
    case "special_literal":
    case "playground_literal":
    case "selector_expression":
    case "key_path_string_expression":
    case "external_macro_definition":
    case "diagnostic":
      return file.emit(classes.MacroExpr, node, () => {
        const inline = node.children.slice(3, -1).filter(({ type }) => type !== "getter:" && type !== "setter:");
        const args = node.child("(") ? split(inline).map(labelled) : argumentsOf(node.child("call_suffix") ?? node);
        return { name: /\w+/.exec(node.text)?.[0] ?? "", arguments: args.map((each) => argument(cx, each, scope)) };
      });
    default:
      return file.unspecified(node);
  }
}

function string(cx: Context, node: TreeNode, scope: Scope, type: Id<"type"> | undefined): Id<"expr"> {
  const { file } = cx;
  const segments = segmentsOf(node);
  const [first] = segments;
  if (segments.length === 1 && "text" in first) {
    return file.emit(classes.StringLiteral, node, () => ({ type, value: first.text }));
  }
  return file.emit(classes.InterpolatedStringExpr, node, () => ({
    type,
    segments: segments.map((segment) =>
      "text" in segment
        ? file.emit(classes.StringLiteral, segment, () => ({ value: segment.text }))
        : file.emit(classes.Interpolation, segment, () => ({
          arguments: segment.args.map((each) => argument(cx, each, scope)),
        }))
    ),
  }));
}

/** `wanted` are the types of its parameters and, last, of its result. */
function closure(cx: Context, node: TreeNode, outer: Scope, wanted: readonly Type[]) {
  const captured = outer.child();
  const captures = node.field("captures")?.named.flatMap((item) => capture(cx, item, captured) ?? []);
  const signature = node.field("type");
  const list = signature?.child("lambda_function_type_parameters");
  const written = list ? parametersOf(list) : signature ? [] : shorthandParameters(node);
  const result = resultIn(signature);
  const scope = captured.child();
  scope.result = result ? resolveType(result, outer) : wanted.at(-1)?.name === "_" ? undefined : wanted.at(-1);
  // One tuple may be taken apart into several parameters.
  const given = wanted.length === 2 && written.length > 1 && wanted[0].kind === "tuple"
    ? wanted[0].args
    : wanted.slice(0, -1);
  return {
    ...effectsOf(signature),
    captures,
    params: parameters(cx, written, scope, given),
    resultRepr: cx.typeRepr(result, outer),
    body: block(cx, blockIn(node.children)!, scope, scope.result),
  };
}

/** `self` stays the method's own, so capturing it declares nothing. */
function capture(cx: Context, item: TreeNode, scope: Scope): Id<"binding"> | undefined {
  const name = item.field("name");
  if (name === undefined || name.text === "self") return undefined;
  const value = item.field("value") ?? name;
  const syntax = { kind: "variable", name: nameOf(name), isLet: true, start: name.start, end: name.end } as const;
  const typeOf = () => typeOfTerm(termOf(value), scope.parent!);
  cx.declarations.declarePattern(syntax, scope, typeOf);
  return cx.file.emit(classes.Binding, item, () => {
    return { pattern: pattern(cx, syntax, scope, typeOf), initializer: expressionAt(cx, value, scope.parent!) };
  });
}

/** `$0` up to the highest that the closure uses. Each is declared at its first use, or else at the brace. */
function shorthandParameters(closure: TreeNode) {
  const uses = new Map<number, TreeNode>();
  const pending = closure.text.includes("$") ? closure.children.toReversed() : [];
  for (let node; (node = pending.pop());) {
    const index = node.type === "simple_identifier" && /^\$\d+$/.test(node.text) ? Number(node.text.slice(1)) : NaN;
    if (index < MAX_SHORTHAND && !uses.has(index)) uses.set(index, node);
    if (node.type !== "lambda_literal") { for (const child of node.children.toReversed()) pending.push(child); }
  }
  return Array.from({ length: Math.max(-1, ...uses.keys()) + 1 }, (_, index) => {
    return implicitParameter(`$${index}`, uses.get(index) ?? closure.children[0]);
  });
}
