import { ELEMENT } from "../../flow/ir/program.ts";
import type * as go from "../generated/elements.ts";
import { bare, type Expr, kindOf, specified, type Stmt, symbolOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { prepareCall } from "./calls.ts";
import { lower, lowerAll } from "./expressions.ts";
import { lowerReturn } from "./function_bodies.ts";
import { lowerFor, lowerRange } from "./loops.ts";
import { assign, zeroOf } from "./places.ts";
import { lowerSelect, lowerSwitch } from "./switches.ts";

/** Lowers a statement, if there is one. `label` is the one that it bears. */
export function lowerStatement(body: Body, stmt: Stmt | undefined, label?: go.Symbol): void {
  if (stmt !== undefined) body.nested(undefined, () => lowerPresent(body, stmt, label));
}

function lowerVariables(body: Body, { names, values }: go.ValueSpec): void {
  if (values.length > 0) return assignAll(body, names, values);
  for (const name of names) assign(body, name, zeroOf(body, typeOf(name), name.id));
}

function lowerPresent(body: Body, stmt: Stmt, label: go.Symbol | undefined): void {
  const { code } = body;
  switch (stmt.is) {
    case "BlockStmt":
      return stmt.stmts.forEach((inner) => lowerStatement(body, inner));
    case "VarDecl":
      return specified(stmt.specs).forEach((spec) => lowerVariables(body, spec));
    case "ExprStmt":
      return void lower(body, stmt.expr);
    case "IncDecStmt":
      return void lower(body, stmt.operand);
    case "SendStmt":
      return code.add(lower(body, stmt.channel), ELEMENT, lower(body, stmt.value), stmt.id);
    case "AssignStmt":
      return stmt.operator === "=" || stmt.operator === ":="
        ? assignAll(body, stmt.targets, stmt.values)
        : update(body, stmt);
    case "ReturnStmt":
      return lowerReturn(body, stmt.values, stmt.id);
    case "GoStmt":
    case "DeferStmt":
      return postpone(body, bare(stmt.call));
    case "LabeledStmt":
      code.place(body.labelOf(symbolOf(stmt.label)));
      return lowerStatement(body, stmt.stmt, symbolOf(stmt.label));
    case "JumpStmt":
      return jump(body, stmt);
    case "IfStmt":
      return lowerIf(body, stmt);
    case "ForStmt":
      return lowerFor(body, stmt, label);
    case "RangeStmt":
      return lowerRange(body, stmt, label);
    case "SwitchStmt":
    case "TypeSwitchStmt":
      return lowerSwitch(body, stmt, label);
    case "SelectStmt":
      return lowerSelect(body, stmt, label);
  }
}

function assignAll(body: Body, targets: readonly Expr[], sources: readonly Expr[]): void {
  lowerAll(body, sources, targets.length).forEach((value, i) => assign(body, targets[i], value, sources[i]));
}

/** `+=` and the like. */
function update(body: Body, { operator, targets: [target], values: [source], id }: go.AssignStmt): void {
  if (target === undefined || source === undefined) return;
  const values = [lower(body, target), lower(body, source)];
  if (operator === "+=" && kindOf(typeOf(target)) !== "number") assign(body, target, body.code.derive(values, id));
}

/** The call may run at any time from now on. It is made at both ends, since a function may never get to its last. */
function postpone(body: Body, call: Expr): void {
  if (call.is !== "CallExpr") return;
  const invoke = prepareCall(body, call, 0);
  body.code.maybe(invoke);
  body.deferred.push(invoke);
}

function jump(body: Body, { keyword, label }: go.JumpStmt): void {
  const symbol = label && symbolOf(label);
  if (keyword === "goto") return body.code.jump(body.labelOf(symbol));
  const way = keyword as "break" | "continue" | "fallthrough";
  const target = body.enclosures.findLast((each) => each[way] && (symbol === undefined || each.label === symbol))
    ?.[way];
  if (target !== undefined) body.code.jump(target);
}

/** A chain of `else if` is a loop here, so that its length costs no stack. */
function lowerIf(body: Body, first: go.IfStmt): void {
  const { code } = body;
  const after = code.label();
  let stmt: Stmt | undefined = first;
  for (; stmt?.is === "IfStmt"; stmt = stmt.alternative) {
    const [taken, skipped, { consequence }] = [code.label(), code.label(), stmt];
    lowerStatement(body, stmt.init);
    code.branch(lower(body, stmt.condition), taken, skipped);
    code.place(taken);
    body.conditionally(() => lowerStatement(body, consequence));
    code.jump(after);
    code.place(skipped);
  }
  body.conditionally(() => lowerStatement(body, stmt));
  code.place(after);
}
