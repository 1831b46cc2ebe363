/** Boolean expressions, and the two flows that leave them. */
import type { Binary, Expression, Unary } from "../../syntax/ast.ts";
import type { Branches, Checker } from "../checker.ts";
import { assume, eitherOperand } from "../flow/implications.ts";
import { type Expr, type Logical } from "../tree.ts";
import { checkExpression } from "./expression.ts";

export function checkCondition(checker: Checker, syntax: Expression): Branches {
  return branchOn(checker, checkExpression(checker, syntax, checker.builtins.boolean));
}

/** The node must be the last one checked. */
export function branchOn(checker: Checker, node: Expr): Branches {
  if (checker.lastCondition?.node === node) return checker.lastCondition;
  const { flow } = checker;
  return { node, whenTrue: assume(checker, flow, node, true), whenFalse: assume(checker, flow, node, false) };
}

export function checkLogical(checker: Checker, syntax: Binary, operator: "&&" | "||"): Expr {
  const isAnd = operator === "&&", left = checkCondition(checker, syntax.left);
  checker.flow = isAnd ? left.whenTrue : left.whenFalse;
  const right = checkCondition(checker, syntax.right), { start, end } = syntax;
  const node: Logical = {
    kind: "Logical",
    start,
    end,
    type: checker.builtins.boolean,
    operator,
    left: left.node,
    right: right.node,
  };
  const whenTrue = isAnd ? right.whenTrue : eitherOperand(checker, node, left.whenTrue, right.whenTrue);
  const whenFalse = isAnd ? eitherOperand(checker, node, left.whenFalse, right.whenFalse) : right.whenFalse;
  checker.flow = checker.merge([whenTrue, whenFalse]);
  checker.lastCondition = { node, whenTrue, whenFalse };
  return node;
}

/** The operand must be the last node checked. */
export function negate(checker: Checker, { start, end }: Unary | Expr, operand: Expr): Expr {
  const node: Expr = { kind: "Not", start, end, type: checker.builtins.boolean, operand };
  const inner = checker.lastCondition;
  if (inner?.node === operand) checker.lastCondition = { node, whenTrue: inner.whenFalse, whenFalse: inner.whenTrue };
  return node;
}
