/** How the parameters of a reference line up with the receivers and parameters of its target. */
import { type Callable, CONSTRUCTOR_NAME, Flag } from "../../../../jvm/model/symbols.ts";
import { argumentType, NONE, type Type, UNKNOWN } from "../../../../jvm/model/types.ts";
import type { Expr, Receivers, Reference } from "../../../check/tree.ts";

/** What a reference's `invoke` takes and gives. */
export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** Read off the reference's type, whose last argument is the result. */
export function signatureOf({ type }: { readonly type: Type }): Signature {
  const types = type.kind === "class" ? type.args.map((argument) => argumentType(argument) ?? UNKNOWN) : NONE;
  return { parameters: types.slice(0, -1), result: types.at(-1) ?? UNKNOWN };
}

/** For a constructor, whether it takes an outer instance. */
export function takesDispatchReceiver({ owner, name, flags, visibility }: Callable): boolean {
  if (owner.kind !== "class") return false;
  if (name === CONSTRUCTOR_NAME) return (owner.flags & Flag.Inner) !== 0;
  return !(flags & Flag.Static) && visibility !== "local";
}

/** Each receiver is the next of `bound` if the reference binds it, and otherwise the next of `args`. */
export function receiversFrom(
  reference: Reference,
  bound: readonly Expr[],
  args: readonly Expr[],
): { receivers: Receivers; rest: readonly Expr[] } {
  const { target, contextArguments, typeArguments } = reference;
  let nextBound = 0;
  let nextArgument = 0;
  const take = (isBound: Expr | undefined, isNeeded: boolean) =>
    isBound ? bound[nextBound++] : isNeeded ? args[nextArgument++] : undefined;
  const dispatchReceiver = take(reference.dispatchReceiver, takesDispatchReceiver(target));
  const extensionReceiver = take(reference.extensionReceiver, target.receiver !== undefined);
  return {
    receivers: { dispatchReceiver, extensionReceiver, contextArguments, typeArguments },
    rest: args.slice(nextArgument),
  };
}
