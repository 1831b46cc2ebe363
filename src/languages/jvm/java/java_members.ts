/** The methods, constructors and fields of a Java class, as Kotlin sees them. */
import type { Annotated, Annotation } from "../model/annotations.ts";
import type { JavaType } from "../model/java_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { ownType } from "../model/substitution.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type JvmSignature,
  type Modality,
  ParameterFlag,
  type ParameterSymbol,
  type PropertySymbol,
  type TypeParameterSymbol,
  type Unit,
  type Visibility,
} from "../model/symbols.ts";
import { classType, NONE, Nullability, projection, type Type } from "../model/types.ts";
import { resolveAnnotations, resolveValue } from "./annotations.ts";
import type { FieldDescription, MethodDescription, ParameterDescription } from "./description.ts";
import { TypeScope } from "./type_scope.ts";

abstract class JavaMember<Description extends FieldDescription | MethodDescription> {
  readonly name: string;
  readonly unit: Unit;
  readonly visibility: Visibility;
  readonly contexts = NONE;
  readonly receiver = undefined;
  #annotations: readonly Annotation[] | undefined;

  constructor(
    protected readonly description: Description,
    readonly owner: ClassSymbol,
    protected readonly classes: ClassFinder,
  ) {
    this.name = description.name;
    this.unit = owner.unit;
    this.visibility = description.visibility;
  }

  get span() {
    return this.description.span;
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= resolveAnnotations(this.description.annotations, this.classes);
  }

  get jvmSignature(): JvmSignature | undefined {
    const { name, descriptor } = this.description;
    return descriptor === undefined ? undefined : { name, descriptor };
  }
}

export class JavaMethod extends JavaMember<MethodDescription> implements FunctionSymbol {
  readonly kind = "function";
  readonly property = undefined;
  readonly contract = NONE;
  readonly flags: number = this.description.flags;
  readonly #scope: TypeScope = new TypeScope(this.classes, this);
  #typeParameters: readonly TypeParameterSymbol[] | undefined;
  #parameters: readonly ParameterSymbol[] | undefined;
  #returnType: Type | undefined;
  #javaReturnType: JavaType | undefined;

  get modality(): Modality {
    return this.description.modality;
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.#typeParameters ??= this.#scope.declare(this.description.typeParameters);
  }

  get parameters(): readonly ParameterSymbol[] {
    return this.#parameters ??= this.description.parameters.map((parameter, index, all) =>
      new JavaParameter(parameter, this.description.isVarargs && index === all.length - 1, this.#scope)
    );
  }

  get returnType(): Type {
    return this.#returnType ??= this.name === CONSTRUCTOR_NAME
      ? ownType(this.owner)
      : this.#scope.declaredType(this.description.returnType, this.description.annotations);
  }

  get javaReturnType(): JavaType {
    return this.#javaReturnType ??= this.#scope.javaType(this.description.returnType);
  }

  get javaThrows(): readonly JavaType[] {
    return this.description.throws.map((type) => this.#scope.javaType(type));
  }

  get annotationDefault() {
    const value = this.description.annotationDefault;
    return value && resolveValue(value, this.classes);
  }
}

class JavaParameter implements ParameterSymbol {
  readonly kind = "parameter";
  readonly name: string;
  readonly flags: number;
  readonly #description: ParameterDescription;
  readonly #scope: TypeScope;
  #type: Type | undefined;
  #varargElement: Type | undefined;
  #javaType: JavaType | undefined;

  constructor(description: ParameterDescription, isVararg: boolean, scope: TypeScope) {
    this.name = description.name;
    this.flags = isVararg && description.type.kind === "array" ? ParameterFlag.Vararg : ParameterFlag.None;
    this.#description = description;
    this.#scope = scope;
  }

  get span() {
    return this.#description.span;
  }

  get annotations(): readonly Annotation[] {
    return resolveAnnotations(this.#description.annotations, this.#scope.classes);
  }

  get type(): Type {
    if (this.#type) return this.#type;
    const type = this.#scope.declaredType(this.#description.type, this.#description.annotations);
    const element = this.varargElement;
    if (!element || type.kind !== "class" || type.args.length === 0) return this.#type = type;
    return this.#type = classType(type.symbol, [projection("out", element)], type.nullability);
  }

  get varargElement(): Type | undefined {
    const { type } = this.#description;
    if (!(this.flags & ParameterFlag.Vararg) || type.kind !== "array") return undefined;
    return this.#varargElement ??= this.#scope.kotlinType(type.component);
  }

  get javaType(): JavaType {
    return this.#javaType ??= this.#scope.javaType(this.#description.type);
  }
}

export class JavaField extends JavaMember<FieldDescription> implements PropertySymbol {
  readonly kind = "property";
  readonly modality = "final";
  readonly typeParameters = NONE;
  readonly getter = undefined;
  readonly setter = undefined;
  #flags: number | undefined;
  #type: Type | undefined;
  #javaType: JavaType | undefined;

  get flags(): number {
    if (this.#flags !== undefined) return this.#flags;
    const { flags } = this.description;
    return this.#flags = flags | Flag.HasField | (flags & Flag.Static && this.constant ? Flag.Const : 0);
  }

  get type(): Type {
    if (this.#type) return this.#type;
    const scope = new TypeScope(this.classes, this);
    const { type, annotations } = this.description;
    const isNeverNull = this.flags & (Flag.EnumEntry | Flag.Const);
    return this.#type = isNeverNull
      ? scope.kotlinType(type, Nullability.NotNull)
      : scope.declaredType(type, annotations);
  }

  get javaType(): JavaType {
    return this.#javaType ??= new TypeScope(this.classes, this).javaType(this.description.type);
  }

  /** A Java field is its own backing field. */
  get field(): Annotated {
    return this;
  }

  get constant() {
    return this.description.flags & Flag.Mutable ? undefined : this.description.constant;
  }
}
