/** What the outcome of an expression tells of the values in it. */
import { asAncestor } from "../../../jvm/model/hierarchy.ts";
import type { Condition, Operand, ReturnedValue } from "../../../jvm/model/contracts.ts";
import { classSubstitution, IDENTITY, substitute, substitutionOf } from "../../../jvm/model/substitution.ts";
import { allowsNull, nonNull, Nullability, type Type } from "../../../jvm/model/types.ts";
import { isNothing, nullable } from "../builtins.ts";
import type { Checker } from "../checker.ts";
import { withKnownArguments } from "../inference/known_arguments.ts";
import { classTypesOf, intersect } from "../inference/lattice.ts";
import { isOpen } from "../inference/type_variable.ts";
import { type Call, type Equality, type Expr, type Logical } from "../tree.ts";
import { Flow } from "./flow.ts";

/** Conditions are followed through variables and operators only this far, which bounds the work for each. */
const MAX_DEPTH = 12;

export function withoutSmartCast(expr: Expr): Expr {
  return expr.kind === "Conversion" && expr.conversion === "smart-cast" ? expr.operand : expr;
}

function booleanValue(expr: Expr): boolean | undefined {
  return expr.kind === "Literal" && expr.value?.kind === "boolean" ? expr.value.value : undefined;
}

/** The flow once a Boolean expression is known to have given `outcome`. */
export function assume(checker: Checker, flow: Flow, expr: Expr, outcome: boolean, depth = 0): Flow {
  if (depth++ > MAX_DEPTH) return flow;
  switch (expr.kind) {
    case "Literal":
      return booleanValue(expr) === !outcome ? flow.dead() : flow;
    case "Not":
      return assume(checker, flow, expr.operand, !outcome, depth);
    case "Conversion":
    case "NotNull":
      return assume(checker, flow, expr.operand, outcome, depth);
    case "Logical": {
      const left = assume(checker, flow, expr.left, outcome, depth);
      if ((expr.operator === "&&") === outcome) return assume(checker, left, expr.right, outcome, depth);
      return eitherOperand(checker, expr, left, assume(checker, flow, expr.right, outcome, depth));
    }
    case "TypeTest":
      return outcome !== expr.negated ? assumeType(checker, flow, expr.operand, expr.tested, depth) : flow;
    case "Equality":
      return assumeEquality(checker, flow, expr, outcome === expr.operator.startsWith("="), depth);
    case "SafeAccess":
      return assume(checker, assumePresent(checker, flow, expr.receiver, depth), expr.access, outcome, depth);
    case "Elvis":
      return booleanValue(expr.right) === !outcome ? assume(checker, flow, expr.left, outcome, depth) : flow;
    case "Call":
      return assumeReturned(checker, flow, expr, outcome ? "true" : "false", depth);
    default: {
      const origin = originOf(checker, expr);
      return origin ? assume(checker, flow, origin, outcome, depth) : flow;
    }
  }
}

/** The flow where either operand settled the outcome. In `x == null || x is T`, that leaves `x` a `T?`. */
export function eitherOperand(checker: Checker, { operator, left }: Logical, byLeft: Flow, byRight: Flow): Flow {
  const merged = checker.merge([byLeft, byRight]);
  if (left.kind !== "Equality" || left.operator.startsWith("=") !== (operator === "||")) return merged;
  if (left.right.kind !== "Literal" || !isNothing(left.right.type)) return merged;
  const subject = checker.subjects.of(left.left, false), type = subject && byRight.typeOf(subject);
  if (!type || checker.solver.holds(left.left.type, nullable(type))) return merged;
  return merged.narrowed(subject, nullable(type));
}

function originOf({ subjects }: Checker, expr: Expr): Expr | undefined {
  if (expr.kind === "Placeholder") return subjects.aliased(expr);
  return expr.kind === "Variable" ? subjects.existing(expr.variable)?.origin : undefined;
}

function assumeEquality(checker: Checker, flow: Flow, test: Equality, areEqual: boolean, depth: number): Flow {
  for (const [value, other] of [[test.left, test.right], [test.right, test.left]]) {
    const constant = booleanValue(other);
    if (other.kind === "Literal" && isNothing(other.type)) {
      if (!areEqual) flow = assumePresent(checker, flow, value, depth);
      else if (value.kind === "Call") flow = assumeReturned(checker, flow, value, "null", depth);
    } else if (constant !== undefined && (areEqual || !allowsNull(value.type))) {
      flow = assume(checker, assumePresent(checker, flow, value, depth), value, constant === areEqual, depth);
    } else if (areEqual && test.operator.length === 3 && other.type.kind !== "unknown") {
      flow = assumeType(checker, flow, value, other.type, depth);
    } else if (areEqual && !allowsNull(other.type) && other.type.nullability !== Nullability.Platform) {
      flow = assumePresent(checker, flow, value, depth);
    }
  }
  return flow;
}

function narrow(checker: Checker, flow: Flow, expr: Expr, narrower: (type: Type) => Type): Flow {
  const subject = checker.subjects.of(expr, true);
  if (!subject || isOpen(expr.type)) return flow;
  const known = flow.typeOf(subject) ?? expr.type, narrowed = narrower(known);
  return narrowed === known ? flow : flow.narrowed(subject, narrowed);
}

/** The flow once the expression is known not to have given `null`. */
export function assumePresent(checker: Checker, flow: Flow, value: Expr, depth = 0): Flow {
  if (depth++ > MAX_DEPTH) return flow;
  const expr = withoutSmartCast(value);
  flow = narrow(checker, flow, expr, (type) => type.kind === "unknown" ? type : nonNull(type));
  switch (expr.kind) {
    case "SafeAccess":
      return assumePresent(checker, assumePresent(checker, flow, expr.receiver, depth), expr.access, depth);
    case "Cast":
      return assumeType(checker, flow, expr.operand, nonNull(expr.target), depth);
    case "Call":
      return assumeReturned(checker, flow, expr, "notNull", depth);
    default: {
      const origin = originOf(checker, expr);
      return origin ? assumePresent(checker, flow, origin, depth) : flow;
    }
  }
}

/** The flow once the expression is known to have given a value of the type. */
export function assumeType(checker: Checker, flow: Flow, value: Expr, type: Type, depth = 0): Flow {
  if (depth++ > MAX_DEPTH) return flow;
  const expr = withoutSmartCast(value), origin = originOf(checker, expr);
  if (!allowsNull(type) && type.nullability !== Nullability.Platform) flow = assumePresent(checker, flow, expr, depth);
  flow = narrow(checker, flow, expr, (known) => intersect(checker.solver, known, type));
  return origin ? assumeType(checker, flow, origin, type, depth) : flow;
}

/** Applies the callee's contract for one way of returning. */
export function assumeReturned(checker: Checker, flow: Flow, call: Call, value: ReturnedValue, depth = 0): Flow {
  for (const effect of call.callee.contract) {
    if (effect.kind === "returns" && effect.value === value) {
      flow = assumeCondition(checker, flow, call, effect.implies, depth);
    }
  }
  return flow;
}

function assumeCondition(checker: Checker, flow: Flow, call: Call, condition: Condition, depth: number): Flow {
  if ("operands" in condition) {
    const apply = (known: Flow, operand: Condition) => assumeCondition(checker, known, call, operand, depth);
    if (condition.kind === "and") return condition.operands.reduce(apply, flow);
    return Flow.merge(checker.solver, condition.operands.map((operand) => apply(flow, operand)));
  }
  const argument = argumentFor(call, condition.parameter);
  if (!argument) return flow;
  if (condition.kind !== "is") {
    if (condition.kind === "true") return assume(checker, flow, argument, !condition.negated, depth);
    return condition.negated ? assumePresent(checker, flow, argument, depth) : flow;
  }
  const type = typeAtCall(call, condition.type);
  return condition.negated || isOpen(type)
    ? flow
    : assumeType(checker, flow, argument, withKnownArguments(type, argument.type), depth);
}

function typeAtCall({ callee: { owner, typeParameters }, typeArguments, dispatchReceiver }: Call, type: Type): Type {
  const [seen] = owner.kind === "class" && dispatchReceiver
    ? classTypesOf(dispatchReceiver.type).flatMap((part) => asAncestor(part, owner) ?? [])
    : [];
  const own = substitutionOf(typeParameters, typeArguments), outer = seen ? classSubstitution(seen) : IDENTITY;
  return substitute(type, (parameter) => own(parameter) ?? outer(parameter));
}

function argumentFor(call: Call, parameter: Operand): Expr | undefined {
  if (parameter === "this") return call.dispatchReceiver;
  if (parameter === call.callee.receiver) return call.extensionReceiver;
  const argument = call.args[call.callee.parameters.indexOf(parameter)];
  return argument?.kind === "Vararg" ? undefined : argument;
}
