import { Flag, type Visibility } from "../../../jvm/model/symbols.ts";
import {
  allowsNull,
  classType,
  nonNull,
  projection,
  type Type,
  type TypeArgument,
  withNullability,
} from "../../../jvm/model/types.ts";
import { type Builtins, nullable } from "../builtins.ts";
import { commonSupertype } from "../inference/lattice.ts";
import { Solver } from "../inference/solver.ts";

/** The type that a declaration takes from its expression. Other files could not name an intersection or an object expression's class. */
export function declarationType(type: Type, visibility: Visibility, builtins: Builtins): Type {
  const argument = (each: TypeArgument): TypeArgument => {
    if (each.kind === "star") return each;
    if (each.kind === "projection") return projection(each.variance, declarationType(each.type, visibility, builtins));
    return declarationType(each, visibility, builtins);
  };
  if (type.kind === "intersection") {
    // kotlinc takes what the parts have in common, which is mostly `Any`, rather than any one of them.
    const nameable = commonSupertype(new Solver(builtins), type.parts.map(nonNull));
    return declarationType(allowsNull(type) ? nullable(nameable) : nameable, visibility, builtins);
  }
  if (type.kind !== "class") return type;
  if (type.symbol.flags & Flag.Anonymous && visibility !== "private") {
    return declarationType(withNullability(type.symbol.supertypes[0], type.nullability), visibility, builtins);
  }
  return type.args.length === 0 ? type : classType(type.symbol, type.args.map(argument), type.nullability, type.flags);
}
