/** Where kotlinc turns declared variance into wildcards. */
import { type Annotated, findAnnotation } from "../model/annotations.ts";
import { allTypeParameters } from "../model/substitution.ts";
import { Flag, type Owner } from "../model/symbols.ts";
import { argumentType, isClass, type Type, TypeFlag, type Variance } from "../model/types.ts";

/** How a type's arguments are written. */
export const enum Wildcards {
  /** In an expression's type: only the projections that are there. */
  Projected,
  /** Under `@JvmSuppressWildcards`. */
  Never,
  /** In a return type: none, until a contravariant argument turns the position round. */
  Result,
  /** In a parameter's type: where they make a difference, until an invariant argument. */
  Parameter,
  /** In a class's bounds too: where they make a difference, at any depth. */
  Useful,
  /** In a method's bounds, and in a supertype's arguments. */
  Always,
  /** In a supertype, whose own arguments cannot be wildcards. */
  Supertype,
}

/** The mode inside an argument of this effective variance. */
export function modeInside(mode: Wildcards, variance: Variance): Wildcards {
  if (mode === Wildcards.Supertype) return Wildcards.Always;
  if (mode === Wildcards.Result && variance === "in") return Wildcards.Useful;
  if (mode === Wildcards.Parameter && variance === undefined) return Wildcards.Result;
  return mode;
}

/** The mode, once `@JvmSuppressWildcards` on the type has had its say. */
export function modeOn(type: Type, mode: Wildcards): Wildcards {
  if (mode === Wildcards.Projected) return mode;
  if (type.flags & TypeFlag.JvmSuppressWildcards) return Wildcards.Never;
  return type.flags & TypeFlag.JvmKeepWildcards ? Wildcards.Always : mode;
}

/** The mode that `@JvmSuppressWildcards` on a declaration, or on the nearest one around it, imposes. */
export function modeImposedOn(declaration: Annotated & { readonly owner: Owner }): Wildcards | undefined {
  const annotation = findAnnotation(declaration, "kotlin/jvm/JvmSuppressWildcards");
  if (!annotation) return declaration.owner.kind === "unit" ? undefined : modeImposedOn(declaration.owner);
  const suppress = annotation.values.get("suppress");
  return suppress?.kind === "boolean" && !suppress.value ? Wildcards.Always : Wildcards.Never;
}

/** Whether an argument for a parameter declared `in` or `out` becomes a wildcard. */
export function takesWildcard(argument: Type, declared: "in" | "out", mode: Wildcards): boolean {
  if (mode === Wildcards.Projected || mode === Wildcards.Supertype) return false;
  if (mode === Wildcards.Always || argument.flags & TypeFlag.JvmWildcard) return true;
  return (mode === Wildcards.Parameter || mode === Wildcards.Useful) && admitsOthers(argument, declared);
}

/** Whether `out type` or `in type` lets in more than the type itself. */
function admitsOthers(type: Type, variance: "in" | "out"): boolean {
  if (variance === "in") return !isClass(type, "kotlin/Any");
  if (type.kind !== "class") return true;
  const { modality, classKind, flags } = type.symbol;
  if (modality !== "final" || classKind === "enum" || classKind === "annotation" || flags & Flag.NotLoaded) return true;
  const parameters = allTypeParameters(type.symbol);
  return type.args.some((argument, i) => {
    const inner = argumentType(argument);
    const effective = argument.kind === "projection" ? argument.variance : parameters[i]?.variance;
    return !inner || (effective !== undefined && admitsOthers(inner, effective));
  });
}
