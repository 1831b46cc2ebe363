/** The checker's own type parameters. Neither kind appears in a finished tree. */
import { substitute, type Substitution } from "../../../jvm/model/substitution.ts";
import type { Declaration, TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import {
  type ClassType,
  NONE,
  parameterType,
  type Projection,
  type Star,
  type Type,
  type TypeArgument,
} from "../../../jvm/model/types.ts";

abstract class InternalParameter implements TypeParameterSymbol {
  readonly kind = "typeParameter";
  readonly name = "?";
  readonly index = 0;
  readonly variance = undefined;
  readonly reified = false;
  readonly javaBounds = undefined;
  readonly span = undefined;
  readonly annotations = NONE;
  readonly type = parameterType(this);
  abstract readonly bounds: readonly Type[];

  get owner(): Declaration {
    throw new Error("an inference variable or a captured type escaped the checker");
  }
}

/** A type that inference has yet to find. */
export class TypeVariable extends InternalParameter {
  readonly bounds = NONE;
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  /** Types that it must equal; each is also in `lower` and `upper`. */
  readonly exact: Type[] = [];
  /** How many of the first `upper` types are only the declared bounds of its type parameter. */
  declaredBounds = 0;
  /** It is the type of a lambda or a reference that has not been analysed. */
  standsForFunction = false;
  /** Its place on the agenda. */
  position = Infinity;
  result: Type | undefined = undefined;
}

/** The one unknown type behind a `*` or a projection in a value's type. */
export class CapturedParameter extends InternalParameter {
  #bounds: readonly Type[] | undefined;

  constructor(
    readonly origin: Projection | Star,
    readonly parameter: TypeParameterSymbol,
    readonly siblings: Substitution,
  ) {
    super();
  }

  get bounds(): readonly Type[] {
    if (this.#bounds) return this.#bounds;
    this.#bounds = NONE;
    const declared = this.parameter.bounds.map((bound) => substitute(bound, this.siblings));
    const { origin } = this;
    return this.#bounds = origin.kind === "projection" && origin.variance === "out"
      ? [origin.type, ...declared]
      : declared;
  }

  get lowerBound(): Type | undefined {
    return this.origin.kind === "projection" && this.origin.variance === "in" ? this.origin.type : undefined;
  }
}

/** The variable that the type is, whatever its nullability. */
export function variableOf(type: Type): TypeVariable | undefined {
  return type.kind === "parameter" && type.symbol instanceof TypeVariable ? type.symbol : undefined;
}

const fixedResults: Substitution = (parameter) =>
  parameter instanceof TypeVariable && parameter.result ? resolved(parameter.result) : undefined;

/** The type with each fixed variable replaced by its result. */
export function resolved(type: Type): Type {
  return type.kind === "class" && type.args.length === 0 ? type : substitute(type, fixedResults);
}

/** Whether any variable in the type that is not yet fixed passes the test. */
export function someVariable(type: TypeArgument, test: (variable: TypeVariable) => boolean): boolean {
  switch (type.kind) {
    case "class":
      for (const argument of type.args) if (someVariable(argument, test)) return true;
      return false;
    case "parameter":
      if (!(type.symbol instanceof TypeVariable)) return false;
      return type.symbol.result ? someVariable(type.symbol.result, test) : test(type.symbol);
    case "projection":
      return someVariable(type.type, test);
    case "intersection":
      return type.parts.some((part) => someVariable(part, test));
    default:
      return false;
  }
}

const always = () => true;

export function isOpen(type: TypeArgument): boolean {
  return someVariable(type, always);
}

export function collectVariables(type: Type, into: Set<TypeVariable>): void {
  someVariable(type, (variable) => !into.add(variable));
}

/** The declared bounds that mention the variable itself, as in `T : Builder<T>`. */
export function selfBoundsOf(variable: TypeVariable): ClassType[] {
  return variable.upper.slice(0, variable.declaredBounds).filter((bound) => bound.kind === "class")
    .filter((bound) => someVariable(bound, (other) => other === variable));
}
