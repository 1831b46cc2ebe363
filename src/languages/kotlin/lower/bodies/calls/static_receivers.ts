/** A static member of an object takes no receiver, but one that is written is still evaluated. */
import type { Block, Call, PropertyRead } from "../../../check/tree.ts";
import type { Body } from "../body.ts";
import { block } from "../nodes.ts";
import { isStable } from "./argument_order.ts";

/** `registry().reset()` is `{ registry(); Registry.reset() }`. Nothing for any other use. */
export function withReceiverEvaluated(body: Body, use: Call | PropertyRead): Block | undefined {
  const receiver = use.dispatchReceiver;
  if (receiver?.type.kind !== "class" || receiver.type.symbol.classKind !== "object" || isStable(receiver)) {
    return undefined;
  }
  if (!isStatic(body, use)) return undefined;
  return block([receiver, { ...use, dispatchReceiver: undefined }], use.type, use);
}

function isStatic({ view }: Body, use: Call | PropertyRead): boolean {
  if (use.kind === "Call") return view.methodOf(use.callee).isStatic;
  const { getter, field } = view.propertyOf(use.property);
  return (getter ?? field)?.isStatic ?? false;
}
