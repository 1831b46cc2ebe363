import type * as syntax from "../../syntax/ast.ts";
import { type Checker, type Frame, Use } from "../checker.ts";
import type { Expr } from "../tree.ts";
import { checkExpression } from "./expression.ts";

export function checkReturn(checker: Checker, { start, end, label, value }: syntax.Return): Expr {
  let frame: Frame | undefined = checker.frame;
  while (frame && !(frame.exit && (label === undefined ? !frame.exit.needsLabel : frame.exit.label === label))) {
    frame = frame.parent;
  }
  const exit = frame?.exit,
    result = exit ? exit.checkResult(value) : value && checkExpression(checker, value, Use.Value);
  return { kind: "Return", start, end, type: checker.builtins.nothing, target: exit?.symbol, value: result };
}

export function checkJump(checker: Checker, { start, end, keyword, label }: syntax.Jump): Expr {
  let { loop } = checker;
  while (loop && label !== undefined && loop.label !== label) loop = loop.parent;
  if (keyword === "break") loop?.breaks.push(checker.flow);
  return { kind: "Jump", start, end, type: checker.builtins.nothing, keyword, label };
}

export function checkThrow(checker: Checker, { start, end, value }: syntax.Throw): Expr {
  return {
    kind: "Throw",
    start,
    end,
    type: checker.builtins.nothing,
    value: checkExpression(checker, value, Use.Value),
  };
}
