/**
 * Subtyping. Where it meets a type variable it records a bound and checks it against the variable's other bounds.
 * Bounds go on a trail, so trying an overload and taking it back costs only what the attempt added.
 */
import { asAncestor } from "../../../jvm/model/hierarchy.ts";
import { READ_ONLY_BY_MUTABLE } from "../../../jvm/model/mapped_types.ts";
import { allTypeParameters, substitute, type Substitution } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag, type TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import {
  allowsNull,
  type ClassType,
  nonNull,
  Nullability,
  type Type,
  type TypeArgument,
  TypeFlag,
  UNKNOWN,
  type Variance,
  withNullability,
} from "../../../jvm/model/types.ts";
import { acceptsNull, type Builtins, isNothing, nullable } from "../builtins.ts";
import { mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import { capture } from "./capture.ts";
import { isLiteralType, otherLiteralClasses, withoutLiteral } from "./integer_literals.ts";
import { isRepeated, sameType } from "./same_type.ts";
import { CapturedParameter, isOpen, resolved, selfBoundsOf, type TypeVariable, variableOf } from "./type_variable.ts";

/** Far above what real code needs for one constraint. */
const MAX_STEPS = 50_000;
/** Expansive inheritance, such as `class C<T> : I<C<C<T>>>`, has no end. */
const MAX_DEPTH = 100;

export class Solver {
  /** Set when an answer of yes rested on a type that is unknown or not loaded. */
  assumed = false;
  /** Set when a constraint took too much work and was given up. */
  exhausted = false;
  /** Set for a second search, when nothing fitted. It lets `T?` pass for `T`, as where a smart cast went unseen. */
  isLenient = false;
  readonly #trail: Type[][] = [];
  #steps = 0;
  #depth = 0;

  constructor(readonly builtins: Builtins) {}

  /** A point that `undo` can return to. */
  get checkpoint(): number {
    return this.#trail.length;
  }

  undo(checkpoint: number): void {
    while (this.#trail.length > checkpoint) this.#trail.pop()!.pop();
  }

  /** Requires `sub` to be a subtype of `sup`. If it cannot be, nothing is recorded. */
  constrain(sub: Type, sup: Type): boolean {
    this.#steps = 0;
    return this.#attempt(sub, sup);
  }

  /** Whether `sub` is certainly a subtype of `sup`, or could be made one. Records nothing. */
  holds(sub: Type, sup: Type): boolean {
    const { checkpoint, assumed, isLenient } = this;
    this.assumed = this.isLenient = false;
    const holds = this.constrain(sub, sup) && !this.assumed;
    this.undo(checkpoint);
    this.assumed = assumed;
    this.isLenient = isLenient;
    return holds;
  }

  /** Gives each variable the bounds that its type parameter declares. */
  declareBounds(variable: TypeVariable, parameter: TypeParameterSymbol, substitution: Substitution): void {
    for (const bound of parameter.bounds) this.constrain(variable.type, substitute(bound, substitution));
    variable.declaredBounds = variable.upper.length;
  }

  fix(variable: TypeVariable, result: Type): void {
    variable.result = result;
    // Its bounds may hold other variables, which learn from the result. A conflict is the program's own error.
    const isResultOpen = isOpen(result);
    for (const lower of variable.lower) if (isResultOpen || isOpen(lower)) this.constrain(lower, result);
    for (const upper of variable.upper) if (isOpen(upper)) this.constrain(result, upper);
  }

  #attempt(sub: Type, sup: Type): boolean {
    const { checkpoint } = this;
    if (this.#isSubtype(sub, sup)) return true;
    this.undo(checkpoint);
    return false;
  }

  #isSubtype(sub: Type, sup: Type): boolean {
    if (sub === sup && sub !== UNKNOWN) return true;
    if (++this.#steps > MAX_STEPS) return this.exhausted = true;
    if (this.#depth > MAX_DEPTH) return true;
    this.#depth++;
    const holds = this.#compare(
      variableOf(sub)?.result ? resolved(sub) : sub,
      variableOf(sup)?.result ? resolved(sup) : sup,
    );
    this.#depth--;
    return holds;
  }

  #compare(sub: Type, sup: Type): boolean {
    const subVariable = variableOf(sub), supVariable = variableOf(sup);
    if (subVariable || supVariable) {
      if (subVariable === supVariable) return true;
      return (!supVariable || this.#boundBelow(supVariable, sup.nullability, sub)) &&
        (!subVariable || this.#boundAbove(subVariable, sub.nullability, sup));
    }
    if (sup.kind === "class" && sup.symbol.id === "kotlin/Any" && acceptsNull(sup)) return true;
    if (sub.kind === "unknown" || sup.kind === "unknown") return this.assumed = true;
    if (sup.kind === "intersection") {
      return sup.parts.every((part) => this.#isSubtype(sub, acceptsNull(sup) ? nullable(part) : part));
    }
    const lowerBound = sup.kind === "parameter" && sup.symbol instanceof CapturedParameter && sup.symbol.lowerBound;
    if (lowerBound && this.#attempt(sub, acceptsNull(sup) ? nullable(lowerBound) : lowerBound)) return true;
    if (sub.nullability === Nullability.Nullable && !acceptsNull(sup) && !this.isLenient) return false;
    if (sub.kind === "class") return isNothing(sub) || sup.kind === "class" && this.#compareClasses(sub, sup);
    if (sub.kind === "parameter" && sup.kind === "parameter" && sub.symbol === sup.symbol) {
      return sup.nullability !== Nullability.DefinitelyNotNull || !allowsNull(sub) || this.isLenient;
    }
    const above = sub.kind === "intersection" ? sub.parts : sub.symbol.bounds;
    const isPresent = !allowsNull(sub);
    if (above.length === 0) return this.#isSubtype(isPresent ? this.builtins.any : this.builtins.nullableAny, sup);
    return above.some((type) => this.#attempt(isPresent && allowsNull(type) ? nonNull(type) : type, sup));
  }

  /** `sub <: V`, where `V` was written with this nullability. */
  #boundBelow(variable: TypeVariable, written: Nullability, sub: Type): boolean {
    if (written === Nullability.DefinitelyNotNull && !variableOf(sub) && allowsNull(sub) && !this.isLenient) {
      return false;
    }
    const lower = written === Nullability.Nullable
      ? nonNull(sub)
      : written === Nullability.Platform
      ? withNullability(sub, Nullability.Platform)
      : sub;
    if (!this.#record(variable.lower, lower)) return true;
    for (let i = 0, n = variable.upper.length; i < n; i++) if (!this.#isSubtype(lower, variable.upper[i])) return false;
    return true;
  }

  /** `V <: sup`, where `V` was written with this nullability. */
  #boundAbove(variable: TypeVariable, written: Nullability, sup: Type): boolean {
    if (written === Nullability.Nullable && !variableOf(sup) && !acceptsNull(sup) && !this.isLenient) {
      return false;
    }
    const upper = written === Nullability.DefinitelyNotNull
      ? nullable(sup)
      : written === Nullability.Platform && !acceptsNull(sup)
      ? withNullability(sup, Nullability.Platform)
      : sup;
    if (!this.#record(variable.upper, upper)) return true;
    for (let i = 0, n = variable.lower.length; i < n; i++) if (!this.#isSubtype(variable.lower[i], upper)) return false;
    return true;
  }

  /** False where the bound was there already. */
  #record(bounds: Type[], bound: Type): boolean {
    if (isRepeated(bounds, bound)) return false;
    bounds.push(bound);
    this.#trail.push(bounds);
    return true;
  }

  #compareClasses(sub: ClassType, sup: ClassType): boolean {
    if (sup.symbol.id === "kotlin/Any") return true;
    if (isLiteralType(sub)) {
      return this.#attempt(withoutLiteral(sub), sup) ||
        otherLiteralClasses(sub).some((id) => this.#attempt(this.builtins.type(id), sup));
    }
    const isFlexible = (sup.flags & TypeFlag.Flexible) !== 0;
    const target = isFlexible ? this.#readOnlyView(sup.symbol) : sup.symbol;
    const seen = asAncestor(sup.args.length === 0 ? sub : capture(sub, this.builtins), target);
    if (!seen) return this.#mayInherit(sub.symbol, target) && (this.assumed = true);
    if (sup.args.length === 0) return true;
    if (target.flags & Flag.NotLoaded || seen.flags & TypeFlag.Raw) {
      // The variance is unknown or waived, so the arguments can teach variables but cannot refute.
      sup.args.forEach((wanted, i) => seen.args[i] && this.#attemptArgument(seen.args[i], wanted));
      return true;
    }
    const parameters = allTypeParameters(target), actual = capture(seen, this.builtins).args;
    const isJavaArray = isFlexible && target.id === "kotlin/Array";
    for (let i = 0; i < sup.args.length; i++) {
      const { checkpoint } = this, wanted = sup.args[i];
      if (!actual[i] || this.#contains(actual[i], wanted, isJavaArray ? "out" : parameters[i]?.variance)) continue;
      if (!isStarForSelfType(actual[i], wanted, target)) return false;
      this.undo(checkpoint);
    }
    return true;
  }

  #attemptArgument(actual: TypeArgument, wanted: TypeArgument): void {
    const { checkpoint } = this;
    if (!this.#contains(actual, wanted, "out")) this.undo(checkpoint);
  }

  #readOnlyView(symbol: ClassSymbol): ClassSymbol {
    const id = READ_ONLY_BY_MUTABLE.get(symbol.id);
    return id ? this.builtins.classes.classNamed(id) : symbol;
  }

  #mayInherit(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
    // A name that is not loaded may also be an alias, of any class at all.
    if (this.isLenient && (symbol.flags | ancestor.flags) & Flag.NotLoaded) return true;
    const isClosed = !(ancestor.flags & Flag.NotLoaded) && ancestor.modality === "final";
    return !isClosed && mayHaveUnknownAncestors(symbol);
  }

  #contains(actual: TypeArgument, wanted: TypeArgument, declared: Variance): boolean {
    if (wanted.kind === "star" || actual.kind === "star") return true;
    const have = actual.kind === "projection" ? actual.type : actual;
    const want = wanted.kind === "projection" ? wanted.type : wanted;
    const variance = wanted.kind === "projection" ? wanted.variance : declared;
    if (variance === "out") return this.#isSubtype(have, want);
    if (variance === "in") return this.#isSubtype(want, have);
    if (sameType(have, want)) return true;
    this.#noteEquality(have, want);
    this.#noteEquality(want, have);
    return this.#isSubtype(have, want) && this.#isSubtype(want, have);
  }

  #noteEquality(type: Type, other: Type): void {
    const variable = variableOf(type);
    if (!variable || variable.result || type.nullability === Nullability.DefinitelyNotNull) return;
    if (type.nullability === Nullability.NotNull) this.#record(variable.exact, other);
    else this.#record(variable.exact, type.nullability === Nullability.Nullable ? nonNull(other) : other);
  }
}

/** kotlinc lets an `Enum<*>` be the `T` of `T : Enum<T>`, although nothing says that its star is itself. */
function isStarForSelfType(actual: TypeArgument, wanted: TypeArgument, self: ClassSymbol): boolean {
  if (actual.kind !== "parameter" || wanted.kind !== "parameter") return false;
  const variable = variableOf(wanted);
  return actual.symbol instanceof CapturedParameter && actual.symbol.origin.kind === "star" &&
    variable !== undefined && selfBoundsOf(variable).some(({ symbol }) => symbol === self);
}
