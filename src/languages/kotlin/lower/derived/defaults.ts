/** `f$default`, and the constructor that does its job. */
import { ExprKind, StmtKind } from "../../../jvm/generated/kinds.ts";
import {
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  ParameterFlag,
  type ParameterSymbol,
  type SourceSpan,
} from "../../../jvm/model/symbols.ts";
import type { Expr } from "../../check/tree.ts";
import { type Body, lowerConstructorDelegation, lowerExpr, lowerStatement } from "../bodies/mod.ts";
import { read, returned, suppliedVariable } from "../bodies/nodes.ts";
import { NOWHERE } from "../context.ts";
import { ownInstance, relayedCall } from "./relays.ts";
import { backingField, integer, operation } from "./trees.ts";

const BITS_PER_MASK = 32;

/** Gives each parameter whose bit is clear its default value, in order, and then calls the function itself. */
export function lowerDefaults(body: Body, symbol: FunctionSymbol): void {
  const span = (symbol.flags & Flag.Synthesized ? undefined : symbol.span) ?? NOWHERE;
  const root = body.block(span);
  let index = 0;
  symbol.parameters.forEach((parameter, position) => {
    const value = parameter.flags & ParameterFlag.HasDefault ? defaultValueOf(body, symbol, parameter) : undefined;
    if (!value) return;
    const test = body.stmt(StmtKind.ifstmt, root, index++, span);
    lowerExpr(body, isMissing(body, position, span), test, 0);
    const assignment = body.expr(
      ExprKind.assignexpr,
      parameter.type,
      body.stmt(StmtKind.exprstmt, test, 1, span),
      0,
      span,
    );
    lowerExpr(body, read(parameter, span), assignment, 0);
    lowerExpr(body, value, assignment, 1);
  });
  const call = relayedCall(body, symbol, ownInstance(body, symbol, span), span);
  if (symbol.name === CONSTRUCTOR_NAME) lowerConstructorDelegation(body, call, root, index);
  else lowerStatement(body, returned(call), root, index);
}

/** A data class's `copy` defaults to the properties' present values. */
function defaultValueOf(body: Body, symbol: FunctionSymbol, parameter: ParameterSymbol): Expr | undefined {
  const { owner, flags } = symbol;
  if (!(flags & Flag.Synthesized) || owner.kind !== "class") return body.cx.program.defaultValueOf(symbol, parameter);
  const property = owner.properties(parameter.name).find(({ receiver }) => !receiver);
  return property && backingField(property, NOWHERE);
}

/** `(bit & mask) == 0` */
function isMissing(body: Body, position: number, span: SourceSpan): Expr {
  const { int, boolean } = body.builtins;
  const firstMask = body.method.parameters.findIndex(({ role }) => role === "mask");
  const mask = suppliedVariable(body.parameter(firstMask + Math.floor(position / BITS_PER_MASK)), int, span);
  const bit = integer(body, 1 << (position % BITS_PER_MASK), span);
  return operation(ExprKind.eqexpr, boolean, operation(ExprKind.andbitexpr, int, bit, mask), integer(body, 0, span));
}
