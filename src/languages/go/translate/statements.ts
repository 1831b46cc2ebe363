import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { clauseScopes, declareAll } from "../check/blocks.ts";
import type { Scope } from "../check/scope.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { listed, operandOf, statementsOf } from "../syntax/shapes.ts";
import { type Context, within } from "./context.ts";
import { declaration } from "./declarations.ts";
import { expression, target } from "./expressions.ts";
import { definition, label } from "./names.ts";

type Stmt = Id<"stmt" | "unspecified_element">;

/** A block whose declarations are already in the context's scope. */
export function block(node: TreeNode, cx: Context): Id<"block_stmt"> {
  return cx.file.emit(go.BlockStmt, node, () => ({ stmts: statementsOf(node).map((child) => statement(child, cx)) }));
}

/** A statement or declaration. */
export function statement(node: TreeNode, cx: Context): Stmt {
  const { file } = cx;
  const first = () => expression(operandOf(node), cx);
  const all = (field: string) => listed(node, field).map((child) => expression(child, cx));
  switch (node.type) {
    case "block":
      return innerBlock(node, cx);
    case "empty_statement":
      return file.emit(go.EmptyStmt, node, () => ({}));
    case "expression_statement":
      return file.emit(go.ExprStmt, node, () => ({ expr: first() }));
    case "send_statement":
      return file.emit(go.SendStmt, node, () => ({ channel: first(), value: expression(node.need("value"), cx) }));
    case "inc_statement":
    case "dec_statement":
      return file.emit(go.IncDecStmt, node, () => ({ operator: node.children.at(-1)!.type, operand: first() }));
    case "receive_statement":
    case "assignment_statement":
    case "short_var_declaration":
      if (node.field("left") === undefined) return file.emit(go.ExprStmt, node, () => ({ expr: first() }));
      return file.emit(go.AssignStmt, node, () => ({
        operator: node.children.find(({ isNamed }) => !isNamed)?.type ?? node.refuse("it has no operator"),
        targets: listed(node, "left").map((child) => target(child, cx)),
        values: all("right"),
      }));
    case "return_statement":
      return file.emit(go.ReturnStmt, node, () => ({
        values: node.child("expression_list")?.named.map((child) => expression(child, cx)),
      }));
    case "go_statement":
      return file.emit(go.GoStmt, node, () => ({ call: first() }));
    case "defer_statement":
      return file.emit(go.DeferStmt, node, () => ({ call: first() }));
    case "labeled_statement":
      return file.emit(go.LabeledStmt, node, () => ({
        label: label(node.need("label"), cx, true),
        stmt: optional(node.named[1], cx),
      }));
    case "break_statement":
    case "continue_statement":
    case "goto_statement":
    case "fallthrough_statement":
      return file.emit(go.JumpStmt, node, () => {
        const name = node.child("label_name");
        return { keyword: node.type.replace("_statement", ""), label: name && label(name, cx, false) };
      });
    case "if_statement":
      return ifStatement(node, headed(cx, node.field("initializer")));
    case "for_statement":
      return loop(node, cx);
    case "expression_switch_statement":
      return valueSwitch(node, headed(cx, node.field("initializer")));
    case "type_switch_statement":
      return typeSwitch(node, headed(cx, node.field("initializer")));
    case "select_statement":
      return file.emit(go.SelectStmt, node, () => ({ clauses: clausesOf(node).map((each) => commClause(each, cx)) }));
    default:
      return declaration(node, cx) ?? file.unspecified(node);
  }
}

function optional(node: TreeNode | undefined, cx: Context): Stmt | undefined {
  return node && statement(node, cx);
}

/** The implicit block around a statement whose header may declare variables. */
function headed(cx: Context, header: TreeNode | undefined): Context {
  return header === undefined ? cx : within(cx, declareAll([header], cx.scope.inner()));
}

function innerBlock(node: TreeNode, cx: Context): Id<"block_stmt"> {
  return block(node, within(cx, declareAll(statementsOf(node), cx.scope.inner())));
}

function ifStatement(node: TreeNode, cx: Context): Stmt {
  return cx.file.emit(go.IfStmt, node, () => ({
    init: optional(node.field("initializer"), cx),
    condition: expression(node.need("condition"), cx),
    consequence: innerBlock(node.need("consequence"), cx),
    alternative: optional(node.field("alternative"), cx),
  }));
}

function loop(node: TreeNode, outer: Context): Stmt {
  const [range, clause] = [node.child("range_clause"), node.child("for_clause")];
  const cx = headed(outer, range ?? clause?.field("initializer"));
  if (range !== undefined) {
    return cx.file.emit(go.RangeStmt, node, () => ({
      targets: listed(range, "left").map((child) => target(child, cx)),
      operand: expression(range.need("right"), cx),
      body: innerBlock(node.need("body"), cx),
    }));
  }
  const condition = clause ? clause.field("condition") : node.named.find(({ fieldName }) => fieldName !== "body");
  return cx.file.emit(go.ForStmt, node, () => ({
    init: optional(clause?.field("initializer"), cx),
    condition: condition && expression(condition, cx),
    update: optional(clause?.field("update"), cx),
    body: innerBlock(node.need("body"), cx),
  }));
}

function valueSwitch(node: TreeNode, cx: Context): Stmt {
  const operand = node.field("value");
  return cx.file.emit(go.SwitchStmt, node, () => ({
    init: optional(node.field("initializer"), cx),
    operand: operand && expression(operand, cx),
    clauses: clausesOf(node).map((clause) => caseClause(clause, "value", cx.scope.inner(), cx)),
  }));
}

function typeSwitch(node: TreeNode, cx: Context): Stmt {
  return cx.file.emit(go.TypeSwitchStmt, node, () => {
    const scopeOf = clauseScopes(node, cx.scope);
    const [alias] = listed(node, "alias");
    return {
      init: optional(node.field("initializer"), cx),
      alias: alias && definition(alias, cx),
      operand: expression(node.need("value"), cx),
      clauses: clausesOf(node).map((clause) => caseClause(clause, "type", scopeOf(clause), cx)),
    };
  });
}

function clausesOf(node: TreeNode): TreeNode[] {
  return node.named.filter(({ type }) => type.endsWith("_case"));
}

function caseClause(node: TreeNode, field: string, scope: Scope, cx: Context): Id<"case_clause"> {
  return cx.file.emit(go.CaseClause, node, () => ({
    values: listed(node, field).map((value) => expression(value, cx)),
    stmts: clauseBody(node, within(cx, scope)),
  }));
}

function commClause(node: TreeNode, outer: Context): Id<"comm_clause"> {
  const communication = node.field("communication");
  const cx = within(outer, declareAll([communication], outer.scope.inner()));
  return cx.file.emit(
    go.CommClause,
    node,
    () => ({ communication: optional(communication, cx), stmts: clauseBody(node, cx) }),
  );
}

function clauseBody(clause: TreeNode, cx: Context): Stmt[] {
  const statements = statementsOf(clause);
  declareAll(statements, cx.scope);
  return statements.map((child) => statement(child, cx));
}
