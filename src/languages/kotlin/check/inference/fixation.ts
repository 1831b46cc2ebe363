/** When a variable is ready to be fixed, and to what. Variables below `floor` belong to an outer call and count as known. */
import { substitute } from "../../../jvm/model/substitution.ts";
import { isClass, Nullability, STAR, type Type, UNKNOWN, withNullability } from "../../../jvm/model/types.ts";
import { isNothing, nullable } from "../builtins.ts";
import { denotable } from "./capture.ts";
import { isLiteralType, otherLiteralClasses, withoutLiteral } from "./integer_literals.ts";
import { commonSupertype, intersect } from "./lattice.ts";
import type { Solver } from "./solver.ts";
import { resolved, selfBoundsOf, someVariable, TypeVariable, variableOf } from "./type_variable.ts";

/** The better informed a variable is, the sooner it is fixed, so that the others learn from it. */
export const enum Readiness {
  Uninformed,
  /** Only `Nothing`, `null` or the unknown type lie below it, and nothing above. */
  Trivial,
  /** Some of what lies below it is still open, and nothing below is proper. */
  Waiting,
  FromAbove,
  FromLiteral,
  PartlyFromBelow,
  FromBelow,
  Exact,
}

export function isProper(type: Type, floor: number): boolean {
  return !someVariable(type, (variable) => variable.position >= floor);
}

function isInformative(type: Type): boolean {
  return type.kind !== "unknown" && !(isClass(type, "kotlin/Any") && type.nullability === Nullability.Platform);
}

export function readinessOf(variable: TypeVariable, floor: number): Readiness {
  if (variable.exact.some((type) => type.kind !== "unknown" && isProper(type, floor))) return Readiness.Exact;
  let best = Readiness.Uninformed, waits = false;
  for (const bound of variable.lower) {
    const type = resolved(bound);
    if (!isProper(type, floor)) waits ||= !variableOf(type);
    else if (isNothing(type) || type.kind === "unknown") best = Math.max(best, Readiness.Trivial);
    else best = Math.max(best, isLiteralType(type) ? Readiness.FromLiteral : Readiness.FromBelow);
  }
  if (best > Readiness.Trivial) return waits && best === Readiness.FromBelow ? Readiness.PartlyFromBelow : best;
  const isBoundedAbove = variable.upper.some((type, i) =>
    i >= variable.declaredBounds && isProper(type, floor) && isInformative(type)
  );
  if (waits) return isBoundedAbove ? Readiness.Waiting : Readiness.Uninformed;
  return isBoundedAbove ? Readiness.FromAbove : best;
}

export function resultFor(solver: Solver, variable: TypeVariable, floor: number): Type {
  const proper = (types: readonly Type[]) => types.map(resolved).filter((type) => isProper(type, floor));
  const exact = proper(variable.exact).find((type) => type.kind !== "unknown");
  if (exact) return withoutLiteral(exact);
  const above = proper(variable.upper).filter((type) => type.kind !== "unknown");
  const below = joinBelow(solver, variable, floor);
  const isInformedAbove = proper(variable.upper.slice(variable.declaredBounds)).some(isInformative);
  if (below && !(isInformedAbove && (isNothing(below) || below.kind === "unknown"))) {
    const choices = below.kind === "class" && isLiteralType(below)
      ? [
        withoutLiteral(below),
        ...otherLiteralClasses(below).map((id) => withNullability(solver.builtins.type(id), below.nullability)),
      ]
      // A captured type is a last resort: it cannot be written, so the result would keep only a projection of it.
      : below.kind === "parameter"
      ? [denotable(below, solver.builtins), below]
      : [below];
    const fitting = choices.find((choice) => above.every((bound) => fits(solver, choice, bound)));
    if (fitting || !isInformedAbove) return fitting ?? choices[0];
  }
  const informative: Type[] = above.filter(isInformative);
  if (informative.length === 0) {
    for (const bound of selfBoundsOf(variable)) {
      informative.push(withStars(bound, floor));
    }
  }
  // With nothing said of it, either the program is wrong or what would have told us is missing.
  if (informative.length === 0) return UNKNOWN;
  return isInformedAbove || !variable.upper.includes(UNKNOWN)
    ? informative.reduce((a, b) => intersect(solver, a, b))
    : UNKNOWN;
}

function fits(solver: Solver, type: Type, bound: Type): boolean {
  const { checkpoint } = solver, fits = solver.constrain(type, bound);
  solver.undo(checkpoint);
  return fits;
}

function joinBelow(solver: Solver, variable: TypeVariable, floor: number): Type | undefined {
  const all = variable.lower.map(resolved);
  const shaped = all.filter((type) => !variableOf(type) || isProper(type, floor));
  if (shaped.length === 0) return undefined;
  // An outer call's variable has passed its own lower bounds on, and stands for them.
  const outer = shaped.find(variableOf);
  const joined = outer && shaped.every((type) => solver.holds(type, outer)) ? outer : commonSupertype(solver, shaped);
  const closed = withStars(joined, floor);
  return all.some((type) => type.nullability === Nullability.Nullable) ? nullable(closed) : closed;
}

/** The type with a star for each variable that is still to be found. */
function withStars(type: Type, floor: number): Type {
  return substitute(resolved(type), (p) => p instanceof TypeVariable && p.position >= floor ? STAR : undefined);
}
