import type { Annotation } from "../model/annotations.ts";
import { ParameterFlag, type ParameterSymbol } from "../model/symbols.ts";
import { NONE, type Type } from "../model/types.ts";
import type { Message } from "./protobuf.ts";
import {
  CallableField,
  type CallableFields,
  CommonField,
  ParameterBit,
  ParameterField,
  translateBits,
} from "./schema.ts";
import type { Scope } from "./scope.ts";

/** Gives the annotations of the parameter that has this many after it. */
export type ParameterAnnotations = (fromEnd: number) => readonly Annotation[];

const FLAGS = [
  [ParameterBit.HasDefault, ParameterFlag.HasDefault],
  [ParameterBit.Crossinline, ParameterFlag.Crossinline],
  [ParameterBit.Noinline, ParameterFlag.Noinline],
] as const;

export class KotlinParameter implements ParameterSymbol {
  readonly kind = "parameter";
  readonly javaType = undefined;
  readonly span = undefined;
  #type: Type | undefined;
  #varargElement: Type | undefined;
  #annotations: readonly Annotation[] | undefined;

  constructor(
    readonly name: string,
    readonly flags: number,
    readonly typeMessage: Message | undefined,
    private readonly elementMessage: Message | undefined,
    private readonly scope: Scope,
    private readonly annotationsAt: ParameterAnnotations,
    private readonly fromEnd: number,
  ) {}

  get type(): Type {
    return this.#type ??= this.scope.type(this.typeMessage);
  }

  get varargElement(): Type | undefined {
    return this.#varargElement ??= this.elementMessage && this.scope.type(this.elementMessage);
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= this.annotationsAt(this.fromEnd);
  }
}

/** Named parameters, with `following` more after the last of them. */
export function readParameters(
  messages: readonly Message[],
  scope: Scope,
  annotationsAt: ParameterAnnotations,
  following = 0,
): readonly KotlinParameter[] {
  if (messages.length === 0) return NONE;
  return messages.map((message, index) => {
    const name = scope.origin.names.string(message.int(CommonField.Name));
    const type = scope.typeMessage(message, ParameterField.Type, ParameterField.TypeId);
    const element = scope.typeMessage(message, ParameterField.VarargElement, ParameterField.VarargElementId);
    const flags = translateBits(message.int(ParameterField.Flags) ?? 0, FLAGS) | (element ? ParameterFlag.Vararg : 0);
    const fromEnd = messages.length - 1 - index + following;
    return new KotlinParameter(name, flags, type, element, scope, annotationsAt, fromEnd);
  });
}

/** What stands before a function's or property's value parameters. */
export interface Receivers {
  readonly contexts: readonly KotlinParameter[];
  readonly receiver: KotlinParameter | undefined;
}

export function readReceivers(
  callable: Message,
  fields: CallableFields,
  scope: Scope,
  annotationsAt: ParameterAnnotations,
  following: number,
): Receivers {
  const unnamed = (name: string, type: Message, fromEnd: number) =>
    new KotlinParameter(name, ParameterFlag.None, type, undefined, scope, annotationsAt, fromEnd);
  const receiverType = scope.typeMessage(callable, CallableField.ReceiverType, fields.receiverTypeId);
  const receiver = receiverType && unnamed("<this>", receiverType, following);
  const afterContexts = following + (receiver ? 1 : 0);
  if (callable.has(fields.contextParameters)) {
    const contexts = readParameters(callable.messages(fields.contextParameters), scope, annotationsAt, afterContexts);
    return { contexts, receiver };
  }
  // Context receivers, which came before context parameters, have types alone.
  const types = scope.typeMessages(callable, fields.contextTypes, fields.contextTypeIds);
  if (types.length === 0) return { contexts: NONE, receiver };
  return { contexts: types.map((type, i) => unnamed("_", type, types.length - 1 - i + afterContexts)), receiver };
}
