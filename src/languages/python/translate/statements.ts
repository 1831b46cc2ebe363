import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import type { Scope } from "../scopes/scope.ts";
import { IMPORT_TYPES } from "../syntax/imports.ts";
import type { Context } from "./context.ts";
import { definition, typeAlias } from "./definitions.ts";
import { brokenCode, expression, expressionOrTuple, name, optional, partsOf, spanning, target } from "./expressions.ts";
import { importStatement } from "./imports.ts";
import { matchStatement } from "./patterns.ts";

/** A statement, or what stands in for one. */
export type StmtId = Id<"stmt_or_none">;

/** Translates the statements of a module or block. */
export function block(cx: Context, node: TreeNode | undefined, scope: Scope): StmtId[] {
  const statements: StmtId[] = [];
  for (const child of node?.named ?? []) {
    statements.push(statement(cx, child, scope));
    if (child.type !== "ERROR") continue;
    // Whole statements may lie among what the parser skipped.
    for (const inner of child.named) {
      if (/_(statement|definition)$/.test(inner.type)) statements.push(statement(cx, inner, scope));
    }
  }
  return statements;
}

function statement(cx: Context, node: TreeNode, scope: Scope): StmtId {
  const { file } = cx;
  const part = (field: string) => expression(cx, node.need(field), scope);
  const nth = (index: number) => optional(cx, partsOf(node)[index], scope);
  const all = (nodes: readonly TreeNode[]) => nodes.map((value) => expression(cx, value, scope));
  const body = () => block(cx, node.need("body"), scope);
  const otherwise = () => block(cx, node.child("else_clause")?.field("body"), scope);
  const isAsync = node.children[0]?.type === "async";
  switch (node.type) {
    case "expression_statement":
      return simpleStatement(cx, node, scope);
    case "function_definition":
    case "class_definition":
    case "decorated_definition":
      return definition(cx, node, scope);
    case "type_alias_statement":
      return typeAlias(cx, node, scope);
    case "return_statement":
      return file.emit(py.ReturnStmt, node, () => ({ value: nth(0) }));
    case "raise_statement":
      return file.emit(py.RaiseStmt, node, () => ({ exception: nth(0), cause: nth(1) }));
    case "assert_statement":
      return file.emit(
        py.AssertStmt,
        node,
        () => ({ condition: nth(0) ?? node.refuse("it is empty"), message: nth(1) }),
      );
    case "delete_statement":
      return file.emit(py.DeleteStmt, node, () => {
        return { targets: partsOf(node.child("expression_list") ?? node).map((deleted) => target(cx, deleted, scope)) };
      });
    case "pass_statement":
      return file.emit(py.PassStmt, node, () => ({}));
    case "break_statement":
      return file.emit(py.BreakStmt, node, () => ({}));
    case "continue_statement":
      return file.emit(py.ContinueStmt, node, () => ({}));
    case "global_statement":
    case "nonlocal_statement":
      return file.emit(py.ScopeStmt, node, () => {
        return { keyword: node.children[0].type, names: partsOf(node).map((listed) => name(cx, listed, scope, true)) };
      });
    case "if_statement":
      return file.emit(py.IfStmt, node, () => ({
        branches: [node, ...node.children.filter(({ type }) => type === "elif_clause")].map((clause) =>
          branch(cx, clause, scope)
        ),
        elseStatements: otherwise(),
      }));
    case "while_statement":
      return file.emit(
        py.WhileStmt,
        node,
        () => ({ condition: part("condition"), statements: body(), elseStatements: otherwise() }),
      );
    case "for_statement":
      return file.emit(py.ForStmt, node, () => ({
        isAsync,
        target: target(cx, node.need("left"), scope),
        iterable: part("right"),
        statements: body(),
        elseStatements: otherwise(),
      }));
    case "try_statement":
      return file.emit(py.TryStmt, node, () => ({
        statements: body(),
        handlers: node.children.filter(({ type }) => type === "except_clause").map((clause) =>
          handler(cx, clause, scope)
        ),
        elseStatements: otherwise(),
        finallyStatements: block(cx, node.child("finally_clause")?.child("block"), scope),
      }));
    case "with_statement":
      return file.emit(py.WithStmt, node, () => ({ isAsync, items: withItems(cx, node, scope), statements: body() }));
    case "match_statement":
      return matchStatement(cx, node, scope);
    case "print_statement":
      return file.emit(py.PrintStmt, node, () => {
        return {
          destination: optional(cx, node.child("chevron")?.named[0], scope),
          values: all(node.fields("argument")),
        };
      });
    case "exec_statement":
      return file.emit(py.ExecStmt, node, () => ({ code: part("code"), namespaces: all(partsOf(node).slice(1)) }));
    default:
      return IMPORT_TYPES.includes(node.type) ? importStatement(cx, node, scope) : file.unspecified(node);
  }
}

function simpleStatement(cx: Context, node: TreeNode, scope: Scope): StmtId {
  const { file } = cx;
  const parts = partsOf(node);
  const [first] = parts;
  const broken = first === undefined ? node : brokenCode(cx, first);
  if (broken) return file.unspecified(broken);
  if (first.type === "augmented_assignment") {
    return file.emit(py.AugmentedAssignStmt, node, () => ({
      operator: first.need("operator").type.slice(0, -1),
      target: target(cx, first.need("left"), scope),
      value: expression(cx, first.need("right"), scope),
    }));
  }
  if (first.type !== "assignment") {
    return file.emit(py.ExprStmt, node, () => ({ value: expressionOrTuple(cx, parts, node, scope) }));
  }
  return file.emit(py.AssignStmt, node, () => {
    const targets = [];
    let value: TreeNode | undefined = first;
    for (; value?.type === "assignment"; value = value.field("right")) {
      targets.push(target(cx, value.need("left"), scope));
    }
    return { targets, annotation: optional(cx, first.field("type"), scope), value: optional(cx, value, scope) };
  });
}

function branch(cx: Context, node: TreeNode, scope: Scope): Id<"branch"> {
  const body = node.need("consequence");
  return cx.file.emit(py.Branch, spanning(node, body), () => {
    return { condition: expression(cx, node.need("condition"), scope), statements: block(cx, body, scope) };
  });
}

function handler(cx: Context, node: TreeNode, scope: Scope): Id<"handler"> {
  return cx.file.emit(py.Handler, node, () => {
    const values = node.fields("value");
    const alias = node.field("alias") ?? aliasIn(values.at(-1));
    return {
      isGroup: node.child("*") !== undefined,
      caught: values.length > 0 ? expressionOrTuple(cx, values, node, scope) : undefined,
      target: alias && target(cx, alias, scope),
      statements: block(cx, node.child("block"), scope),
    };
  });
}

function withItems(cx: Context, node: TreeNode, scope: Scope): Id<"with_item">[] {
  const values = partsOf(node.child("with_clause") ?? node.refuse("it has no items")).map((item) => item.need("value"));
  // Items in parentheses may have been read as one expression.
  const isGroup = values.length === 1 && /^(tuple|parenthesized_expression)$/.test(values[0].type) &&
    values[0].named.length > 0;
  return (isGroup ? partsOf(values[0]) : values).map((value) =>
    cx.file.emit(py.WithItem, value, () => {
      const alias = aliasIn(value);
      return { manager: expression(cx, value, scope), target: alias && target(cx, alias, scope) };
    })
  );
}

/** The grammar hangs `as` on the last operand of the expression before it. */
function aliasIn(node: TreeNode | undefined): TreeNode | undefined {
  while (node !== undefined && node.type !== "as_pattern") node = node.children.at(-1);
  return node?.field("alias");
}
