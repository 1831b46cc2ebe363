/** A use of a name, with its receiver and arguments checked as far as they can be without knowing the callee. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../../jvm/model/types.ts";
import { PostponedArgument } from "../inference/agenda.ts";
import { withoutLiteral } from "../inference/integer_literals.ts";
import type { Receiver } from "../lookup/candidate.ts";
import type { Qualifier } from "../lookup/tower.ts";
import type { CallForm, Expr } from "../tree.ts";
import type { Checker } from "../checker.ts";

/** A lambda or a callable reference, whose node is filled in once its expected type is known. */
export abstract class FunctionArgument extends PostponedArgument {
  abstract readonly node: Expr;
  expected: Type | undefined = undefined;
  /** Whether it could have this type. May add constraints. */
  abstract fits(expected: Type): boolean;
}

export interface CallArgument {
  readonly value: Expr;
  readonly name: string | undefined;
  readonly spread: boolean;
  /** Where a written argument starts, with its name. */
  readonly start: number | undefined;
  /** It goes to the last parameter: a trailing lambda, or the value of an indexed assignment. */
  readonly isLast: boolean;
  readonly pending: FunctionArgument | undefined;
}

export interface CallSite {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly nameStart: number;
  readonly form: CallForm;
  readonly receiver: Receiver | Qualifier | undefined;
  readonly args: readonly CallArgument[];
  /** Absent for `_`. */
  readonly typeArguments: readonly (Type | undefined)[];
  /** Set for a callable reference. With no expected type, a function fits whatever its parameters. */
  readonly reference: { readonly result: Type | undefined; readonly isSuspend: boolean } | "any" | undefined;
}

export function callSite(
  { start, end }: SourceSpan,
  name: string,
  form: CallForm,
  receiver: CallSite["receiver"],
  args: readonly CallArgument[] = NONE,
  nameStart = start,
  typeArguments: CallSite["typeArguments"] = NONE,
): CallSite {
  return { start, end, name, nameStart, form, receiver, args, typeArguments, reference: undefined };
}

export function plainArgument(value: Expr, isLast = false): CallArgument {
  return { value, name: undefined, spread: false, start: undefined, isLast, pending: undefined };
}

export function writtenReceiver(checker: Checker, value: Expr): Receiver {
  const type = value.type.kind === "parameter" ? checker.agenda.forceReceiver(value.type) : value.type;
  return { type: withoutLiteral(type), value };
}

/** The lambda or reference, unless choosing among overloads has already had to analyse it. */
export function stillPending({ pending }: CallArgument): FunctionArgument | undefined {
  return pending?.isAnalyzed ? undefined : pending;
}
