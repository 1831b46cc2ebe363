/** Resolves described types where a declaration stands, both as Java wrote them and as Kotlin sees them. */
import type { JavaClassType, JavaType, JavaTypeArgument } from "../model/java_types.ts";
import {
  kotlinClassId,
  MUTABLE_BY_READ_ONLY,
  PRIMITIVE_BY_BOX_ID,
  PRIMITIVE_BY_JAVA_NAME,
} from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { allTypeParameters } from "../model/substitution.ts";
import { type ClassSymbol, type Declaration, Flag, type TypeParameterSymbol } from "../model/symbols.ts";
import {
  type ClassType,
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
} from "../model/types.ts";
import type {
  AnnotationDescription,
  ArgumentDescription,
  ClassTypeDescription,
  TypeDescription,
  TypeParameterDescription,
} from "./description.ts";
import { statedNullability } from "./nullability.ts";

const ERROR: JavaType = { kind: "error" };

/** The type variables in sight of one declaration. */
export class TypeScope {
  constructor(readonly classes: ClassFinder, private readonly declaration: Declaration) {}

  /** The declaration's own type parameters. */
  declare(descriptions: readonly TypeParameterDescription[]): readonly TypeParameterSymbol[] {
    if (descriptions.length === 0) return NONE;
    return descriptions.map((description, index) => new JavaTypeParameter(description, this.declaration, index, this));
  }

  javaType(type: TypeDescription): JavaType {
    switch (type.kind) {
      case "class":
        return this.javaClassType(type);
      case "array":
        return { kind: "array", component: this.javaType(type.component) };
      case "variable": {
        const symbol = this.#variable(type.name);
        return symbol ? { kind: "variable", symbol } : ERROR;
      }
      default:
        return type;
    }
  }

  javaClassType(type: ClassTypeDescription): JavaClassType {
    const symbol = this.classes.classNamed(type.id);
    const args = this.#arguments(type, symbol).map((argument): JavaTypeArgument =>
      argument.kind === "wildcard"
        ? { kind: "wildcard", relation: argument.relation, bound: argument.bound && this.javaType(argument.bound) }
        : this.javaType(argument)
    );
    return { kind: "class", symbol, args };
  }

  /** The type of a field, parameter or result that carries these annotations. */
  declaredType(type: TypeDescription, annotations: readonly AnnotationDescription[]): Type {
    return this.kotlinType(type, statedNullability(annotations.map(({ id }) => id)));
  }

  kotlinType(type: TypeDescription, stated?: Nullability): Type {
    const nullability = stated ?? statedNullability(type.annotationIds) ?? Nullability.Platform;
    switch (type.kind) {
      case "primitive":
        return classType(this.classes.classNamed(PRIMITIVE_BY_JAVA_NAME.get(type.name)?.kotlinId ?? "kotlin/Unit"));
      case "class":
        return this.#classType(type, nullability, TypeFlag.Flexible);
      case "array": {
        const primitive = type.component.kind === "primitive" && PRIMITIVE_BY_JAVA_NAME.get(type.component.name);
        if (primitive) return classType(this.classes.classNamed(primitive.arrayId), NONE, nullability);
        const args = [this.kotlinType(type.component)];
        return classType(this.classes.classNamed("kotlin/Array"), args, nullability, TypeFlag.Flexible);
      }
      case "variable": {
        const symbol = this.#variable(type.name);
        if (!symbol) return UNKNOWN;
        return parameterType(symbol, nullability === Nullability.NotNull ? Nullability.DefinitelyNotNull : nullability);
      }
      case "error":
        return UNKNOWN;
    }
  }

  /** A supertype is exact: not null, and the mutable view of a collection. */
  supertype(type: ClassTypeDescription): ClassType {
    return this.#classType(type, Nullability.NotNull, TypeFlag.None);
  }

  #classType(type: ClassTypeDescription, nullability: Nullability, collectionFlag: TypeFlag): ClassType {
    const mapped = kotlinClassId(type.id);
    const mutable = mapped && MUTABLE_BY_READ_ONLY.get(mapped);
    const symbol = this.classes.classNamed(mutable ?? mapped ?? type.id);
    let flags = mutable ? collectionFlag : TypeFlag.None;
    if (nullability === Nullability.NotNull && PRIMITIVE_BY_BOX_ID.has(type.id)) flags |= TypeFlag.Boxed;

    const written = this.#arguments(type, symbol);
    if (symbol.flags & Flag.NotLoaded) {
      return classType(symbol, written.map((argument) => this.#argument(argument, undefined)), nullability, flags);
    }
    const parameters = allTypeParameters(symbol);
    if (parameters.length === 0) return classType(symbol, NONE, nullability, flags);
    const args = parameters.map(({ variance }, i) => i < written.length ? this.#argument(written[i], variance) : STAR);
    return classType(symbol, args, nullability, written.length === 0 ? flags | TypeFlag.Raw : flags);
  }

  #argument(argument: ArgumentDescription, declared: Variance): TypeArgument {
    if (argument.kind !== "wildcard") return this.kotlinType(argument);
    const { relation, bound } = argument;
    const variance = relation === "extends" ? "out" : "in";
    if (!bound || (declared && declared !== variance)) return STAR;
    if (variance === "out" && bound.kind === "class" && bound.id === "java/lang/Object") return STAR;
    return declared ? this.kotlinType(bound) : projection(variance, this.kotlinType(bound));
  }

  /** Source may name an inner class without its outer classes' arguments, which are then the variables in sight. */
  #arguments({ args }: ClassTypeDescription, symbol: ClassSymbol): readonly ArgumentDescription[] {
    if (!(symbol.flags & Flag.Inner) || !this.declaration.unit.isSource) return args;
    if (args.length !== symbol.typeParameters.length) return args;
    const outer = allTypeParameters(symbol).slice(args.length);
    if (!outer.every((parameter) => this.#variable(parameter.name) === parameter)) return args;
    return [...args, ...outer.map(({ name }) => ({ kind: "variable", name } as const))];
  }

  #variable(name: string): TypeParameterSymbol | undefined {
    for (let scope = this.declaration;; scope = scope.owner) {
      for (const parameter of scope.typeParameters) if (parameter.name === name) return parameter;
      if (scope.owner.kind === "unit") return undefined;
    }
  }
}

class JavaTypeParameter implements TypeParameterSymbol {
  readonly kind = "typeParameter";
  readonly name: string;
  readonly variance = undefined;
  readonly reified = false;
  readonly annotations = NONE;
  readonly #description: TypeParameterDescription;
  readonly #scope: TypeScope;
  #bounds: readonly Type[] | undefined;
  #javaBounds: readonly JavaType[] | undefined;

  constructor(
    description: TypeParameterDescription,
    readonly owner: Declaration,
    readonly index: number,
    scope: TypeScope,
  ) {
    this.name = description.name;
    this.#description = description;
    this.#scope = scope;
  }

  get span() {
    return this.#description.span;
  }

  get bounds(): readonly Type[] {
    return this.#bounds ??= this.#description.bounds.map((bound) => this.#scope.kotlinType(bound));
  }

  get javaBounds(): readonly JavaType[] {
    return this.#javaBounds ??= this.#description.bounds.map((bound) => this.#scope.javaType(bound));
  }
}
