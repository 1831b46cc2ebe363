/** Blocks and what stands in them. */
import { ExprKind, StmtKind } from "../../../jvm/generated/kinds.ts";
import { isClass, Nullability, type Type } from "../../../jvm/model/types.ts";
import type { Block, Expr, Jump, Return, Stmt, Throw, Try } from "../../check/tree.ts";
import type { Body, StmtParent } from "./body.ts";
import { isUnit } from "../../check/builtins.ts";
import { lowerJump, lowerReturn, lowerThrow, lowerTry } from "./control/jumps.ts";
import { lowerFor, lowerWhile } from "./control/loops.ts";
import { lowerPlainExpr } from "./expressions.ts";
import { lowerLocalClass, lowerLocalFunction } from "./local_declarations.ts";
import { locatedSpan, selectorSpan } from "./spans.ts";
import { type Plain, withoutSugar } from "./sugar.ts";
import { wrapInCast } from "./values/casts.ts";
import { lowerDestructuring, lowerLocalDeclaration } from "./values/variables.ts";

/** Kotlin expressions that are statements to CodeQL. Where a value is needed, a `stmtexpr` holds them. */
type StatementShaped = Block | Try | Return | Jump | Throw;

/** Whether CodeQL has a statement for it, and no expression. */
export function isStatementShaped(expr: Expr): expr is StatementShaped {
  const { kind } = expr;
  return kind === "Block" || kind === "Return" || kind === "Throw" || kind === "Jump" || kind === "Try";
}

/** Lowers a function's written body: a block, or the expression after `=`. */
export function lowerFunctionBody(body: Body, written: Expr): void {
  const root = body.block(written);
  if (written.kind === "Block") return void lowerStatements(body, written.statements, root, 0, false);
  // CodeQL puts the `return` that nobody wrote at the end of the expression.
  const [start, end] = [written.end - 1, written.end];
  const target = body.method.origin.symbol;
  lowerReturn(body, { kind: "Return", target, value: written, type: body.builtins.nothing, start, end }, root, 0);
}

/** Lowers a statement whose value, if it has one, is not used. */
export function lowerStatement(body: Body, statement: Stmt, parent: StmtParent, index: number): void {
  lowerInBlock(body, statement, parent, index, false);
}

/** Lowers a branch as a statement. It keeps its value unless the whole has type `Unit`. */
export function lowerBranch(body: Body, branch: Expr, whole: Type, parent: StmtParent, index: number): void {
  lowerInBlock(body, branch, parent, index, !isUnit(whole));
}

/** Lowers statements as the children from `index` on, and gives the next free index. */
export function lowerStatements(
  body: Body,
  statements: readonly Stmt[],
  parent: StmtParent,
  index: number,
  yieldsLast: boolean,
): number {
  for (let i = 0; i < statements.length; i++) {
    const statement = statements[i];
    if (statement.kind === "Destructuring") index = lowerDestructuring(body, statement, parent, index);
    else lowerInBlock(body, statement, parent, index++, yieldsLast && i === statements.length - 1);
  }
  return index;
}

/** Writes the statement itself, with nothing around it. */
export function lowerStatementShaped(body: Body, expr: StatementShaped, parent: StmtParent, index: number): void {
  switch (expr.kind) {
    case "Block":
      return lowerBlock(body, expr, parent, index, !isUnit(expr.type));
    case "Try":
      return lowerTry(body, expr, parent, index);
    case "Return":
      return lowerReturn(body, expr, parent, index);
    case "Jump":
      return lowerJump(body, expr, parent, index);
    case "Throw":
      return lowerThrow(body, expr, parent, index);
  }
}

function lowerBlock(body: Body, block: Block, parent: StmtParent, index: number, yields: boolean): void {
  lowerStatements(body, block.statements, body.stmt(StmtKind.block, parent, index, block), 0, yields);
}

function lowerInBlock(body: Body, statement: Stmt, parent: StmtParent, index: number, yields: boolean): void {
  switch (statement.kind) {
    case "LocalDeclaration":
      return lowerLocalDeclaration(body, statement, parent, index);
    case "Destructuring":
      return void lowerDestructuring(body, statement, body.stmt(StmtKind.block, parent, index, statement), 0);
    case "LocalFunction":
      return lowerLocalFunction(body, statement, parent, index);
    case "LocalClass":
      return lowerLocalClass(body, statement, parent, index);
    case "While":
      return lowerWhile(body, statement, parent, index);
    case "For":
      return lowerFor(body, statement, parent, index);
    case "Block":
      return lowerBlock(body, statement, parent, index, yields);
    default:
      return yields
        ? lowerKept(body, withoutSugar(body, statement), parent, index)
        : lowerDiscarded(body, statement, parent, index);
  }
}

function lowerKept(body: Body, expr: Plain, parent: StmtParent, index: number): void {
  if (isStatementShaped(expr)) return lowerStatementShaped(body, expr, parent, index);
  lowerPlainExpr(body, expr, body.stmt(StmtKind.exprstmt, parent, index, locatedSpan(body, expr)), 0);
}

/** A conditional then has type `Unit`; any other value that is thrown away is coerced to it. */
function lowerDiscarded(body: Body, written: Expr, parent: StmtParent, index: number): void {
  const { unit } = body.builtins;
  const isConditional = written.kind === "If" || written.kind === "When";
  const expr = withoutSugar(body, isConditional && !isUnit(written.type) ? { ...written, type: unit } : written);
  if (!hasValue(expr.type)) return lowerKept(body, expr, parent, index);
  const span = selectorSpan(expr);
  const statement = body.stmt(StmtKind.exprstmt, parent, index, span);
  lowerPlainExpr(body, expr, wrapInCast(body, ExprKind.implicitcoerciontounitexpr, unit, statement, 0, span), 1);
}

function hasValue(type: Type): boolean {
  if (type.kind === "unknown" || isUnit(type)) return false;
  return !isClass(type, "kotlin/Nothing") || type.nullability === Nullability.Nullable;
}
