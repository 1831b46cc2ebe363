/** Unary and binary operators. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { type ClassType, isClass, nonNull, UNKNOWN } from "../../../jvm/model/types.ts";
import type { Binary, Expression, Unary } from "../../syntax/ast.ts";
import { nullable } from "../builtins.ts";
import { plainArgument, writtenReceiver } from "../calls/call_site.ts";
import { checkArgument, resolveOperator } from "../calls/resolve.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import { assumePresent } from "../flow/implications.ts";
import { literalType } from "../inference/integer_literals.ts";
import { resolved } from "../inference/type_variable.ts";
import type { Expr } from "../tree.ts";
import { checkIncrement } from "./assignments.ts";
import { branchExpectation, joinBranches } from "./branches.ts";
import { checkLogical, negate } from "./conditions.ts";
import { checkExpression } from "./expression.ts";
import { adoptLiteralType, checkLiteral } from "./literals.ts";

export const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
};

export function checkBinary(checker: Checker, syntax: Binary, expectation: Expectation): Expr {
  const { operator, start, end, operatorStart: nameStart } = syntax, type = checker.builtins.boolean;
  if (operator === "&&" || operator === "||") return checkLogical(checker, syntax, operator);
  if (operator === "?:") return checkElvis(checker, syntax, expectation);
  const { mark } = checker.agenda;
  const isMembership = operator === "in" || operator === "!in";
  const left = checkExpression(checker, syntax.left, isMembership ? Use.Argument : Use.Value);
  if (isMembership) return checkMembership(checker, syntax, left, syntax.right, operator === "!in", mark);
  switch (operator) {
    case "==":
    case "!=":
    case "===":
    case "!==":
      return {
        kind: "Equality",
        start,
        end,
        type,
        operator,
        left,
        right: checkExpression(checker, syntax.right, nullable(left.type)),
      };
    case "<":
    case ">":
    case "<=":
    case ">=": {
      const args = [checkArgument(checker, syntax.right, undefined)];
      return {
        kind: "Comparison",
        start,
        end,
        type,
        operator,
        compareTo: resolveOperator(checker, syntax, left, "compareTo", args, { mark, nameStart }),
      };
    }
    default: {
      const name = syntax.name ?? OPERATOR_NAMES[operator], argument = checkArgument(checker, syntax.right, name);
      const form = operator === "infix" ? "infix" : "operator";
      const call = resolveOperator(checker, syntax, left, name, [argument], { mark, expectation, form, nameStart });
      return keepLiteralType(call, [left, argument.value]);
    }
  }
}

const literalArithmetic = new WeakSet<Expr>();

/** `60 * 1000` may stand where a `Long` is expected, as a literal may. */
function keepLiteralType(call: Expr, operands: readonly Expr[]): Expr {
  const isLiteral = (operand: Expr) =>
    operand.kind === "Literal" && isClass(operand.type, "kotlin/Int") || literalArithmetic.has(operand);
  if (call.kind === "Call" && operands.every(isLiteral) && call.dispatchReceiver && isClass(call.type, "kotlin/Int")) {
    literalArithmetic.add(call);
    call.type = literalType(call.type as ClassType);
  }
  return call;
}

/** `element in container`, where the element was checked as an argument above the mark. */
export function checkMembership(
  checker: Checker,
  span: SourceSpan,
  element: Expr,
  container: Expression,
  isNegated: boolean,
  mark: number,
): Expr {
  const receiver = checkExpression(checker, container, Use.Value);
  const call = resolveOperator(checker, span, receiver, "contains", [plainArgument(element)], {
    mark,
    nameStart: container.start,
  });
  return isNegated ? negate(checker, call, call) : call;
}

function checkElvis(checker: Checker, syntax: Binary, expectation: Expectation): Expr {
  const { mark } = checker.agenda, { start, end } = syntax;
  const wanted = branchExpectation(expectation === Use.Statement ? Use.Value : expectation);
  const left = checkExpression(checker, syntax.left, typeof wanted === "object" ? nullable(wanted) : wanted);
  const whenPresent = assumePresent(checker, checker.flow, left);
  const right = checkExpression(checker, syntax.right, wanted);
  checker.flow = checker.merge([whenPresent, checker.flow]);
  const node: Expr = { kind: "Elvis", start, end, type: right.type, left, right };
  return joinBranches(checker, mark, node, [left, right], expectation, [nonNull(left.type), right.type]);
}

export function checkUnary(checker: Checker, syntax: Unary, expectation: Expectation): Expr {
  const { operator } = syntax;
  if (operator === "++" || operator === "--") return checkIncrement(checker, syntax, operator);
  if (operator === "-" && syntax.operand.kind === "Literal" && ["integer", "real"].includes(syntax.operand.form)) {
    return checkLiteral(checker, syntax.operand, syntax);
  }
  if (operator === "!!") return checkNotNull(checker, syntax, expectation);
  const operand = checkExpression(checker, syntax.operand, Use.Value);
  const isBoolean = isClass(operand.type, "kotlin/Boolean");
  if (operator === "!" && isBoolean) return negate(checker, syntax, operand);
  const name = operator === "!" ? "not" : operator === "-" ? "unaryMinus" : "unaryPlus";
  return keepLiteralType(resolveOperator(checker, syntax, operand, name, [], { expectation }), [operand]);
}

/** What its place asks of `x!!` it asks of `x`, so in `f(next()!!)` the type of `next()` stays open for `f` to decide. */
function checkNotNull(checker: Checker, syntax: Unary, expectation: Expectation): Expr {
  const { start, end } = syntax, isArgument = expectation === Use.Argument;
  const wanted = typeof expectation === "object" ? nullable(expectation) : isArgument ? Use.Argument : Use.Value;
  const operand = adoptLiteralType(checker, checkExpression(checker, syntax.operand, wanted), UNKNOWN);
  checker.flow = assumePresent(checker, checker.flow, operand);
  const type = isArgument ? resolved(operand.type) : writtenReceiver(checker, operand).type;
  return { kind: "NotNull", start, end, type: nonNull(type), operand };
}
