/** The keys of methods, fields and properties. Making one writes no rows. */
import type { KeyBuilder } from "../../../trap/domain.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaType } from "../model/java_types.ts";
import type { PropertySymbol, Visibility } from "../model/symbols.ts";
import { allParameters } from "../model/overrides.ts";
import type { JvmField, JvmMember, JvmMethod, JvmOwner, JvmProperty } from "../view/members.ts";
import { isConstantGetter } from "../view/modifiers.ts";
import { isMultifile } from "../view/names.ts";
import { isUnsigned } from "../view/type_mapper.ts";
import type { Entities } from "./entities.ts";

/** A method's types as they are in one instantiation of its class. */
export interface Shape {
  readonly parameters: readonly JavaType[];
  readonly returnType: JavaType;
}

/** `callable;{owner}.name({parameter},…){result}`. Generic methods are keyed by erasure, and others by full types. */
export function callableKey(e: Entities, method: JvmMethod, owner: Id<"reftype">, shape: Shape): KeyBuilder {
  const { types } = e.view;
  const isGeneric = method.typeParameters.length > 0;
  const parameters = shape.parameters.map((type, i) => {
    // `f(Int)` and `f(UInt)` have one signature, and only mangling keeps them apart in a class file.
    const declared = method.parameters[i].symbol?.type;
    if (declared && type.kind === "primitive" && isUnsigned(declared)) return e.types.owner(declared.symbol).label;
    return e.types.entry(isGeneric ? types.erase(type) : type).label;
  });
  const result = e.types.entry(types.erase(shape.returnType)).label;
  return e.trap.key("callable;").label(owner).text(`.${method.name}(`).labels(parameters, ",").text(")").label(result);
}

export function shapeOf({ parameters, returnType }: JvmMethod): Shape {
  return { parameters: parameters.map(({ type }) => type), returnType };
}

/** The label of a member as it is declared. */
export function memberLabel(e: Entities, member: JvmMember): Id<"callable" | "field" | "kt_property"> {
  if (member.kind === "method") return callableLabel(e, member);
  return member.kind === "field" ? fieldLabel(e, member) : propertyLabel(e, member);
}

function callableLabel(e: Entities, method: JvmMethod): Id<"callable"> {
  const { owner, typeParameters, origin, parameters } = method;
  // Overloads on types that were not resolved differ in nothing but their place.
  const { symbol } = origin;
  const isAmbiguous = parameters.some(({ type }) => mentionsError(type));
  const place = isAmbiguous && symbol?.span ? symbol.unit.placeOf?.(symbol.span.start) : undefined;
  return callableKey(e, method, e.types.owner(owner).label, shapeOf(method))
    .text(typeParameters.length > 0 ? `<${typeParameters.length}>` : "")
    .text(place === undefined ? "" : `;at;${place}`)
    .text(origin.symbol && isConstantGetter(origin.symbol) ? ";const" : "")
    .text(partSuffix(owner, symbol?.visibility ?? "private")).intern();
}

export function parameterLabel({ trap }: Entities, callable: Id<"callable">, index: number): Id<"param"> {
  return trap.key("params;").label(callable).text(`;${index}`).intern();
}

/** `field;{owner};name`. Delegated extension properties may share a name, so their receivers are in the key. */
function fieldLabel(e: Entities, { owner, name, origin, modifiers }: JvmField): Id<"field"> {
  const receivers = origin.role === "property" ? receiverLabels(e, origin.symbol) : [];
  const key = e.trap.key("field;").label(e.types.owner(owner).label).text(";");
  if (receivers.length > 0) key.text("extension;").labels(receivers, ",");
  return key.text(name).text(partSuffix(owner, modifiers[0] === "private" ? "private" : "public")).intern();
}

/** `property;{owner};name`, or like a method's for an extension property. */
function propertyLabel(e: Entities, { owner, symbol, getter }: JvmProperty): Id<"kt_property"> {
  const receivers = receiverLabels(e, symbol);
  const result = getter && receivers.length > 0
    ? e.types.entry(e.view.types.erase(getter.returnType)).label
    : undefined;
  const key = e.trap.key("property;").label(e.types.owner(owner).label);
  if (result === undefined) key.text(`;${symbol.name}`);
  else {
    key.text(`.${symbol.name}(`).labels(receivers, ",").text(")").label(result);
    if (symbol.typeParameters.length > 0) key.text(`<${symbol.typeParameters.length}>`);
  }
  return key.text(partSuffix(owner, symbol.visibility)).intern();
}

/** Not erased as CodeQL's are, which would merge two properties that only `@JvmName` keeps apart. */
function receiverLabels(e: Entities, symbol: PropertySymbol): Id<"type">[] {
  return allParameters(symbol).map(({ type }) =>
    e.types.entry(e.view.javaType(type, isUnsigned(type) ? "argument" : "value")).label
  );
}

function mentionsError(type: JavaType): boolean {
  return type.kind === "array" ? mentionsError(type.component) : type.kind === "error";
}

/** Each part of a multifile class has its own private members and its own `<clinit>`. */
function partSuffix(owner: JvmOwner, visibility: Visibility): string {
  if (visibility !== "private" || owner.kind !== "unit" || !owner.isSource || !isMultifile(owner)) return "";
  return `;in;${owner.path}`;
}
