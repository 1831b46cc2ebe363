import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { isCapture } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Context } from "./context.ts";
import { expression, expressionOrTuple, type ExprId, name, optional, partsOf, spanning } from "./expressions.ts";
import { block, type StmtId } from "./statements.ts";

type PatternId = Id<"pattern_or_none">;

/** A pattern's node. The grammar leaves the sign of a number beside it. */
interface Signed {
  readonly node: TreeNode;
  readonly minus?: TreeNode;
}

/** Translates a `match` statement. */
export function matchStatement(cx: Context, node: TreeNode, scope: Scope): StmtId {
  return cx.file.emit(py.MatchStmt, node, () => ({
    subject: expressionOrTuple(cx, node.fields("subject"), node, scope),
    cases: node.need("body").named.map((clause) =>
      clause.type === "case_clause" ? matchCase(cx, clause, scope) : cx.file.unspecified(clause)
    ),
  }));
}

function matchCase(cx: Context, node: TreeNode, scope: Scope): Id<"match_case"> {
  return cx.file.emit(py.MatchCase, node, () => {
    const parts = node.children.filter(({ type }) => type === "case_pattern");
    const each = () => parts.map((part) => pattern(cx, { node: part }, scope));
    return {
      pattern: node.child(",")
        ? cx.file.emit(py.SequencePattern, spanning(parts[0], parts.at(-1)!), () => ({ elements: each() }))
        : each()[0] ?? node.refuse("it has no pattern"),
      guard: optional(cx, node.field("guard")?.named[0], scope),
      statements: block(cx, node.need("consequence"), scope),
    };
  });
}

function subpatterns({ children }: TreeNode): Signed[] {
  return children.flatMap((node, index) => {
    const minus = children[index - 1]?.type === "-" ? children[index - 1] : undefined;
    return node.isNamed || node.type === "_" ? [{ node, minus }] : [];
  });
}

function pattern(cx: Context, signed: Signed, scope: Scope): PatternId {
  const { file } = cx;
  const isWrapper = ({ node }: Signed) =>
    (node.type === "case_pattern" || node.type === "tuple_pattern" && !node.child(",")) &&
    subpatterns(node).length === 1;
  while (isWrapper(signed)) signed = subpatterns(signed.node)[0];
  const { node, minus } = signed;
  const parts = subpatterns(node);
  const each = (list: readonly Signed[]) => list.map((part) => pattern(cx, part, scope));
  if (isCapture(node)) {
    return file.emit(py.CapturePattern, node, () => ({ target: name(cx, node.children[0], scope, true) }));
  }
  switch (node.type) {
    case "_":
      return file.emit(py.CapturePattern, node, () => ({}));
    case "as_pattern":
      return file.emit(py.CapturePattern, node, () => {
        return { pattern: pattern(cx, parts[0], scope), target: name(cx, parts[1].node, scope, true) };
      });
    case "splat_pattern":
      return starPattern(cx, node, scope);
    case "list_pattern":
    case "tuple_pattern":
      return file.emit(py.SequencePattern, node, () => ({ elements: each(parts) }));
    case "union_pattern":
      return file.emit(py.OrPattern, node, () => ({ alternatives: each(parts) }));
    case "dict_pattern":
      return file.emit(py.MappingPattern, node, () => {
        const rest = node.child("splat_pattern");
        const entries = each(parts.filter((part) => part.node !== rest));
        const [keys, values] = [0, 1].map((parity) => entries.filter((_, index) => index % 2 === parity));
        return { keys, values, rest: rest && starPattern(cx, rest, scope) };
      });
    case "class_pattern":
      return file.emit(py.ClassPattern, node, () => {
        return { className: dotted(cx, partsOf(parts[0].node), scope), arguments: each(parts.slice(1)) };
      });
    case "keyword_pattern":
      return file.emit(
        py.KeywordPattern,
        node,
        () => ({ name: cx.nameOf(parts[0].node), pattern: pattern(cx, parts[1], scope) }),
      );
    default:
      return file.emit(py.ValuePattern, spanning(minus ?? node, node), () => ({ value: value(cx, signed, scope) }));
  }
}

function starPattern(cx: Context, node: TreeNode, scope: Scope): Id<"star_pattern"> {
  const target = node.child("identifier");
  return cx.file.emit(py.StarPattern, node, () => ({ target: target && name(cx, target, scope, true) }));
}

function value(cx: Context, { node, minus }: Signed, scope: Scope): ExprId {
  if (minus !== undefined) {
    return cx.file.emit(
      py.UnaryExpr,
      spanning(minus, node),
      () => ({ operator: "-", operand: expression(cx, node, scope) }),
    );
  }
  if (node.type === "dotted_name") return dotted(cx, partsOf(node), scope);
  if (node.type !== "complex_pattern") return expression(cx, node, scope);
  return cx.file.emit(py.BinaryExpr, node, () => {
    const [real, imaginary] = subpatterns(node);
    return {
      operator: node.children.at(-2)!.type,
      left: value(cx, real, scope),
      right: expression(cx, imaginary.node, scope),
    };
  });
}

function dotted(cx: Context, names: readonly TreeNode[], scope: Scope): ExprId {
  return names.slice(1).reduce<ExprId>(
    (object, last) =>
      cx.file.emit(py.AttributeExpr, spanning(names[0], last), () => ({ object, name: cx.nameOf(last) })),
    name(cx, names[0], scope),
  );
}
