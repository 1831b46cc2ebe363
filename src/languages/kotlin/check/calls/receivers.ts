/** Nodes for the values that a call takes without their being written. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import type { Type } from "../../../jvm/model/types.ts";
import type { ImplicitReceiver, Scope } from "../../symbols/scope.ts";
import type { Checker } from "../checker.ts";
import { BodyScope, type Variable } from "../lookup/body_scope.ts";
import type { Receiver } from "../lookup/candidate.ts";
import type { Expr } from "../tree.ts";

export function readVariable(checker: Checker, variable: Variable, { start, end }: SourceSpan): Expr {
  return checker.smartCast(checker.agenda.settle({ kind: "Variable", start, end, type: variable.type, variable }));
}

export function readReceiver(checker: Checker, receiver: ImplicitReceiver, span: SourceSpan, implicit: boolean): Expr {
  const { source, type, label } = receiver, { start, end } = span;
  if (source.kind === "parameter") return readVariable(checker, source, span);
  if (label === undefined) return { kind: "Object", start, end, type, symbol: source };
  return checker.smartCast({ kind: "This", start, end, type, symbol: source, implicit });
}

export function receiverNode(checker: Checker, { value }: Receiver, span: SourceSpan): Expr {
  return value.kind === "receiver" ? readReceiver(checker, value, span, true) : value;
}

export function implicitReceivers(checker: Checker): Receiver[] {
  return checker.scope.surroundings.filter((s) => s.kind === "receiver").map((s) => checker.implicitReceiver(s));
}

/** The nearest implicit receiver or context parameter of the wanted type. Constrains it to be of that type. */
export function findContextArgument(checker: Checker, span: SourceSpan, wanted: Type): Receiver | undefined {
  for (let scope: Scope | undefined = checker.scope; scope; scope = scope.parent) {
    if (scope.receiver) {
      const receiver = checker.implicitReceiver(scope.receiver);
      if (checker.solver.constrain(receiver.type, wanted)) return receiver;
    }
    if (!(scope instanceof BodyScope)) continue;
    for (const variable of scope.contexts) {
      const value = checker.smartCast({
        kind: "Variable",
        start: span.start,
        end: span.end,
        type: variable.type,
        variable,
      });
      if (checker.solver.constrain(value.type, wanted)) return { type: value.type, value };
    }
  }
  return undefined;
}
