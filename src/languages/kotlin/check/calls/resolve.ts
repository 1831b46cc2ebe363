/** The entry points of resolution. Each `mark` is the agenda's height from before the arguments were checked. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { Argument, Expression } from "../../syntax/ast.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import type { AnyCall, CallForm, Expr } from "../tree.ts";
import { buildCall } from "./call_builder.ts";
import { type CallArgument, type CallSite, callSite, type FunctionArgument, writtenReceiver } from "./call_site.ts";
import { selectCall } from "./invoke.ts";
import { LambdaArgument } from "./lambdas.ts";
import { leniently, type Selection } from "./overloads.ts";
import { ReferenceArgument } from "./references.ts";
import { unresolvedCall } from "./unresolved.ts";

/** A lambda without a label of its own takes the name of the function that it is passed to. */
export function postpone(checker: Checker, syntax: Expression, callee?: string): FunctionArgument | undefined {
  while (syntax.kind === "Parenthesized") syntax = syntax.inner;
  if (syntax.kind === "Lambda" || syntax.kind === "AnonymousFunction") {
    return new LambdaArgument(checker, syntax, syntax.label ?? callee);
  }
  return syntax.kind === "CallableReference" && syntax.name !== "class"
    ? new ReferenceArgument(checker, syntax)
    : undefined;
}

export function checkArgument(
  checker: Checker,
  syntax: Expression,
  callee: string | undefined,
  isLast = false,
  written?: Argument,
): CallArgument {
  const pending = postpone(checker, syntax, callee);
  const value = pending?.node ?? checkExpression(checker, syntax, Use.Argument);
  return { value, name: written?.name, spread: written?.spread ?? false, start: written?.start, isLast, pending };
}

export function checkArguments(
  checker: Checker,
  args: readonly Argument[],
  callee: string | undefined,
): CallArgument[] {
  return args.map((argument) => checkArgument(checker, argument.value, callee, false, argument));
}

/** Runs a search for a callee, and builds the call whatever comes of it. */
export function finishCall(
  checker: Checker,
  site: CallSite,
  mark: number,
  expectation: Expectation,
  search: () => Selection,
): Expr {
  const { solver } = checker, { checkpoint } = solver;
  solver.exhausted = false;
  const selection = leniently(checker, search);
  if (solver.exhausted as boolean) {
    solver.undo(checkpoint);
    return { ...unresolvedCall(checker, site, { ...selection, rivals: NONE }, mark), reason: "too-complex" };
  }
  const { chosen } = selection;
  return chosen ? buildCall(checker, chosen, mark, expectation) : unresolvedCall(checker, site, selection, mark);
}

export function resolveCall(checker: Checker, site: CallSite, mark: number, expectation: Expectation): Expr {
  return finishCall(checker, site, mark, expectation, () => selectCall(checker, site));
}

/** The call that an operator, a loop or a destructuring stands for. */
export function resolveOperator(
  checker: Checker,
  span: SourceSpan,
  receiver: Expr,
  name: string,
  args: readonly CallArgument[] = NONE,
  {
    mark = checker.agenda.mark,
    expectation = Use.Value as Expectation,
    form = "operator" as CallForm,
    nameStart = span.start,
  } = {},
): AnyCall {
  const site = callSite(span, name, form, writtenReceiver(checker, receiver), args, nameStart);
  // Only a SAM constructor is built as anything else, and no operator is one.
  return resolveCall(checker, site, mark, expectation) as AnyCall;
}
