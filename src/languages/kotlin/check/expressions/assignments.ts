/** Assignment, compound assignment, and `++` and `--`. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, UNKNOWN } from "../../../jvm/model/types.ts";
import type * as syntax from "../../syntax/ast.ts";
import { isNothing } from "../builtins.ts";
import { buildCall, castIfNeeded, javaSetters } from "../calls/call_builder.ts";
import { type CallArgument, callSite, plainArgument, writtenReceiver } from "../calls/call_site.ts";
import { selectByName } from "../calls/overloads.ts";
import { checkArgument, resolveOperator } from "../calls/resolve.ts";
import { type Checker, Use } from "../checker.ts";
import { withoutSmartCast } from "../flow/implications.ts";
import { intersect } from "../inference/lattice.ts";
import { isOpen } from "../inference/type_variable.ts";
import type { AnyCall, Assignable, Call, Expr, Update } from "../tree.ts";
import { selectProperty, withReceiver } from "./access.ts";
import { checkExpression } from "./expression.ts";
import { OPERATOR_NAMES } from "./operators.ts";

function withoutParentheses(target: syntax.Expression): syntax.Expression {
  return target.kind === "Parenthesized" ? withoutParentheses(target.inner) : target;
}

/** Reads the target, then does the rest. In `a?.b = c`, all of that depends on `a`. */
function withTarget(checker: Checker, span: SourceSpan, target: syntax.Expression, rest: (read: Expr) => Expr): Expr {
  if (target.kind !== "Member") return rest(checkExpression(checker, target, Use.Value));
  return withReceiver(
    checker,
    target,
    span,
    (receiver) => rest(selectProperty(checker, target, receiver, Use.Value, false) as Expr),
  );
}

export function checkAssignment(checker: Checker, assignment: syntax.Assignment): Expr {
  const target = withoutParentheses(assignment.target), { operator, start, end } = assignment;
  if (operator !== "=") {
    return withTarget(checker, assignment, target, (read) => compound(checker, assignment, operator, read));
  }
  if (target.kind === "Index") {
    const receiver = checkExpression(checker, target.receiver, Use.Value), { mark } = checker.agenda;
    const args = [...target.indices, assignment.value].map((each) =>
      checkArgument(checker, each, "set", each === assignment.value)
    );
    return resolveOperator(checker, assignment, receiver, "set", args, { mark, nameStart: target.receiver.end });
  }
  return withTarget(checker, assignment, target, (read) => {
    const place = withoutSmartCast(read), written = checkExpression(checker, assignment.value, place.type);
    const value = castIfNeeded(checker, written, place.type);
    noteAssignment(checker, place, written);
    return setterCall(checker, assignment, place, value) ??
      { kind: "Assign", start, end, type: checker.builtins.unit, target: assignable(place), value };
  });
}

/** What cannot be assigned to is kept as the receiver of an unresolved name, so that nothing in it is lost. */
function assignable(place: Expr): Assignable {
  if (place.kind === "Variable" || place.kind === "Property" || place.kind === "Field" || place.kind === "Unresolved") {
    return place;
  }
  const { start, end } = place;
  return {
    kind: "Unresolved",
    start,
    end,
    type: UNKNOWN,
    name: "=",
    receiver: place,
    reason: "not-found",
    owner: undefined,
  };
}

function setterCall(checker: Checker, { start, end }: SourceSpan, getter: Expr, value: Expr): Call | undefined {
  const callee = javaSetters.get(getter);
  if (!callee || getter.kind !== "Call") return undefined;
  return { ...getter, start, end, type: checker.builtins.unit, callee, args: [value], typeArguments: NONE };
}

function noteAssignment(checker: Checker, place: Expr, value: Expr): void {
  const subject = checker.subjects.of(place, true);
  if (!subject) return;
  checker.assignments.push(subject);
  checker.flow = checker.flow.assigned(subject);
  if (value.type.kind === "unknown" || isOpen(value.type) || isOpen(place.type) || isNothing(value.type)) return;
  const narrowed = intersect(checker.solver, place.type, value.type);
  if (narrowed !== place.type) checker.flow = checker.flow.narrowed(subject, narrowed);
}

function compound(checker: Checker, assignment: syntax.Assignment, operator: Update["operator"], read: Expr): Expr {
  const name = OPERATOR_NAMES[operator[0]], { mark } = checker.agenda, nameStart = assignment.target.end;
  const args = [checkArgument(checker, assignment.value, name)];
  // Where `plusAssign` fits, `plus` and a store either do not, or the compiler calls the code ambiguous.
  const site = callSite(assignment, `${name}Assign`, "operator", writtenReceiver(checker, read), args, nameStart);
  const { chosen } = selectByName(checker, site, "function");
  if (chosen) return buildCall(checker, chosen, mark, Use.Value);
  const expectation = withoutSmartCast(read).type;
  const operation = resolveOperator(checker, assignment, read, name, args, { mark, expectation, nameStart });
  return update(checker, assignment, operator, false, read, operation);
}

export function checkIncrement(checker: Checker, unary: syntax.Unary, operator: "++" | "--"): Expr {
  return withTarget(checker, unary, withoutParentheses(unary.operand), (read) => {
    const operation = resolveOperator(checker, unary, read, operator === "++" ? "inc" : "dec");
    return update(checker, unary, operator, unary.postfix, read, operation);
  });
}

function update(
  checker: Checker,
  span: SourceSpan,
  operator: Update["operator"],
  postfix: boolean,
  target: Expr,
  operation: AnyCall,
): Update {
  const { start, end } = span,
    place = withoutSmartCast(target),
    value = checker.placeholder("value", span, operation.type);
  const store = setterCall(checker, span, place, value) ?? indexedStore(checker, span, place, value);
  noteAssignment(checker, place, value);
  const type = operator.endsWith("=") ? checker.builtins.unit : postfix ? target.type : operation.type;
  return {
    kind: "Update",
    start,
    end,
    type,
    operator,
    postfix,
    read: store ? place : assignable(place),
    operation,
    store,
  };
}

/** The `set` that goes with the `get` of `a[i]`, on the same nodes. */
function indexedStore(checker: Checker, span: SourceSpan, read: Expr, value: Expr): AnyCall | undefined {
  let receiver: Expr | undefined, indices: readonly Expr[];
  if (read.kind === "Call" && read.form === "operator") {
    receiver = read.extensionReceiver ?? read.dispatchReceiver;
    indices = read.args.flatMap((arg) => arg?.kind === "Vararg" ? arg.elements.map((each) => each.value) : arg ?? []);
  } else if (read.kind === "UnresolvedCall" && read.name === "get") ({ receiver, args: indices } = read);
  else return undefined;
  const args: CallArgument[] = [...indices.map((index) => plainArgument(index)), plainArgument(value, true)];
  return receiver && resolveOperator(checker, span, receiver, "set", args, { nameStart: read.nameStart });
}
