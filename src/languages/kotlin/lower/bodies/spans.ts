/** Where CodeQL locates a call or an access, which is not always all that was written. */
import { CONSTRUCTOR_NAME, type SourceSpan } from "../../../jvm/model/symbols.ts";
import { type Expr, type Vararg } from "../../check/tree.ts";
import type { Body } from "./body.ts";

/** Chains up to this long are walked again for each link; longer ones are remembered. */
const SHORT_CHAIN = 8;

/** `end` is exclusive. */
export function spanOf(start: number, end: number): SourceSpan {
  return { start, end };
}

/** The part after the dot: `f(x)` of `a.f(x)`. An expression with no such part is its own. */
export function selectorSpan(expr: Expr): SourceSpan {
  const start = selectorStart(expr);
  return start === expr.start ? expr : spanOf(start, expr.end);
}

/** A call runs from its leftmost receiver that is a value, leaving out the names of packages and classes. */
export function callSpan(body: Body, call: Expr): SourceSpan {
  const start = body.chainStarts?.get(call) ?? chainStart(body, call);
  return start === call.start ? call : spanOf(start, call.end);
}

function selectorStart(expr: Expr): number {
  switch (expr.kind) {
    case "Call":
      // `x.f(y)` on a function value is `f.invoke(x, y)`.
      if (
        expr.form === "operator" && expr.callee.name === "invoke" && expr.dispatchReceiver &&
        startsEarlier(expr.args[0], expr.dispatchReceiver)
      ) return expr.dispatchReceiver.start;
      return expr.form === "call" || expr.form === "accessor" ? expr.nameStart : expr.start;
    case "Property":
      return expr.nameStart;
    case "SafeAccess":
      return selectorStart(expr.access);
    case "Conversion":
      return expr.conversion === "smart-cast" ? selectorStart(expr.operand) : expr.start;
    default:
      return expr.start;
  }
}

function startsEarlier(argument: Expr | Vararg | undefined, callee: Expr): boolean {
  return argument !== undefined && argument.kind !== "Vararg" && argument.start < callee.start;
}

function chainStart(body: Body, call: Expr): number {
  let leftmost = call;
  let length = 0;
  for (let next; (next = writtenReceiver(body, leftmost)); leftmost = next) length++;
  const start = selectorStart(leftmost);
  if (length > SHORT_CHAIN) {
    const starts = body.chainStarts ??= new Map();
    for (let link = call; link !== leftmost; link = writtenReceiver(body, link)!) starts.set(link, start);
  }
  return start;
}

/** The receiver before the dot of a method call. Fields and constructors do not reach back to theirs. */
function writtenReceiver(body: Body, expr: Expr): Expr | undefined {
  if (expr.kind === "Call") {
    if (expr.form !== "call" && expr.form !== "accessor" || expr.callee.name === CONSTRUCTOR_NAME) return undefined;
  } else if (expr.kind !== "Property" || !body.view.propertyOf(expr.property).getter) return undefined;
  const { extensionReceiver, dispatchReceiver, nameStart } = expr;
  if (extensionReceiver && extensionReceiver.end < nameStart) return extensionReceiver;
  return dispatchReceiver && dispatchReceiver.kind !== "Super" && dispatchReceiver.end < nameStart
    ? dispatchReceiver
    : undefined;
}

/** The span that the expression's own node gets, which a statement around it shares. */
export function locatedSpan(body: Body, expr: Expr): SourceSpan {
  if (expr.kind === "Call" || expr.kind === "Property") return callSpan(body, expr);
  if (expr.kind !== "Assign" || expr.target.kind !== "Property") return expr;
  return spanOf(callSpan(body, expr.target).start, expr.end);
}
