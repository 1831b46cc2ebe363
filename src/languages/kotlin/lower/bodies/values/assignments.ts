import type { Kind } from "../../../../../trap/mod.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Tags } from "../../../../jvm/generated/tags.ts";
import type { SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { Assign, Assignable, Expr, Update } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { isArrayIndexing, lowerArrayAccess } from "../calls/arrays.ts";
import { lowerMethodCall } from "../calls/calls.ts";
import { isNumericMember } from "../calls/intrinsics.ts";
import { lowerUnresolvedName } from "../calls/unresolved.ts";
import { asLocalProperty } from "../delegates.ts";
import { lowerExpr, lowerExprAs } from "../expressions.ts";
import { locatedSpan, spanOf } from "../spans.ts";
import { accessorCall, lowerFieldOf, lowerFieldRead } from "./properties.ts";
import { variableLabel } from "./variables.ts";

const IN_PLACE = new Map<Update["operator"], Kind<Tags["assignop"]>>([
  ["+=", ExprKind.assignaddexpr],
  ["-=", ExprKind.assignsubexpr],
  ["*=", ExprKind.assignmulexpr],
  ["/=", ExprKind.assigndivexpr],
  ["%=", ExprKind.assignremexpr],
]);

/** A call of the setter, or an assignment to the variable or field. */
export function lowerAssign(body: Body, assign: Assign, parent: ExprParent, index: number): void {
  const { value } = assign;
  const target = assign.target.kind === "Variable" && asLocalProperty(body, assign.target) || targetOf(assign);
  const span = locatedSpan(body, assign);
  const { unit } = body.builtins;
  if (target.kind === "Property" && target.property.setter && body.view.propertyOf(target.property).setter) {
    return lowerMethodCall(body, accessorCall(target, target.property.setter, [value], unit), parent, index, span);
  }
  const id = body.expr(ExprKind.assignexpr, unit, parent, index, span);
  lowerTarget(body, target, id, target.end > span.end ? target : span);
  lowerExprAs(body, value, target.type, id, 1);
}

/** An implicit `this` has the span of the whole assignment. */
function targetOf({ target, end }: Assign): Assignable {
  if (target.kind !== "Property" || target.dispatchReceiver?.kind !== "This") return target;
  const self = target.dispatchReceiver;
  return self.implicit && self.end < end ? { ...target, dispatchReceiver: { ...self, end } } : target;
}

function lowerTarget(body: Body, target: Assignable, assignment: ExprParent, span: SourceSpan): void {
  switch (target.kind) {
    case "Variable":
      return void body.variableAccess(variableLabel(body, target.variable), target.variable.type, assignment, 0, span);
    case "Property":
      return lowerFieldOf(body, target, assignment, 0, spanOf(target.nameStart, span.end));
    case "Field":
      return lowerFieldRead(body, { ...target, end: span.end }, assignment, 0);
    case "Unresolved":
      return lowerUnresolvedName(body, target, assignment, 0);
  }
}

/** The right operand, if the update is one of Java's: arithmetic on a local number or on an array's element. */
export function inPlaceOperand({ operator, read, operation, store }: Update): Expr | undefined {
  if (!IN_PLACE.has(operator) || operation.kind !== "Call" || !isNumericMember(operation.callee)) return undefined;
  const isSlot = read.kind === "Variable"
    ? read.variable.kind === "parameter" || !read.variable.delegate
    : isArrayIndexing(read) && store !== undefined && isArrayIndexing(store);
  const [operand] = operation.args;
  return isSlot && operand?.kind !== "Vararg" ? operand : undefined;
}

/** Lowers an update for which there is an `inPlaceOperand`. */
export function lowerUpdateInPlace(body: Body, update: Update, parent: ExprParent, index: number): void {
  const { read } = update;
  const type = read.kind === "Call" ? read.dispatchReceiver!.type : body.builtins.unit;
  const id = body.expr(IN_PLACE.get(update.operator)!, type, parent, index, update);
  if (read.kind === "Call") lowerArrayAccess(body, read, read.type, id, 0, update);
  else if (read.kind === "Variable") lowerTarget(body, read, id, update);
  lowerExpr(body, inPlaceOperand(update)!, id, 1);
}
