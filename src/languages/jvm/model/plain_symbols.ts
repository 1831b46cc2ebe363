/** Symbols that no declaration stands behind, as plain objects. */
import type { Annotated } from "./annotations.ts";
import {
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type ParameterSymbol,
  type PropertySymbol,
  type TypeParameterSymbol,
} from "./symbols.ts";
import { NONE, type Type, type Variance } from "./types.ts";

/** A symbol or a node that its maker is still filling in. */
export type Writable<T> = { -readonly [K in keyof T]: T[K] };

export const UNANNOTATED: Annotated = { annotations: NONE };

/** A public final member of `owner`, unless `rest` says otherwise. */
export function plainFunction(
  owner: ClassSymbol,
  name: string,
  returnType: Type,
  rest: Partial<FunctionSymbol> = {},
): FunctionSymbol {
  return {
    kind: "function",
    name,
    owner,
    unit: owner.unit,
    visibility: "public",
    modality: "final",
    flags: Flag.None,
    typeParameters: NONE,
    span: owner.span,
    annotations: NONE,
    contexts: NONE,
    receiver: undefined,
    parameters: NONE,
    returnType,
    javaReturnType: undefined,
    javaThrows: NONE,
    property: undefined,
    contract: NONE,
    annotationDefault: undefined,
    jvmSignature: undefined,
    ...rest,
  };
}

/** A public final `val` of `owner` with a default getter. */
export function plainProperty(owner: ClassSymbol, name: string, type: Type, flags: number): PropertySymbol {
  const property = {
    kind: "property",
    name,
    owner,
    unit: owner.unit,
    visibility: "public",
    modality: "final",
    flags,
    typeParameters: NONE,
    span: owner.span,
    annotations: NONE,
    contexts: NONE,
    receiver: undefined,
    type,
    javaType: undefined,
    getter: undefined as FunctionSymbol | undefined,
    setter: undefined,
    field: UNANNOTATED,
    constant: undefined,
    jvmSignature: undefined,
  } satisfies PropertySymbol;
  property.getter = plainFunction(owner, `<get-${name}>`, type, { flags: flags | Flag.DefaultAccessor, property });
  return property;
}

export function plainParameter(name: string, type: Type, rest: Partial<ParameterSymbol> = {}): ParameterSymbol {
  return {
    kind: "parameter",
    name,
    flags: 0,
    type,
    varargElement: undefined,
    javaType: undefined,
    span: undefined,
    annotations: NONE,
    ...rest,
  };
}

/** An unbounded type parameter. */
export function plainTypeParameter(
  owner: Declaration,
  index: number,
  name: string,
  variance: Variance,
): TypeParameterSymbol {
  return {
    kind: "typeParameter",
    name,
    owner,
    index,
    variance,
    reified: false,
    bounds: NONE,
    javaBounds: undefined,
    span: undefined,
    annotations: NONE,
  };
}
