import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type * as go from "../generated/elements.ts";
import { known, receiverOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { calleesOf } from "./calls.ts";
import { lowerFunction } from "./function_bodies.ts";
import { lowerReceiver } from "./places.ts";

/** The value of a function literal. */
export function closureOf({ code, project, name, depth }: Body, literal: go.FuncLiteral): Value {
  const id = code.program.declareFunction();
  lowerFunction(code.program, project, { id, name, depth }, literal);
  return code.allocate(project.functions.valueType(id, typeOf(literal), true), literal.id);
}

/** A function or method that is named without being called: `f`, `value.Method` or `Type.Method`. */
export function functionValue(body: Body, expr: go.Identifier | go.SelectorExpr, symbol: go.FuncSymbol): Value {
  const { code, project: { functions } } = body;
  const operand = receiverOf(expr);
  const callees = calleesOf(body, expr, symbol);
  const receiver = operand ? lowerReceiver(body, expr) : NO_VALUE;
  if (callees.targets.length === 0) return code.unknown(expr.id);
  if (operand === undefined) {
    return code.allocate(functions.valueType(callees.targets[0], typeOf(expr), false), expr.id);
  }

  const [id, bound] = [code.program.declareFunction(), code.temporary()];
  code.write(bound, receiver, expr.id);
  functions.forward(id, symbol.name, expr.type, (inner, _, given) => {
    const [receiver, ...args] = known(operand)?.isType ? given : [inner.read(bound, 0), ...given];
    return inner.call({ ...callees, name: "", receiver: receiver ?? NO_VALUE, args, site: 0 });
  });
  return code.allocate(functions.valueType(id, typeOf(expr), true), expr.id);
}
