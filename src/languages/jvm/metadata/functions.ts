/** Functions and constructors from metadata. */
import type { Annotation } from "../model/annotations.ts";
import type { Effect } from "../model/contracts.ts";
import { ownType } from "../model/substitution.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type JvmSignature,
  type Modality,
  type TypeParameterSymbol,
} from "../model/symbols.ts";
import { NONE, type Type } from "../model/types.ts";
import { readContract } from "./contracts.ts";
import { defaultDescriptor, signatureIn } from "./jvm_signatures.ts";
import { type Container, KotlinMember, memberKindFlag } from "./member.ts";
import { type KotlinParameter, readParameters, readReceivers, type Receivers } from "./parameters.ts";
import type { Message } from "./protobuf.ts";
import {
  CallableField,
  CommonField,
  ConstructorBit,
  ConstructorField,
  FUNCTION_FIELDS,
  FunctionBit,
  FunctionField,
  modalityIn,
  PUBLIC_FINAL,
  translateBits,
} from "./schema.ts";
import { Scope } from "./scope.ts";

const FLAGS = [
  [FunctionBit.Operator, Flag.Operator],
  [FunctionBit.Infix, Flag.Infix],
  [FunctionBit.Inline, Flag.Inline],
  [FunctionBit.Tailrec, Flag.Tailrec],
  [FunctionBit.External, Flag.External],
  [FunctionBit.Suspend, Flag.Suspend],
] as const;

/** Whatever is a method or constructor on the JVM. */
export abstract class KotlinMethod extends KotlinMember {
  readonly kind = "function";
  readonly javaReturnType = undefined;
  readonly javaThrows = NONE;
  #jvmSignature: JvmSignature | undefined;

  get jvmSignature(): JvmSignature | undefined {
    return this.#jvmSignature ??= this.bytecode && this.readSignature();
  }

  protected abstract readSignature(): JvmSignature | undefined;

  /** The class file's annotations, or for a built-in those in this field. */
  protected annotationsOr(field: number): readonly Annotation[] {
    return this.bytecode?.methodAnnotations(this.jvmSignature) ?? this.container.scope.annotations(this.message, field);
  }

  protected parameterAnnotations(fromEnd: number): readonly Annotation[] {
    return this.bytecode?.parameterAnnotations(this.jvmSignature, fromEnd) ?? NONE;
  }
}

export class KotlinFunction extends KotlinMethod implements FunctionSymbol {
  readonly modality: Modality = modalityIn(this.bits);
  readonly flags: number = translateBits(this.bits, FLAGS) | memberKindFlag(this.bits);
  readonly property = undefined;
  readonly annotationDefault = undefined;
  readonly #scope: Scope = new Scope(this.container.scope.origin, this.message, this.container.scope)
    .declare(this, CallableField.TypeParameters);
  #receivers: Receivers | undefined;
  #parameters: readonly KotlinParameter[] | undefined;
  #returnType: Type | undefined;
  #contract: readonly Effect[] | undefined;

  constructor(name: string, message: Message, container: Container) {
    super(name, message, container, message.int(FunctionField.Flags) ?? PUBLIC_FINAL);
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.#scope.typeParameters;
  }

  get contexts(): readonly KotlinParameter[] {
    return this.#leading.contexts;
  }

  get receiver(): KotlinParameter | undefined {
    return this.#leading.receiver;
  }

  get parameters(): readonly KotlinParameter[] {
    return this.#parameters ??= readParameters(
      this.message.messages(FunctionField.Parameters),
      this.#scope,
      (fromEnd) => this.parameterAnnotations(fromEnd),
      this.#continuations,
    );
  }

  get returnType(): Type {
    return this.#returnType ??= this.#scope.type(this.#returnMessage);
  }

  get contract(): readonly Effect[] {
    return this.#contract ??= readContract(this.message.message(FunctionField.Contract), this, this.#scope);
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.annotationsOr(FunctionField.Annotations);
  }

  protected readSignature(): JvmSignature {
    return signatureIn(this.message.message(CommonField.JvmSignature), this.#scope, this.name, () => {
      const parameters = this.receiver ? [this.receiver, ...this.parameters] : this.parameters;
      return methodDescriptor(parameters, defaultDescriptor(this.#returnMessage, this.#scope), this.#scope);
    });
  }

  get #returnMessage(): Message | undefined {
    return this.#scope.typeMessage(this.message, CallableField.ReturnType, FUNCTION_FIELDS.returnTypeId);
  }

  get #leading(): Receivers {
    return this.#receivers ??= readReceivers(
      this.message,
      FUNCTION_FIELDS,
      this.#scope,
      (fromEnd) => this.parameterAnnotations(fromEnd),
      this.message.messages(FunctionField.Parameters).length + this.#continuations,
    );
  }

  get #continuations(): number {
    return this.flags & Flag.Suspend ? 1 : 0;
  }
}

/** A constructor that takes a value class ends with this, to keep Java from calling it. */
const MARKER = "Lkotlin/jvm/internal/DefaultConstructorMarker;)V";

export class KotlinConstructor extends KotlinMethod implements FunctionSymbol {
  readonly modality = "final";
  readonly flags: number = this.bits & ConstructorBit.Secondary ? Flag.None : Flag.Primary;
  readonly typeParameters = NONE;
  readonly contexts = NONE;
  readonly receiver = undefined;
  readonly property = undefined;
  readonly contract = NONE;
  readonly annotationDefault = undefined;
  readonly returnType: Type;
  #parameters: readonly KotlinParameter[] | undefined;

  constructor(message: Message, container: Container & { readonly owner: ClassSymbol }) {
    super(CONSTRUCTOR_NAME, message, container, message.int(ConstructorField.Flags) ?? PUBLIC_FINAL);
    this.returnType = ownType(container.owner);
  }

  get parameters(): readonly KotlinParameter[] {
    return this.#parameters ??= readParameters(
      this.message.messages(ConstructorField.Parameters),
      this.container.scope,
      (fromEnd) => this.parameterAnnotations(fromEnd + (this.jvmSignature?.descriptor.endsWith(MARKER) ? 1 : 0)),
    );
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.annotationsOr(ConstructorField.Annotations);
  }

  protected readSignature(): JvmSignature {
    const { scope } = this.container;
    const message = this.message.message(CommonField.JvmSignature);
    return signatureIn(message, scope, this.name, () => methodDescriptor(this.parameters, "V", scope));
  }
}

function methodDescriptor(parameters: readonly KotlinParameter[], result: string, scope: Scope): string {
  return `(${parameters.map(({ typeMessage }) => defaultDescriptor(typeMessage, scope)).join("")})${result}`;
}
