/** Translates blocks and statements. */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { typeOfTerm } from "../symbols/meanings.ts";
import type { Scope } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve_types.ts";
import { elementOf, named, qualified, type Type } from "../symbols/types.ts";
import { after, type Block, blockIn, itemsOf, nameOf, spanOf, typeIn } from "../syntax/nodes.ts";
import { patternOf } from "../syntax/patterns.ts";
import { termOf } from "../syntax/terms.ts";
import type { Context } from "./context.ts";
import { declaration } from "./declarations.ts";
import { expressionAt } from "./expressions.ts";
import { declareConditions, pattern } from "./patterns.ts";

const ANY_ERROR = qualified("any", named("Error"));

/** Writes a block in a scope of its own. If it is one expression, that should have the type `wanted`. */
export function block(cx: Context, syntax: Block, outer: Scope, wanted?: Type): Id<"block_stmt"> {
  return cx.file.emit(classes.BlockStmt, syntax, () => {
    const scope = outer.child();
    cx.declarations.declareAll(syntax.items, scope);
    return { items: items(cx, syntax.items, scope, syntax.items.length === 1 ? wanted : undefined) };
  });
}

/** Writes statements or members whose declarations have their entities. */
export function items(cx: Context, nodes: readonly TreeNode[], scope: Scope, wanted?: Type): Id<"ast_node_or_none">[] {
  return nodes.flatMap((node, index) => {
    if (node.type === "statement_label" || nodes[index - 1]?.type === "throw_keyword") return [];
    const label = nodes[index - 1]?.type === "statement_label" ? nodes[index - 1].text.slice(0, -1) : undefined;
    return cx.file.guard(node, () => {
      // At the top level, `throw` and its operand are not in a node of their own.
      if (node.type === "throw_keyword") return transfer(cx, nodes.slice(index, index + 2), scope);
      return declaration(cx, node, scope) ?? statement(cx, node, scope, label, wanted) ??
        expressionAt(cx, node, scope, wanted);
    });
  });
}

/** Undefined if the node is no statement. `wanted` is the type of an `if` or `switch` that gives a value. */
export function statement(
  cx: Context,
  node: TreeNode,
  outer: Scope,
  label?: string,
  wanted?: Type,
): Id<"stmt"> | Id<"directive"> | undefined {
  const { file } = cx;
  const { children } = node;
  const body = (scope: Scope, nodes = children) =>
    block(cx, blockIn(nodes) ?? node.refuse("it has no body"), scope, wanted);
  const conditional = () => {
    const scope = outer.child();
    return { label, conditions: declareConditions(cx, node, scope)(), body: body(scope) };
  };
  switch (node.type) {
    case "directive": {
      const [, keyword, text] = /^#(\w*)\s*([^]*)/.exec(node.text)!;
      return file.emit(classes.Directive, node, () => ({ keyword, text }));
    }
    case "if_statement":
      return file.emit(classes.IfStmt, node, () => {
        const next = after(children, "else");
        const rest = next && children.slice(children.indexOf(next));
        const alternative = next?.type === "if_statement"
          ? statement(cx, next, outer, undefined, wanted)
          : rest && body(outer, rest);
        return { ...conditional(), alternative: alternative as Id<"stmt"> | undefined };
      });
    case "guard_statement": {
      // Its variables belong to the block around it, but its own body does not see them.
      const conditions = declareConditions(cx, node, outer);
      return file.emit(
        classes.GuardStmt,
        node,
        () => ({ label, conditions: conditions(), body: body(outer.before(node.start)) }),
      );
    }
    case "while_statement":
      return file.emit(classes.WhileStmt, node, conditional);
    case "repeat_while_statement":
      return file.emit(classes.RepeatStmt, node, conditional);
    case "for_statement":
      return file.emit(classes.ForStmt, node, () => ({ label, ...loop(cx, node, outer) }));
    case "switch_statement":
      return file.emit(classes.SwitchStmt, node, () => {
        const subject = node.need("expr");
        const matched = () => typeOfTerm(termOf(subject), outer);
        const entries = children.filter(({ type }) => type === "switch_entry");
        const clauses = entries.map((entry) => clause(cx, entry, outer, matched, wanted));
        return { label, subject: expressionAt(cx, subject, outer), clauses };
      });
    case "do_statement":
      return file.emit(classes.DoStmt, node, () => {
        const catches = children.filter(({ type }) => type === "catch_block");
        return { label, body: body(outer), clauses: catches.map((each) => clause(cx, each, outer, () => ANY_ERROR)) };
      });
    case "control_transfer_statement":
      return transfer(cx, children, outer);
    case "fallthrough":
    case "simple_identifier":
      return node.text === "fallthrough" ? jump(cx, node, "fallthrough") : undefined;
    case "call_expression": {
      // The grammar knows `defer` only as a call with a trailing closure.
      const closure = children[0].text === "defer" ? children[1].child("lambda_literal") : undefined;
      return closure && file.emit(classes.DeferStmt, node, () => ({ body: body(outer, closure.children) }));
    }
  }
}

function jump(cx: Context, span: Span, keyword: string, target?: TreeNode): Id<"stmt"> {
  return cx.file.emit(classes.JumpStmt, span, () => ({ keyword, targetLabel: target && nameOf(target) }));
}

function transfer(cx: Context, nodes: readonly TreeNode[], scope: Scope): Id<"stmt"> {
  const [keyword, operand] = nodes;
  const span = spanOf(nodes);
  const value = (wanted?: Type) => ({ value: operand && expressionAt(cx, operand, scope, wanted) });
  switch (keyword.type) {
    case "throw_keyword":
      return cx.file.emit(classes.ThrowStmt, span, value);
    case "return":
      return cx.file.emit(classes.ReturnStmt, span, () => value(scope.result));
    case "yield":
      return cx.file.emit(classes.YieldStmt, span, value);
    default:
      return jump(cx, span, keyword.type, operand);
  }
}

function loop(cx: Context, node: TreeNode, outer: Scope) {
  const scope = outer.child();
  const [item, sequence, written] = [node.need("item"), node.need("collection"), typeIn(node.child("type_annotation"))];
  const syntax = patternOf([item], item.child("case") ? undefined : "let");
  const matched = () => written ? resolveType(written, outer) : elementOf(typeOfTerm(termOf(sequence), outer));
  const filter = node.child("where_clause")?.named.at(-1);
  cx.declarations.declarePattern(syntax, scope, matched);
  return {
    pattern: pattern(cx, syntax, scope, matched),
    typeRepr: cx.typeRepr(written, outer),
    sequence: expressionAt(cx, sequence, outer),
    filter: filter && expressionAt(cx, filter, scope),
    body: block(cx, blockIn(node.children) ?? node.refuse("it has no body"), scope),
    isAsync: node.child("await") !== undefined,
  };
}

function clause(
  cx: Context,
  node: TreeNode,
  outer: Scope,
  matched: () => Type | undefined,
  wanted?: Type,
): Id<"case_clause"> {
  return cx.file.emit(classes.CaseClause, node, () => {
    const scope = outer.child();
    const { children } = node;
    // A `where` that the grammar does not allow has been parsed as a comma and a pattern.
    const isFilter = (index: number) => cx.file.text.startsWith("where", children[index - 1]?.start ?? node.start);
    const filters = children.flatMap((child, index) => {
      if (child.type === "where_clause") return child.named.slice(1);
      return !isFilter(index) ? [] : child.type === "switch_pattern" ? child.children[0].children.slice(0, 1) : [child];
    });
    const patterns = children.filter(({ type }, index) => type.endsWith("pattern") && !isFilter(index))
      .map((each) => patternOf([each]));
    for (const each of patterns) cx.declarations.declarePattern(each, scope, matched);

    const error = { kind: "variable", name: "error", isLet: true, start: node.start, end: children[0].end } as const;
    const isBare = node.type === "catch_block" && patterns.length === 0;
    if (isBare) cx.declarations.declarePattern(error, scope, matched);
    const list = node.child("statements");
    const inside = [...list ? itemsOf(list) : [], ...children.filter(({ type }) => type === "fallthrough")];
    return {
      patterns: patterns.map((each) => pattern(cx, each, scope, matched)),
      filters: filters.map((filter) => expressionAt(cx, filter, scope)),
      errorVariable: isBare
        ? cx.declare(
          classes.VarDecl,
          cx.entityAt(error),
          error,
          () => ({ name: "error", isLet: true, type: cx.type(ANY_ERROR) }),
        )
        : undefined,
      body: block(
        cx,
        blockIn(children) ?? { ...spanOf(inside.length > 0 ? inside : [node]), items: inside },
        scope,
        wanted,
      ),
    };
  });
}
