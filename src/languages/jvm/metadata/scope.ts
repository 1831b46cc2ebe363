/** Reads types where a declaration stands. */
import type { Annotation } from "../model/annotations.ts";
import { functionClassId, functionClassOf } from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import type { Declaration, TypeParameterSymbol, Unit } from "../model/symbols.ts";
import {
  argumentType,
  classType,
  NONE,
  Nullability,
  parameterType,
  projection,
  STAR,
  type Type,
  type TypeArgument,
  TypeFlag,
  UNKNOWN,
  type Variance,
  withAttributes,
} from "../model/types.ts";
import { annotationsIn, typeFlagsIn } from "./annotations.ts";
import type { Bytecode } from "./bytecode.ts";
import type { Names } from "./names.ts";
import type { Message } from "./protobuf.ts";
import { ArgumentField, CommonField, TypeBit, TypeField, TypeParameterField } from "./schema.ts";

/** Where a class's or package part's metadata was found. */
export interface Origin {
  readonly names: Names;
  readonly classes: ClassFinder;
  readonly unit: Unit;
  /** Built-ins have none. */
  readonly bytecode: Bytecode | undefined;
}

const VARIANCES: readonly Variance[] = ["in", "out", undefined];
const INVARIANT = 2;
const STAR_PROJECTION = 3;

/** Bounds the work for one type, since a damaged type table can hold a cycle. */
const MAX_PARTS = 1000;

/** The type table and the type parameters in sight of a package part, a class or one of their members. */
export class Scope {
  #typeParameters: readonly KotlinTypeParameter[] = NONE;
  #table: readonly Message[] | undefined;
  #partsLeft = 0;

  constructor(readonly origin: Origin, private readonly message: Message, private readonly parent?: Scope) {}

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.#typeParameters;
  }

  /** Brings the type parameters in a field of the scope's message into sight. */
  declare(owner: Declaration, field: number): this {
    const messages = this.message.messages(field);
    if (messages.length > 0) this.#typeParameters = messages.map((m, i) => new KotlinTypeParameter(m, owner, i, this));
    return this;
  }

  /** The type that stands in a field, or in the table at the index that another field gives. */
  typeMessage(holder: Message, field: number, idField: number): Message | undefined {
    const inline = holder.message(field);
    const id = inline ? undefined : holder.int(idField);
    return id === undefined ? inline : this.#tableEntry(id, holder);
  }

  typeMessages(holder: Message, field: number, idsField: number): readonly Message[] {
    if (!holder.has(idsField)) return holder.messages(field);
    return holder.ints(idsField).flatMap((id) => this.#tableEntry(id, holder) ?? []);
  }

  type(message: Message | undefined): Type {
    this.#partsLeft = MAX_PARTS;
    return this.#type(message);
  }

  annotations(holder: Message, field: number): readonly Annotation[] {
    return annotationsIn(holder, field, this.origin.names, this.origin.classes);
  }

  #tableEntry(id: number, holder: Message): Message | undefined {
    const entry = this.#types[id];
    if (!entry) holder.source.onDamage("its Kotlin metadata refers to a type that it lacks");
    return entry;
  }

  get #types(): readonly Message[] {
    return this.#table ??= this.message.message(CommonField.TypeTable)?.messages(1) ??
      (this.parent ? this.parent.#types : NONE);
  }

  #type(message: Message | undefined): Type {
    if (!message || !this.#spend(message)) return UNKNOWN;
    const lower = this.#exactType(message);
    const upperMessage = this.typeMessage(message, TypeField.UpperBound, TypeField.UpperBoundId);
    return upperMessage ? flexible(lower, this.#exactType(upperMessage), message.int(TypeField.Raw) === 1) : lower;
  }

  #spend(message: Message): boolean {
    if (--this.#partsLeft === 0) message.source.onDamage("its Kotlin metadata holds a type without end");
    return this.#partsLeft > 0;
  }

  #exactType(message: Message): Type {
    const { names, classes } = this.origin;
    const bits = message.int(TypeField.Flags) ?? 0;
    const flags = typeFlagsIn(message, names);
    const nullability = message.int(TypeField.Nullable) ? Nullability.Nullable : Nullability.NotNull;
    if (!message.has(TypeField.Class)) {
      const symbol = this.#parameter(message);
      if (!symbol) return UNKNOWN;
      return parameterType(
        symbol,
        bits & TypeBit.DefinitelyNotNull ? Nullability.DefinitelyNotNull : nullability,
        flags,
      );
    }
    const id = names.classId(message.int(TypeField.Class));
    if (!id) return classType(classes.classNamed("kotlin/Any"), NONE, nullability);
    const args = this.#arguments(message);
    const suspending = bits & TypeBit.Suspend ? asSuspending(id, args) : undefined;
    return classType(classes.classNamed(suspending?.id ?? id), suspending?.args ?? args, nullability, flags);
  }

  #arguments(message: Message): readonly TypeArgument[] {
    const messages = message.messages(TypeField.Arguments);
    const own = messages.length === 0 ? NONE : messages.map((argument): TypeArgument => {
      const kind = argument.int(ArgumentField.Projection) ?? INVARIANT;
      if (kind === STAR_PROJECTION) return STAR;
      const type = this.#type(this.typeMessage(argument, ArgumentField.Type, ArgumentField.TypeId));
      const variance = VARIANCES[kind];
      return variance ? projection(variance, type) : type;
    });
    const outer = this.typeMessage(message, TypeField.Outer, TypeField.OuterId);
    return outer && this.#spend(outer) ? [...own, ...this.#arguments(outer)] : own;
  }

  #parameter(type: Message): TypeParameterSymbol | undefined {
    const id = type.int(TypeField.ParameterId);
    const name = id === undefined ? this.origin.names.string(type.int(TypeField.ParameterName)) : undefined;
    return this.#findParameter(id, name);
  }

  #findParameter(id: number | undefined, name: string | undefined): TypeParameterSymbol | undefined {
    for (const parameter of this.#typeParameters) if (parameter.id === id || parameter.name === name) return parameter;
    return this.parent && this.parent.#findParameter(id, name);
  }
}

/** A type inferred from Java, given by its two bounds. */
function flexible(lower: Type, upper: Type, isRaw: boolean): Type {
  const differs = lower.kind === "class" && upper.kind === "class" &&
    (lower.symbol !== upper.symbol ||
      (lower.symbol.id === "kotlin/Array" && lower.args[0]?.kind !== upper.args[0]?.kind));
  const nullability = lower.nullability === upper.nullability ? lower.nullability : Nullability.Platform;
  const flags = lower.flags | (differs ? TypeFlag.Flexible : 0);
  if (!isRaw || lower.kind !== "class") return withAttributes(lower, nullability, flags);
  return classType(lower.symbol, lower.args.map(() => STAR), nullability, flags | TypeFlag.Raw);
}

/** The format spells `suspend (A) -> R` as `Function2<A, Continuation<R>, Any?>`. */
function asSuspending(id: string, args: readonly TypeArgument[]): { id: string; args: TypeArgument[] } | undefined {
  const plain = functionClassOf(id);
  const continuation = args.length >= 2 ? argumentType(args[args.length - 2]) : undefined;
  if (!plain || plain.isSuspend || continuation?.kind !== "class" || continuation.args.length !== 1) return undefined;
  return {
    id: functionClassId({ ...plain, arity: args.length - 2, isSuspend: true }),
    args: [...args.slice(0, -2), continuation.args[0]],
  };
}

class KotlinTypeParameter implements TypeParameterSymbol {
  readonly kind = "typeParameter";
  /** What types call it. */
  readonly id: number;
  readonly name: string;
  readonly variance: Variance;
  readonly reified: boolean;
  readonly javaBounds = undefined;
  readonly span = undefined;
  readonly #message: Message;
  readonly #scope: Scope;
  #bounds: readonly Type[] | undefined;

  constructor(message: Message, readonly owner: Declaration, readonly index: number, scope: Scope) {
    this.id = message.int(TypeParameterField.Id) ?? 0;
    this.name = scope.origin.names.string(message.int(CommonField.Name));
    this.variance = VARIANCES[message.int(TypeParameterField.Variance) ?? INVARIANT];
    this.reified = message.int(TypeParameterField.Reified) === 1;
    this.#message = message;
    this.#scope = scope;
  }

  get bounds(): readonly Type[] {
    return this.#bounds ??= this.#scope
      .typeMessages(this.#message, TypeParameterField.Bounds, TypeParameterField.BoundIds)
      .map((bound) => this.#scope.type(bound))
      .filter((bound) => !isNullableAny(bound));
  }

  get annotations(): readonly Annotation[] {
    return this.#scope.annotations(this.#message, CommonField.TypeAnnotations);
  }
}

function isNullableAny(type: Type): boolean {
  return type.kind === "class" && type.nullability === Nullability.Nullable && type.symbol.id === "kotlin/Any";
}
