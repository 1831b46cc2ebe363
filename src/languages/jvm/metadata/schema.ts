/** The field numbers and flag bits of Kotlin's metadata format. A type's `…Id` twin points into the type table. */
import type { Modality, Visibility } from "../model/symbols.ts";

export const enum ClassField {
  Flags = 1,
  SupertypeIds = 2,
  Name = 3,
  Companion = 4,
  TypeParameters = 5,
  Supertypes = 6,
  NestedNames = 7,
  Constructors = 8,
  Functions = 9,
  Properties = 10,
  Aliases = 11,
  EnumEntries = 13,
  SealedSubclasses = 16,
  Annotations = 25,
  JvmFlags = 104,
}

export const enum PackageField {
  Functions = 3,
  Properties = 4,
  Aliases = 5,
}

/** Fields that have one number in every message that has them. */
export const enum CommonField {
  /** Of a function, property, alias, parameter or type parameter. */
  Name = 2,
  TypeTable = 30,
  JvmSignature = 100,
  /** Of a type or type parameter. */
  TypeAnnotations = 100,
  ModuleName = 101,
  BuiltInAnnotations = 150,
}

/** Where functions and properties keep what they both have. */
export interface CallableFields {
  readonly returnTypeId: number;
  readonly receiverTypeId: number;
  readonly contextTypes: number;
  readonly contextTypeIds: number;
  readonly contextParameters: number;
}

export const enum CallableField {
  ReturnType = 3,
  TypeParameters = 4,
  ReceiverType = 5,
}

export const FUNCTION_FIELDS: CallableFields = {
  returnTypeId: 7,
  receiverTypeId: 8,
  contextTypes: 10,
  contextTypeIds: 11,
  contextParameters: 13,
};

export const PROPERTY_FIELDS: CallableFields = {
  returnTypeId: 9,
  receiverTypeId: 10,
  contextTypes: 12,
  contextTypeIds: 13,
  contextParameters: 17,
};

export const enum FunctionField {
  Parameters = 6,
  Flags = 9,
  Annotations = 12,
  Contract = 32,
}

export const enum ConstructorField {
  Flags = 1,
  Parameters = 2,
  Annotations = 3,
}

export const enum PropertyField {
  SetterParameter = 6,
  GetterFlags = 7,
  SetterFlags = 8,
  Flags = 11,
  Annotations = 14,
  GetterContract = 40,
  SetterContract = 41,
  BuiltInConstant = 151,
}

export const enum PropertySignatureField {
  Field = 1,
  AnnotationsMethod = 2,
  Getter = 3,
  Setter = 4,
}

export const enum SignatureField {
  Name = 1,
  Descriptor = 2,
}

export const enum ParameterField {
  Flags = 1,
  Type = 3,
  VarargElement = 4,
  TypeId = 5,
  VarargElementId = 6,
}

export const enum AliasField {
  Flags = 1,
  TypeParameters = 3,
  Expansion = 6,
  ExpansionId = 7,
  Annotations = 8,
}

export const enum EnumEntryField {
  Name = 1,
}

export const enum TypeField {
  Flags = 1,
  Arguments = 2,
  Nullable = 3,
  UpperBound = 5,
  Class = 6,
  ParameterId = 7,
  UpperBoundId = 8,
  ParameterName = 9,
  Outer = 10,
  OuterId = 11,
  Raw = 101,
}

export const enum ArgumentField {
  Projection = 1,
  Type = 2,
  TypeId = 3,
}

export const enum TypeParameterField {
  Id = 1,
  Reified = 3,
  Variance = 4,
  Bounds = 5,
  BoundIds = 6,
}

export const enum ClassBit {
  Inner = 1 << 9,
  Data = 1 << 10,
  Expect = 1 << 12,
  Value = 1 << 13,
  Fun = 1 << 14,
}

export const enum FunctionBit {
  Operator = 1 << 8,
  Infix = 1 << 9,
  Inline = 1 << 10,
  Tailrec = 1 << 11,
  External = 1 << 12,
  Suspend = 1 << 13,
}

export const enum PropertyBit {
  Var = 1 << 8,
  Const = 1 << 11,
  Lateinit = 1 << 12,
  External = 1 << 14,
  Delegated = 1 << 15,
}

export const enum AccessorBit {
  NotDefault = 1 << 6,
  External = 1 << 7,
  Inline = 1 << 8,
}

export const enum ConstructorBit {
  Secondary = 1 << 4,
}

export const enum ParameterBit {
  HasDefault = 1 << 1,
  Crossinline = 1 << 2,
  Noinline = 1 << 3,
}

export const enum TypeBit {
  Suspend = 1 << 0,
  DefinitelyNotNull = 1 << 1,
}

/** What absent flags mean. */
export const PUBLIC_FINAL = 6;

const VISIBILITIES: readonly Visibility[] = ["internal", "private", "protected", "public", "private", "local"];
const MODALITIES: readonly Modality[] = ["final", "open", "abstract", "sealed"];

export function visibilityIn(bits: number): Visibility {
  return VISIBILITIES[bits >> 1 & 7] ?? "private";
}

export function modalityIn(bits: number): Modality {
  return MODALITIES[bits >> 4 & 3];
}

/** Turns the format's bits into the model's, by a table of pairs. */
export function translateBits(bits: number, table: readonly (readonly [from: number, to: number])[]): number {
  let flags = 0;
  for (let i = 0; i < table.length; i++) if (bits & table[i][0]) flags |= table[i][1];
  return flags;
}
