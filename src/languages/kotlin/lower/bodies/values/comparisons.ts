/** Equality and order. */
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id, Tags } from "../../../../jvm/generated/tags.ts";
import { PRIMITIVE_BY_KOTLIN_ID } from "../../../../jvm/model/mapped_types.ts";
import { NONE, Nullability } from "../../../../jvm/model/types.ts";
import type { Call, Comparison, Equality, Expr } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { isNumeric, primitiveOf } from "../builtins.ts";
import { lowerExpr } from "../expressions.ts";
import { implicitCall } from "../nodes.ts";
import { lowerInteger } from "./literals.ts";

const ORDERINGS = { "<": ExprKind.ltexpr, ">": ExprKind.gtexpr, "<=": ExprKind.leexpr, ">=": ExprKind.geexpr };
/** Two numbers are compared as the first of these that either is, and otherwise as `Int`s. */
const WIDE_NUMBERS = ["kotlin/Double", "kotlin/Float", "kotlin/Long"];

/** `==` and `!=` test values, and are Java's plain operators where that is the same. `===` is always plain. */
export function lowerEquality(body: Body, equality: Equality, parent: ExprParent, index: number): void {
  const { operator, left, right } = equality;
  const isIdentity = operator.length === 3;
  const negated = operator[0] === "!";
  const kind = isIdentity || needsNoEquals(left, right)
    ? negated ? ExprKind.neexpr : ExprKind.eqexpr
    : negated
    ? ExprKind.valueneexpr
    : ExprKind.valueeqexpr;
  const id = body.expr<Tags["expr"]>(kind, equality.type, parent, index, equality);
  if (!isIdentity) return lowerAsCommonType(body, left, right, id);
  lowerExpr(body, left, id, 0);
  lowerExpr(body, right, id, 1);
}

/** Whether Java's `==` does the job: against `null`, between primitives, or by the rules of floating point. */
function needsNoEquals(left: Expr, right: Expr): boolean {
  if (isNull(left) || isNull(right)) return true;
  const first = primitiveOf(left.type);
  const second = primitiveOf(right.type);
  if (!first || !second) return false;
  if (first.javaName === "double" || first.javaName === "float") return isNumeric(second);
  return left.type.nullability === Nullability.NotNull && right.type.nullability === Nullability.NotNull;
}

function isNull(expr: Expr): boolean {
  return expr.kind === "Literal" && expr.value === undefined;
}

/** Numbers and characters are compared directly; anything else is `a.compareTo(b) < 0`. */
export function lowerComparison(body: Body, comparison: Comparison, parent: ExprParent, index: number): void {
  const { compareTo } = comparison;
  const id = body.expr<Tags["expr"]>(ORDERINGS[comparison.operator], comparison.type, parent, index, comparison);
  if (compareTo.kind === "Call" && comparesPrimitives(compareTo)) {
    const [right] = compareTo.args;
    if (compareTo.dispatchReceiver && right && right.kind !== "Vararg") {
      return lowerAsCommonType(body, compareTo.dispatchReceiver, right, id);
    }
  }
  lowerExpr(body, compareTo, id, 0);
  lowerInteger(body, 0, id, 1, comparison);
}

function comparesPrimitives({ callee: { owner } }: Call): boolean {
  return owner.kind === "class" && owner.id !== "kotlin/Boolean" && PRIMITIVE_BY_KOTLIN_ID.has(owner.id);
}

function lowerAsCommonType(body: Body, left: Expr, right: Expr, parent: Id<"expr">): void {
  const first = primitiveOf(left.type);
  const second = primitiveOf(right.type);
  if (isNumeric(first) && isNumeric(second)) {
    const common = WIDE_NUMBERS.find((id) => id === first.kotlinId || id === second.kotlinId) ?? "kotlin/Int";
    left = widened(left, common);
    right = widened(right, common);
  }
  lowerExpr(body, left, parent, 0);
  lowerExpr(body, right, parent, 1);
}

function widened(operand: Expr, classId: string): Expr {
  const { type } = operand;
  if (type.kind !== "class" || type.symbol.id === classId || type.nullability === Nullability.Nullable) return operand;
  const [conversion] = type.symbol.functions(`to${classId.slice("kotlin/".length)}`);
  return conversion ? implicitCall(conversion, operand, NONE, conversion.returnType, operand) : operand;
}
