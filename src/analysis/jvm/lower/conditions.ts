/** Conditions, and the guards among them. */
import type { Label } from "../../flow/ir/control_flow.ts";
import { CONSTANT_GUARD, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import { guardingHost } from "../security/addresses.ts";
import type { Body } from "./body.ts";
import { evaluate } from "./expressions.ts";

/** Longer chains of `&&` and `||` are evaluated as values, which needs no recursion. */
const MAX_SHORT_CIRCUITS = 32;
const EQUALITY = /^(equals|equalsIgnoreCase|contentEquals)$/;
const MEMBERSHIP = /^(contains|containsKey|containsValue)$/;
const ASSERTION = /^(require|check|checkArgument|checkState|isTrue)$/;

/** Goes to one label or the other. A missing condition holds. */
export function branchOn(body: Body, condition: Node, ifTrue: Label, ifFalse: Label, depth = 0): void {
  const { code, syntax } = body;
  const kind = depth < MAX_SHORT_CIRCUITS ? syntax.kind[condition] : 0;
  const [left, right] = syntax.children(condition);
  if (condition === 0) code.jump(ifTrue);
  else if (kind === Kind.Not) branchOn(body, left, ifFalse, ifTrue, depth + 1);
  else if (kind === Kind.And || kind === Kind.Or) {
    const second = code.label();
    branchOn(body, left, kind === Kind.And ? second : ifTrue, kind === Kind.And ? ifFalse : second, depth + 1);
    code.place(second);
    branchOn(body, right, ifTrue, ifFalse, depth + 1);
  } else code.branch(evaluate(body, condition), ifTrue, ifFalse);
}

/** `a == b` or `a != b` */
export function comparison(body: Body, node: Node, isEquality: boolean): Value {
  const operands = body.syntax.children(node);
  const [left, right] = body.masks.size > 0 ? operands.map((operand) => integerOf(body, operand)) : [];
  if (left !== undefined && right !== undefined) return body.code.boolean(left === right === isEquality, node);
  const result = confined(
    body,
    NO_VALUE,
    operands,
    operands.map((operand) => evaluate(body, operand)),
    isEquality,
    node,
  );
  const isNullCheck = operands.some((operand) => body.syntax.kind[operand] === Kind.NullLiteral);
  return isNullCheck
    ? result
    : operands.reduce((guarded, operand) => guardingHost(body, guarded, operand, isEquality, node), result);
}

/** The result of a library call, as a guard if the call compares with constants. An assertion is assumed to hold. */
export function guardedCall(
  body: Body,
  name: string,
  result: Value,
  operands: Node[],
  values: Value[],
  site: Node,
): Value {
  if (ASSERTION.test(name)) body.code.assume(values[0] ?? NO_VALUE, true);
  if (EQUALITY.test(name)) return confined(body, result, operands, values, true, site);
  if (!MEMBERSHIP.test(name) || operands.length < 2 || !body.project.constants.isConstant(operands[0])) return result;
  return body.code.guard(result, values[1], true, CONSTANT_GUARD, site);
}

function confined(body: Body, result: Value, operands: Node[], values: Value[], safeIf: boolean, site: Node): Value {
  const { code, syntax, types, project } = body;
  if (operands.length < 2) return result;
  const constant = [1, 0].find((side) =>
    !types.isScalar(syntax.type[operands[1 - side]]) &&
    (syntax.kind[operands[side]] === Kind.NullLiteral || project.constants.isConstant(operands[side]))
  );
  return constant === undefined ? result : code.guard(result, values[1 - constant], safeIf, CONSTANT_GUARD, site);
}

/** Evaluates the `bit & mask` of a `$default`. */
function integerOf(body: Body, node: Node): number | undefined {
  const { syntax, masks } = body;
  if (syntax.kind[node] === Kind.IntegerLiteral) return Number(syntax.text.get(node));
  if (syntax.kind[node] === Kind.Variable) return masks.get(syntax.binding[node]);
  if (syntax.kind[node] !== Kind.BitAnd) return undefined;
  const [left, right] = syntax.children(node).map((operand) => integerOf(body, operand));
  return left === undefined || right === undefined ? undefined : left & right;
}
