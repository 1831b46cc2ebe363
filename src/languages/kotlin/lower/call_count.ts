import { Generated, generatedKindOf } from "../../jvm/emit/generated_kinds.ts";
import { CONSTRUCTOR_NAME, Flag } from "../../jvm/model/symbols.ts";
import type { JvmMethod } from "../../jvm/view/members.ts";
import type { AnyCall, Call, Unresolved } from "../check/tree.ts";

/** Counts the calls that a file's author wrote. Those that the compiler adds would be bound for free. */
export class CallCount {
  all = 0;
  bound = 0;
  /** Initialisers are lowered once for each constructor, so a call counts only in the first that holds its place. */
  readonly #firstConstructors = new Map<number, JvmMethod>();

  /** An unresolved name counts too, as most would have been calls of getters. */
  add(caller: JvmMethod, call: AnyCall | Unresolved): void {
    if (call.start < 0 || !holdsWrittenCode(caller) || (call.kind === "Call" && isAdded(caller, call))) return;
    if (caller.name === CONSTRUCTOR_NAME) {
      const first = this.#firstConstructors.get(call.start);
      if (first && first !== caller) return;
      this.#firstConstructors.set(call.start, caller);
    }
    this.all++;
    if (call.kind === "Call") this.bound++;
  }
}

function holdsWrittenCode(method: JvmMethod): boolean {
  const kind = generatedKindOf(method);
  if (kind === undefined) return method.origin.role === "declared";
  return kind === Generated.StaticInitializer || kind === Generated.Defaults;
}

/** The call that ends a `$default` or a SAM adapter, the making of an anonymous class, and an implied `super()`. */
function isAdded({ origin, span }: JvmMethod, { callee, form, start, dispatchReceiver }: Call): boolean {
  if (form === "implicit" && origin.role === "defaults" && origin.symbol === callee) return true;
  const { name, owner } = callee;
  if (form === "implicit" && name === "invoke" && dispatchReceiver?.kind === "Placeholder") return true;
  if (name !== CONSTRUCTOR_NAME || owner.kind !== "class") return false;
  return (owner.flags & Flag.Anonymous) !== 0 || owner.id === "kotlin/Enum" ||
    (owner.id === "kotlin/Any" && start === span?.start);
}
