/** Properties, their accessors and enum entries from metadata. */
import type { Annotated, Annotation, Constant } from "../model/annotations.ts";
import type { Effect } from "../model/contracts.ts";
import { UNANNOTATED } from "../model/plain_symbols.ts";
import {
  type ClassSymbol,
  Flag,
  type FunctionSymbol,
  type JvmSignature,
  type Modality,
  ParameterFlag,
  type ParameterSymbol,
  type PropertySymbol,
  type TypeParameterSymbol,
} from "../model/symbols.ts";
import { classType, NONE, type Type } from "../model/types.ts";
import { constantIn } from "./annotations.ts";
import { readContract } from "./contracts.ts";
import { KotlinMethod } from "./functions.ts";
import { defaultDescriptor, signatureIn } from "./jvm_signatures.ts";
import { type Container, KotlinMember, memberKindFlag } from "./member.ts";
import { KotlinParameter, readParameters, readReceivers, type Receivers } from "./parameters.ts";
import type { Message } from "./protobuf.ts";
import {
  AccessorBit,
  CallableField,
  CommonField,
  modalityIn,
  PROPERTY_FIELDS,
  PropertyBit,
  PropertyField,
  PropertySignatureField,
  PUBLIC_FINAL,
  translateBits,
} from "./schema.ts";
import { Scope } from "./scope.ts";

const FLAGS = [
  [PropertyBit.Var, Flag.Mutable],
  [PropertyBit.Const, Flag.Const],
  [PropertyBit.Lateinit, Flag.Lateinit],
  [PropertyBit.External, Flag.External],
  [PropertyBit.Delegated, Flag.Delegated],
] as const;

const ACCESSOR_FLAGS = [[AccessorBit.External, Flag.External], [AccessorBit.Inline, Flag.Inline]] as const;

/** The bits that an accessor takes from its property when it has none of its own: visibility and modality. */
const SHARED_BITS = 0x3f;

export class KotlinProperty extends KotlinMember implements PropertySymbol {
  readonly kind = "property";
  readonly modality: Modality = modalityIn(this.bits);
  readonly flags: number;
  readonly javaType = undefined;
  readonly scope: Scope = new Scope(this.container.scope.origin, this.message, this.container.scope)
    .declare(this, CallableField.TypeParameters);
  readonly #signatures = this.message.message(CommonField.JvmSignature);
  #receivers: Receivers | undefined;
  #type: Type | undefined;
  #getter: FunctionSymbol | undefined;
  #setter: FunctionSymbol | undefined;
  #field: Annotated | undefined;

  constructor(name: string, message: Message, container: Container) {
    super(name, message, container, message.int(PropertyField.Flags) ?? PUBLIC_FINAL);
    const flags = translateBits(this.bits, FLAGS) | memberKindFlag(this.bits);
    const hasField = flags & Flag.Const || this.#signatures?.has(PropertySignatureField.Field);
    this.flags = hasField && !(flags & Flag.Delegated) ? flags | Flag.HasField : flags;
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.scope.typeParameters;
  }

  get contexts(): readonly ParameterSymbol[] {
    return this.#leading.contexts;
  }

  get receiver(): ParameterSymbol | undefined {
    return this.#leading.receiver;
  }

  get type(): Type {
    return this.#type ??= this.scope.type(this.typeMessage);
  }

  get typeMessage(): Message | undefined {
    return this.scope.typeMessage(this.message, CallableField.ReturnType, PROPERTY_FIELDS.returnTypeId);
  }

  get getter(): FunctionSymbol {
    return this.#getter ??= this.#accessor(PropertyField.GetterFlags);
  }

  get setter(): FunctionSymbol | undefined {
    return this.flags & Flag.Mutable ? this.#setter ??= this.#accessor(PropertyField.SetterFlags) : undefined;
  }

  get field(): Annotated {
    return this.#field ??= { annotations: this.bytecode?.fieldAnnotations(this.jvmSignature) ?? NONE };
  }

  get constant(): Constant | undefined {
    if (!(this.flags & Flag.Const)) return undefined;
    const builtIn = this.message.message(PropertyField.BuiltInConstant);
    return builtIn ? constantIn(builtIn, this.scope.origin.names) : this.bytecode?.constant(this.jvmSignature);
  }

  get jvmSignature(): JvmSignature | undefined {
    const message = this.#signatures?.message(PropertySignatureField.Field);
    return message &&
      signatureIn(message, this.scope, this.name, () => defaultDescriptor(this.typeMessage, this.scope));
  }

  /** That of the getter, the setter, or the method that carries the annotations. */
  methodSignature(field: PropertySignatureField): JvmSignature | undefined {
    const message = this.#signatures?.message(field);
    return message && signatureIn(message, this.scope, this.name, () => "()V");
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.bytecode?.propertyAnnotations(this.methodSignature(PropertySignatureField.AnnotationsMethod)) ??
      this.scope.annotations(this.message, PropertyField.Annotations);
  }

  #accessor(flagsField: PropertyField): FunctionSymbol {
    const bits = this.message.int(flagsField) ?? this.bits & SHARED_BITS;
    return new KotlinAccessor(this, flagsField === PropertyField.SetterFlags, this.message, this.container, bits);
  }

  get #leading(): Receivers {
    return this.#receivers ??= readReceivers(
      this.message,
      PROPERTY_FIELDS,
      this.scope,
      (fromEnd) => this.bytecode?.parameterAnnotations(this.getter.jvmSignature, fromEnd) ?? NONE,
      0,
    );
  }
}

class KotlinAccessor extends KotlinMethod implements FunctionSymbol {
  readonly modality: Modality = modalityIn(this.bits);
  readonly flags: number;
  #parameters: readonly ParameterSymbol[] | undefined;

  constructor(
    readonly property: KotlinProperty,
    private readonly isSetter: boolean,
    message: Message,
    container: Container,
    bits: number,
  ) {
    super(`<${isSetter ? "set" : "get"}-${property.name}>`, message, container, bits);
    this.flags = translateBits(bits, ACCESSOR_FLAGS) | (bits & AccessorBit.NotDefault ? 0 : Flag.DefaultAccessor) |
      property.flags & Flag.Forwarding;
  }

  get typeParameters() {
    return this.property.typeParameters;
  }

  get contexts() {
    return this.property.contexts;
  }

  get receiver() {
    return this.property.receiver;
  }

  get parameters(): readonly ParameterSymbol[] {
    if (!this.isSetter) return NONE;
    if (this.#parameters) return this.#parameters;
    const { scope, typeMessage } = this.property;
    const annotationsAt = (fromEnd: number) => this.parameterAnnotations(fromEnd);
    const declared = this.message.message(PropertyField.SetterParameter);
    return this.#parameters = declared
      ? readParameters([declared], scope, annotationsAt)
      : [new KotlinParameter("<set-?>", ParameterFlag.None, typeMessage, undefined, scope, annotationsAt, 0)];
  }

  get returnType(): Type {
    return this.isSetter ? classType(this.property.scope.origin.classes.classNamed("kotlin/Unit")) : this.property.type;
  }

  get contract(): readonly Effect[] {
    const field = this.isSetter ? PropertyField.SetterContract : PropertyField.GetterContract;
    return readContract(this.message.message(field), this, this.property.scope);
  }

  get annotationDefault() {
    const isElement = this.owner.kind === "class" && this.owner.classKind === "annotation";
    return isElement ? this.bytecode?.annotationDefault(this.jvmSignature) : undefined;
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.bytecode?.methodAnnotations(this.jvmSignature) ?? NONE;
  }

  protected readSignature(): JvmSignature | undefined {
    return this.property.methodSignature(this.isSetter ? PropertySignatureField.Setter : PropertySignatureField.Getter);
  }
}

export class KotlinEnumEntry extends KotlinMember implements PropertySymbol {
  readonly kind = "property";
  readonly modality = "final";
  readonly flags = Flag.Static | Flag.EnumEntry | Flag.HasField;
  readonly typeParameters = NONE;
  readonly contexts = NONE;
  readonly receiver = undefined;
  readonly type: Type;
  readonly javaType = undefined;
  readonly getter = undefined;
  readonly setter = undefined;
  readonly field = UNANNOTATED;
  readonly constant = undefined;

  constructor(name: string, message: Message, container: Container & { readonly owner: ClassSymbol }) {
    super(name, message, container, PUBLIC_FINAL);
    this.type = classType(container.owner);
  }

  get jvmSignature(): JvmSignature | undefined {
    return this.bytecode && { name: this.name, descriptor: `L${this.bytecode.binaryName};` };
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.bytecode?.fieldAnnotations(this.jvmSignature) ??
      this.container.scope.annotations(this.message, CommonField.BuiltInAnnotations);
  }
}
