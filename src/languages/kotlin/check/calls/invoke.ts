/** Calls whose name is a value's: `f(x)` for `f.invoke(x)`, and `x.f()` where `f` has an extension function type. */
import type { Checker } from "../checker.ts";
import { Use } from "../checker.ts";
import { findVariable } from "../lookup/body_scope.ts";
import { type Candidate, memberCandidates, type Receiver } from "../lookup/candidate.ts";
import { objectBehind, type Qualifier, Tower } from "../lookup/tower.ts";
import type { Expr } from "../tree.ts";
import { attempt } from "./applicability.ts";
import { buildAccess } from "./call_builder.ts";
import { type CallSite, callSite, plainArgument, writtenReceiver } from "./call_site.ts";
import { inheritedShape } from "./function_shape.ts";
import { isSettled, selectAmong, selectByName, type Selection } from "./overloads.ts";
import { findContextArgument, implicitReceivers, readVariable, receiverNode } from "./receivers.ts";
import { classifierQualifier, objectValue } from "../expressions/qualifiers.ts";

/** The function of this name, or a value that is nearer and can be invoked. */
export function selectCall(checker: Checker, site: CallSite): Selection {
  const { solver } = checker, { checkpoint } = solver;
  const named = selectByName(checker, site, "function");
  if (site.form !== "call" && site.form !== "infix") return named;
  const values = valuesNamed(checker, site, named.rank);
  if (values.length === 0) return named;
  solver.undo(checkpoint);
  for (const { read, takesReceiver } of values) {
    const value = read();
    // An extension `invoke` ranks below every function that could have been found.
    const invoked = value && selectInvoke(checker, site, value, takesReceiver, !isSettled(named));
    if (invoked && isSettled(invoked)) return invoked;
  }
  if (!named.chosen) return isSettled(named) ? named : { ...named, reason: "no-applicable-overload" };
  return { ...named, chosen: attempt(checker, site, named.chosen.candidate) };
}

interface NamedValue {
  read(): Expr | undefined;
  /** Set where the call's own receiver is not the value's, but its first argument. */
  readonly takesReceiver: Receiver | undefined;
}

function valuesNamed(checker: Checker, site: CallSite, limit: number): NamedValue[] {
  const values: NamedValue[] = [], { name, nameStart, receiver } = site;
  const written = receiver && ("value" in receiver ? receiver : objectAsReceiver(checker, receiver));
  if (limit === 0) return values;
  const span = { start: nameStart, end: nameStart + name.length };
  const addProperties = (on: CallSite["receiver"], takesReceiver: Receiver | undefined, below: number) => {
    const access = callSite({ start: on ? site.start : span.start, end: span.end }, name, "call", on, [], nameStart);
    new Tower(checker, "variable", name, (candidates) => {
      values.push({ read: () => readProperty(checker, access, candidates), takesReceiver });
      return false;
    }, below).search(on);
  };
  if (receiver) addProperties(receiver, undefined, limit);
  if (!receiver || written) {
    const local = findVariable(checker.scope, name);
    if (local) values.push({ read: () => readVariable(checker, local, span), takesReceiver: written });
    if (!written || limit === Infinity) addProperties(undefined, written, limit);
  }
  const qualifier = limit === Infinity ? classifierQualifier(checker, receiver, name, span) : undefined;
  if (qualifier && objectBehind(qualifier)) {
    values.push({ read: () => objectValue(qualifier), takesReceiver: undefined });
  }
  return values;
}

function objectAsReceiver(checker: Checker, qualifier: Qualifier): Receiver | undefined {
  const value = objectValue(qualifier);
  return value && writtenReceiver(checker, value);
}

function readProperty(checker: Checker, access: CallSite, candidates: readonly Candidate[]): Expr | undefined {
  const { mark } = checker.agenda, { chosen } = selectAmong(checker, access, candidates);
  return chosen && buildAccess(checker, chosen, mark, Use.Value);
}

/** Selects `value.invoke(…)`, passing the receivers that an extension function type wants as leading arguments. */
export function selectInvoke(
  checker: Checker,
  site: CallSite,
  value: Expr,
  written: Receiver | undefined,
  mayBeExtension: boolean,
): Selection | undefined {
  const receiver = writtenReceiver(checker, value), { builtins } = checker;
  const members = memberCandidates(receiver, "function", "invoke", builtins).filter(({ symbol }) => !symbol.receiver);
  const withLeading = (leading: readonly Receiver[]): CallSite => {
    const args = [...leading.map((each) => plainArgument(receiverNode(checker, each, site))), ...site.args];
    return { ...site, name: "invoke", form: "operator", receiver, args };
  };
  const plain = written ? undefined : selectAmong(checker, withLeading([]), members);
  if (plain && isSettled(plain)) return plain;
  const shape = inheritedShape(receiver.type, builtins);
  if (shape && (shape.hasReceiver || shape.contextCount > 0 && !written)) {
    const contexts = shape.inputs.slice(0, shape.contextCount).flatMap((type) =>
      findContextArgument(checker, site, type) ?? []
    );
    const needsReceiver = shape.inputs.length > contexts.length + site.args.length;
    for (const first of written ? [[written]] : needsReceiver ? implicitReceivers(checker).map((r) => [r]) : [[]]) {
      const selection = selectAmong(checker, withLeading([...contexts, ...first]), members);
      if (isSettled(selection)) return selection;
    }
  }
  return mayBeExtension && !written ? selectByName(checker, withLeading([]), "function") : plain;
}
