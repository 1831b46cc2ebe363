/** `::f` and `::p`, each the one instance of a class whose methods use the target. */
import {
  emitMemberRefBinding,
  emitPropertyRefFieldBinding,
  emitPropertyRefGetBinding,
  emitPropertyRefSetBinding,
} from "../../../../jvm/generated/emitters.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import { CONSTRUCTOR_NAME, Flag, type FunctionSymbol, type PropertySymbol } from "../../../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../../../jvm/model/types.ts";
import type { Assign, Expr, PropertyRead, Reference } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { implicitCall, returned, suppliedVariable } from "../nodes.ts";
import { accessorCall, fieldOf } from "../values/properties.ts";
import { type Capture, GeneratedClass } from "./generated_class.ts";
import { receiversFrom, signatureOf, takesDispatchReceiver } from "./reference_signature.ts";

/** A `memberref` or a `propertyref`, whose arguments are the bound receivers. */
export function lowerReference(body: Body, reference: Reference, parent: ExprParent, index: number): void {
  const { target } = reference;
  if (target.kind === "function") lowerFunctionReference(body, reference, target, parent, index);
  else lowerPropertyReference(body, reference, target, parent, index);
}

function lowerFunctionReference(
  body: Body,
  reference: Reference,
  target: FunctionSymbol,
  parent: ExprParent,
  index: number,
): void {
  const { parameters, result } = signatureOf(reference);
  const captures = capturesOf(reference);
  const generated = new GeneratedClass(body, reference, {
    superclass: body.builtins.named("kotlin/jvm/internal/FunctionReference"),
    superArgument: parameters.length,
    implemented: body.builtins.functionInterface(parameters, result),
    captures,
  });
  const receiver = target.name === CONSTRUCTOR_NAME ? result : dispatchType(reference, parameters);
  const id = generated.instantiate(ExprKind.memberref, parent, index);
  emitMemberRefBinding(body.trap, id, targetLabel(body, target, receiver));
  generated.addInvoke(parameters, result, (args) => {
    const { receivers, rest } = receiversFrom(reference, captures.map((_, i) => generated.captured(i)), args);
    return { ...implicitCall(target, undefined, rest, result, reference), ...receivers };
  });
}

function lowerPropertyReference(
  body: Body,
  reference: Reference,
  property: PropertySymbol,
  parent: ExprParent,
  index: number,
): void {
  const { trap, builtins } = body;
  const { type, start, end } = reference;
  const { parameters, result } = signatureOf(reference);
  const captures = capturesOf(reference);
  const superclass = builtins.named("kotlin/jvm/internal/PropertyReference");
  const generated = new GeneratedClass(body, reference, { superclass, implemented: type, captures });
  const id = generated.instantiate(ExprKind.propertyref, parent, index);
  const place = (args: readonly Expr[]): PropertyRead => {
    const { receivers } = receiversFrom(reference, captures.map((_, i) => generated.captured(i)), args);
    return { kind: "Property", property, ...receivers, type: result, nameStart: start, start, end };
  };
  const usesAccessors = property.flags & Flag.Const
    ? property.getter !== undefined
    : body.view.propertyOf(property).getter !== undefined;
  const value = (args: readonly Expr[]): Expr => {
    if (usesAccessors) return { ...accessorCall(place(args), property.getter!, NONE, result), form: "implicit" };
    const field = fieldOf(body, property);
    return field.isStatic ? suppliedVariable(body.entities.field(field), result, reference) : place(args);
  };
  const receiver = dispatchType(reference, parameters);

  const get = generated.addMethod("get", parameters, result, (args) => returned(value(args)));
  generated.addInvoke(parameters, result, (args) => generated.callOf(get, args, result));
  if (usesAccessors && property.getter) {
    emitPropertyRefGetBinding(trap, id, targetLabel(body, property.getter, receiver));
  } else emitPropertyRefFieldBinding(trap, id, body.entities.field(fieldOf(body, property)));

  if (type.kind !== "class" || !type.symbol.id.startsWith("kotlin/reflect/KMutableProperty")) return;
  generated.addMethod("set", [...parameters, result], builtins.unit, (args) => {
    const assign: Assign = {
      kind: "Assign",
      target: place(args),
      value: args.at(-1)!,
      type: builtins.unit,
      start,
      end,
    };
    return usesAccessors ? returned(assign) : assign;
  });
  if (usesAccessors && property.setter) {
    emitPropertyRefSetBinding(trap, id, targetLabel(body, property.setter, receiver));
  }
}

function capturesOf({ dispatchReceiver, extensionReceiver }: Reference): Capture[] {
  const captures: Capture[] = [];
  const add = (name: string, value: Expr | undefined) => value && captures.push({ name, type: value.type, value });
  add("<dispatchReceiver>", dispatchReceiver);
  add("<extensionReceiver>", extensionReceiver);
  return captures;
}

function dispatchType(reference: Reference, parameters: readonly Type[]): Type | undefined {
  return reference.dispatchReceiver?.type ?? (takesDispatchReceiver(reference.target) ? parameters[0] : undefined);
}

function targetLabel(body: Body, target: FunctionSymbol, receiver: Type | undefined): Id<"callable"> {
  return body.entities.callable(body.view.callTarget(target, receiver), receiver);
}
