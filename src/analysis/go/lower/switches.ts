import type { Label } from "../../flow/ir/control_flow.ts";
import { NO_VALUE } from "../../flow/ir/instructions.ts";
import type * as go from "../generated/elements.ts";
import { type Expr, specified, type Stmt } from "../syntax.ts";
import type { Body } from "./body.ts";
import { equality, lower } from "./expressions.ts";
import { assign } from "./places.ts";
import { lowerStatement } from "./statements.ts";

/** A `switch` on a value, on conditions or on a type. */
export function lowerSwitch(body: Body, stmt: go.SwitchStmt | go.TypeSwitchStmt, label: go.Symbol | undefined): void {
  const { code } = body;
  const { operand } = stmt;
  lowerStatement(body, stmt.init);
  const subject = operand ? lower(body, operand) : NO_VALUE;
  if (stmt.is === "TypeSwitchStmt" && stmt.alias) assign(body, stmt.alias, subject);
  const matches = (expr: Expr) => {
    const value = lower(body, expr);
    return operand ? equality(body, [operand, expr], [subject, value], expr.id) : value;
  };
  const clauses = specified(stmt.clauses);
  const [after, starts] = [code.label(), clauses.map(() => code.label())];
  clauses.forEach(({ values }, i) => {
    for (const value of values) {
      const next = code.label();
      code.branch(matches(value), starts[i], next);
      code.place(next);
    }
  });
  code.jump(starts[clauses.findIndex(({ values }) => values.length === 0)] ?? after);
  lowerClauses(body, clauses.map(({ stmts }) => stmts), starts, after, label);
}

/** Any one of the clauses runs. */
export function lowerSelect(body: Body, stmt: go.SelectStmt, label: go.Symbol | undefined): void {
  const { code } = body;
  const clauses = specified(stmt.clauses);
  const [after, starts] = [code.label(), clauses.map(() => code.label())];
  code.jump(...starts.length > 0 ? starts : [after]);
  lowerClauses(body, clauses.map(({ communication, stmts }) => [communication, ...stmts]), starts, after, label);
}

function lowerClauses(
  body: Body,
  clauses: readonly (readonly (Stmt | undefined)[])[],
  starts: readonly Label[],
  after: Label,
  label: go.Symbol | undefined,
): void {
  clauses.forEach((stmts, i) => {
    body.code.place(starts[i]);
    body.enclosures.push({ label, break: after, fallthrough: starts[i + 1] });
    body.conditionally(() => stmts.forEach((stmt) => lowerStatement(body, stmt)));
    body.enclosures.pop();
    body.code.jump(after);
  });
  body.code.place(after);
}
