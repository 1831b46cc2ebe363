/** Turns a chosen candidate into a node, and puts what is still open on the agenda. */
import { isSubclass } from "../../../jvm/model/hierarchy.ts";
import { substitute } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, type FunctionSymbol } from "../../../jvm/model/symbols.ts";
import { argumentType, NONE, type Type } from "../../../jvm/model/types.ts";
import { SourceProperty } from "../../symbols/source_property.ts";
import type { Checker, Expectation } from "../checker.ts";
import { adoptLiteralType } from "../expressions/literals.ts";
import { assumeReturned, withoutSmartCast } from "../flow/implications.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { isOpen } from "../inference/type_variable.ts";
import { seesPrivatesOf } from "../lookup/visibility.ts";
import type { Call, Conversion, Expr, PropertyRead, Receivers, Vararg } from "../tree.ts";
import { type Attempt, isSpread, resultTypeOf } from "./applicability.ts";
import { stillPending } from "./call_site.ts";
import { expectedShape } from "./function_shape.ts";
import { receiverNode } from "./receivers.ts";
import { isSamConstructor, samMethodOf } from "./sam.ts";

/** The Java setters of properties that were read through Java getters, for when the read turns out to be assigned. */
export const javaSetters = new WeakMap<Expr, FunctionSymbol>();

/** A property read, or the call of a Java getter. */
export function buildAccess(checker: Checker, chosen: Attempt, mark: number, expectation: Expectation): Expr {
  const { site: { start, end, nameStart }, candidate: { symbol, setter } } = chosen;
  if (symbol.kind === "function") {
    const call = buildCall(checker, { ...chosen, site: { ...chosen.site, form: "accessor" } }, mark, expectation);
    if (setter) javaSetters.set(call, setter);
    return call;
  }
  const node: PropertyRead = {
    kind: "Property",
    start,
    end,
    type: resultTypeOf(chosen),
    property: symbol,
    nameStart,
    dispatchReceiver: undefined,
    extensionReceiver: undefined,
    contextArguments: NONE,
    typeArguments: NONE,
  };
  attachReceivers(checker, chosen, node);
  checker.agenda.finish(mark, () => finishTypes(checker, chosen, node));
  checker.conclude(mark, node, expectation);
  return asBackingField(checker, chosen, node) ?? checker.smartCast(node);
}

/** Where a property's explicit backing field is visible, the property has the field's type. */
function asBackingField(checker: Checker, { substitution }: Attempt, operand: PropertyRead): Conversion | undefined {
  const { property, start, end } = operand;
  if (!(property instanceof SourceProperty) || !property.syntax.backingField) return undefined;
  const fieldType = seesPrivatesOf(property, checker.frame.owner) ? checker.bodies.fieldTypeOf(property) : undefined;
  const type = fieldType && checker.final(substitute(fieldType, substitution));
  return type && { kind: "Conversion", start, end, type, conversion: "smart-cast", operand, method: undefined };
}

export function buildCall(
  checker: Checker,
  chosen: Attempt,
  mark: number,
  expectation: Expectation,
): Call | Conversion {
  const { site, candidate } = chosen, { start, end, nameStart, form } = site;
  const node: Call = {
    kind: "Call",
    start,
    end,
    type: resultTypeOf(chosen),
    callee: candidate.symbol as FunctionSymbol,
    form,
    args: NONE,
    nameStart,
    dispatchReceiver: undefined,
    extensionReceiver: undefined,
    contextArguments: NONE,
    typeArguments: NONE,
  };
  attachReceivers(checker, chosen, node);
  const values = site.args.map((_, i) => passArgument(checker, chosen, i));
  node.args = byParameter(chosen, values);
  checker.agenda.finish(mark, () => {
    finishTypes(checker, chosen, node);
    values.forEach((value, i) => adoptLiteralType(checker, value, chosen.expected[i]));
  });
  if (isSamConstructor(candidate.symbol)) {
    const operand = site.args[0].value, method = samMethodOf(node.callee.owner as ClassSymbol);
    const conversion: Conversion = {
      kind: "Conversion",
      start,
      end,
      type: node.type,
      conversion: "sam",
      operand,
      method,
    };
    return checker.conclude(mark, checker.agenda.settle(conversion), expectation);
  }
  checker.conclude(mark, node, expectation);
  checker.flow = assumeReturned(checker, checker.flow, node, "anything");
  return node;
}

/** Also puts the attempt's variables on the agenda. */
export function attachReceivers(checker: Checker, chosen: Attempt, node: Receivers): void {
  const { site, candidate: { symbol, typing, dispatch, extension }, contexts } = chosen;
  for (const variable of chosen.variables) checker.agenda.add(variable);
  if (dispatch) {
    const value = receiverNode(checker, dispatch, site), bare = withoutSmartCast(value);
    const hasMember = bare === value ||
      classTypesOf(bare.type).some((t) => isSubclass(t.symbol, symbol.owner as ClassSymbol));
    node.dispatchReceiver = hasMember ? bare : value;
  }
  if (extension) {
    const wanted = substitute(typing.receiver!.type, chosen.substitution);
    node.extensionReceiver = castIfNeeded(checker, receiverNode(checker, extension, site), wanted);
  }
  if (contexts.length > 0) node.contextArguments = contexts.map((context) => receiverNode(checker, context, site));
  node.typeArguments = chosen.typeArguments;
}

export function finishTypes(checker: Checker, chosen: Attempt, node: Receivers & { type: Type }): void {
  node.type = checker.final(node.type);
  const { symbol, typeParameters } = chosen.candidate;
  if (symbol.name !== CONSTRUCTOR_NAME) {
    if (typeParameters.length > 0) node.typeArguments = chosen.typeArguments.map((type) => checker.final(type));
    return;
  }
  // Through an alias or a supertype, the class's arguments are not the ones that the call inferred.
  node.typeArguments = [...(symbol.owner as ClassSymbol).typeParameters, ...symbol.typeParameters].map((parameter) => {
    const argument = chosen.substitution(parameter);
    return checker.final(argument && argumentType(argument) || checker.builtins.nullableAny);
  });
}

/** Drops a smart cast that the place does not need. */
export function castIfNeeded(checker: Checker, value: Expr, wanted: Type): Expr {
  const bare = withoutSmartCast(value);
  return bare !== value && checker.solver.holds(bare.type, wanted) && !isOpen(wanted) ? bare : value;
}

function passArgument(checker: Checker, chosen: Attempt, index: number): Expr {
  const argument = chosen.site.args[index], expected = chosen.expected[index], conversion = chosen.conversions[index];
  const pending = stillPending(argument), { value } = argument;
  if (pending) {
    pending.expected = expected;
    checker.agenda.add(pending);
  }
  if (!conversion) return castIfNeeded(checker, value, expected);
  const method = expectedShape(expected, checker.builtins)?.sam, { start, end } = value;
  const node: Conversion = { kind: "Conversion", start, end, type: expected, conversion, operand: value, method };
  checker.agenda.add(() => node.type = checker.final(expected));
  return node;
}

function byParameter({ site, candidate, mapping }: Attempt, values: readonly Expr[]): Call["args"] {
  const parameters = candidate.typing.kind === "function" ? candidate.typing.parameters : NONE;
  if (parameters.length === 0) return NONE;
  const args = parameters.map((): Expr | Vararg | undefined => undefined);
  const elements: Vararg["elements"][number][] = [];
  mapping.parameters.forEach((index, i) => {
    if (!parameters[index].varargElement) return args[index] = values[i];
    elements.push({ value: values[i], spread: isSpread(site.args[i]), start: site.args[i].start });
    args[index] ??= { kind: "Vararg", elements };
  });
  return args;
}
