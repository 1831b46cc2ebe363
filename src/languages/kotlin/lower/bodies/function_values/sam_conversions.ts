import { emitMethod } from "../../../../jvm/emit/members.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import { asAncestor } from "../../../../jvm/model/hierarchy.ts";
import { plainParameter } from "../../../../jvm/model/plain_symbols.ts";
import { classSubstitution, IDENTITY, substitute } from "../../../../jvm/model/substitution.ts";
import { Flag, type FunctionSymbol, type ParameterSymbol } from "../../../../jvm/model/symbols.ts";
import { type ClassType, NONE, Nullability, type Type, withNullability } from "../../../../jvm/model/types.ts";
import type { Conversion } from "../../../check/tree.ts";
import { type Body, type ExprParent, lowerBody } from "../body.ts";
import { implicitCall, madeUpFunction, read, returned, supplied } from "../nodes.ts";
import { lowerStatement } from "../statements.ts";
import { wrapInCast } from "../values/casts.ts";
import { GeneratedClass } from "./generated_class.ts";

/** `(I) new I(fn) { m(args) = fn.invoke(args) }`, where `m` is the interface's abstract method. */
export function lowerSamConversion(
  outer: Body,
  conversion: Conversion,
  abstract: FunctionSymbol,
  parent: ExprParent,
  index: number,
): void {
  const { type, operand } = conversion;
  const symbol = implementationOf(outer, abstract, conversion);
  const parameters = [...symbol.contexts, ...(symbol.receiver ? [symbol.receiver] : []), ...symbol.parameters];
  const types = parameters.map((parameter) => parameter.type);
  const functionType = outer.builtins.named(`kotlin/Function${types.length}`, [...types, symbol.returnType]);
  const fieldType = outer.builtins.functionInterface(types, symbol.returnType);

  const suspend = symbol.flags & Flag.Suspend ? ["suspend"] : NONE;
  const method = { ...outer.view.methodOf(symbol), modifiers: ["public", "final", "override", ...suspend] };
  const captures = [{ name: "<fn>", type: fieldType, value: operand }];
  const generated = new GeneratedClass(outer, conversion, { owner: method.owner, implemented: type, captures });
  generated.instantiate(ExprKind.newexpr, wrapInCast(outer, ExprKind.castexpr, type, parent, index, conversion), 1);

  emitMethod(outer.entities, method, outer.cx.site);
  const fn = supplied(functionType, conversion, (body, call, at) => generated.bareCaptured(body, 0, call, at));
  const args = parameters.map((parameter) => read(parameter, conversion));
  const call = implicitCall(invokeOf(functionType), fn, args, symbol.returnType, conversion);
  lowerBody(outer.cx, method, (body) => lowerStatement(body, returned(call), body.block(conversion), 0));
}

/** The abstract method as the converted type has it. What was a type parameter stays boxed. */
function implementationOf(body: Body, abstract: FunctionSymbol, conversion: Conversion): FunctionSymbol {
  const { type } = conversion;
  const declaring = type.kind === "class" && abstract.owner.kind === "class" && asAncestor(type, abstract.owner);
  const substitution = declaring ? classSubstitution(declaring) : IDENTITY;
  const seen = (declared: Type) => {
    const actual = substitute(declared, substitution);
    const needsBox = declared.kind === "parameter" && actual.nullability === Nullability.NotNull;
    return needsBox ? withNullability(actual, Nullability.Platform) : actual;
  };
  const copy = ({ name, flags, type, varargElement }: ParameterSymbol) =>
    plainParameter(name, seen(type), { flags, varargElement: varargElement && seen(varargElement), span: conversion });
  return madeUpFunction(body, abstract.name, seen(abstract.returnType), conversion, {
    flags: abstract.flags & Flag.Suspend,
    contexts: abstract.contexts.map(copy),
    receiver: abstract.receiver && copy(abstract.receiver),
    parameters: abstract.parameters.map(copy),
  });
}

function invokeOf({ symbol }: ClassType): FunctionSymbol {
  const [invoke] = symbol.functions("invoke");
  if (!invoke) throw new Error(`${symbol.id} has no \`invoke\``);
  return invoke;
}
