/** The common supertype and the intersection of types. */
import { ancestors, asAncestor, isSubclass } from "../../../jvm/model/hierarchy.ts";
import { allTypeParameters } from "../../../jvm/model/substitution.ts";
import type { ClassSymbol, TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import {
  allowsNull,
  argumentType,
  type ClassType,
  classType,
  nonNull,
  Nullability,
  projection,
  STAR,
  type Type,
  type TypeArgument,
  TypeFlag,
  UNKNOWN,
  withAttributes,
  withNullability,
} from "../../../jvm/model/types.ts";
import { isNothing, nullable } from "../builtins.ts";
import { mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import { isLiteralType, LITERAL_FLAGS, withoutLiteral } from "./integer_literals.ts";
import { isRepeated, sameType } from "./same_type.ts";
import type { Solver } from "./solver.ts";
import { isOpen, variableOf } from "./type_variable.ts";

/** `Int` and `String` share `Comparable<…>` of what they share, and so on for ever; past this depth it is a star. */
const MAX_ARGUMENT_DEPTH = 3;

/** The classes whose members a value of this type has. None for the unknown type or an unbounded parameter. */
export function classTypesOf(type: Type): readonly ClassType[] {
  switch (type.kind) {
    case "class":
      return [type];
    case "parameter":
      return type.symbol.bounds.flatMap(classTypesOf);
    case "intersection":
      return type.parts.flatMap(classTypesOf);
    case "unknown":
      return [];
  }
}

/** An open variable inside an argument gives way to what the other types have in its place. */
export function commonSupertype(solver: Solver, types: readonly Type[], depth = 0): Type {
  const [first] = types;
  if (types.every((type) => sameType(type, first))) return first ?? solver.builtins.nothing;
  if (types.some((type) => type.kind === "unknown")) return UNKNOWN;
  const inhabited = types.filter((type) => !isNothing(type));
  const joined = inhabited.length === 0 ? solver.builtins.nothing : joinPresent(solver, inhabited, depth);
  if (types.some((type) => type.nullability === Nullability.Nullable)) return nullable(joined);
  if (types.some(allowsNull)) return allowsNull(joined) ? joined : nullable(joined);
  const isPlatform = types.some((type) => type.nullability === Nullability.Platform);
  return isPlatform ? withNullability(joined, Nullability.Platform) : joined;
}

function unmarked(type: Type): Type {
  return type.nullability === Nullability.DefinitelyNotNull ? type : withNullability(type, Nullability.NotNull);
}

function joinPresent(solver: Solver, marked: readonly Type[], depth: number): Type {
  const all: Type[] = [];
  for (const type of marked.map(unmarked)) if (!isRepeated(all, type)) all.push(type);
  const literals = all.filter(isLiteralType), others = all.filter((type) => !isLiteralType(type));
  if (others.length === 0) {
    const flags = literals.reduce((shared, type) => shared & type.flags, LITERAL_FLAGS);
    return withAttributes(literals[0], Nullability.NotNull, flags);
  }
  const misfits = literals.filter((literal) => !others.some((type) => solver.holds(literal, type)));
  const types = [...others, ...misfits.map(withoutLiteral)];
  const coversAll = (type: Type) => !isOpen(type) && types.every((other) => solver.holds(nonNull(other), type));
  const widest = types.find((type) => !(type.flags & TypeFlag.Flexible) && coversAll(type)) ?? types.find(coversAll);
  if (widest) return widest;

  const classes = types.map(classTypesOf);
  const shared = [...new Set(classes[0].flatMap(({ symbol }) => [...ancestors(symbol).keys()]))].filter((ancestor) =>
    ancestor.id !== "kotlin/Any" && classes.every((parts) => parts.some(({ symbol }) => isSubclass(symbol, ancestor)))
  );
  const nearest = shared.filter((a) => !shared.some((b) => a !== b && isSubclass(b, a)));
  if (nearest.length === 0) {
    return classes.flat().some(({ symbol }) => mayHaveUnknownAncestors(symbol)) ? UNKNOWN : solver.builtins.any;
  }
  nearest.sort((a, b) => Number(a.classKind === "interface") - Number(b.classKind === "interface"));
  return intersectionOf(nearest.map((ancestor) => joinAt(solver, ancestor, classes, depth)), Nullability.NotNull);
}

function joinAt(solver: Solver, ancestor: ClassSymbol, classes: readonly (readonly ClassType[])[], depth: number) {
  const seen = classes.map((parts) => asAncestor(parts.find(({ symbol }) => isSubclass(symbol, ancestor))!, ancestor)!);
  const args = allTypeParameters(ancestor).map((parameter, i) =>
    joinArguments(solver, parameter, seen.map(({ args }) => args[i] ?? STAR), depth)
  );
  return classType(
    ancestor,
    args,
    Nullability.NotNull,
    seen.reduce((flags, type) => flags & type.flags, seen[0].flags),
  );
}

function joinArguments(
  solver: Solver,
  parameter: TypeParameterSymbol,
  all: readonly TypeArgument[],
  depth: number,
): TypeArgument {
  const known = all.filter((argument) => argument.kind !== "parameter" || !variableOf(argument));
  if (known.length === 0) return all[0];
  if (known.every((argument) => sameType(argument, known[0]))) return known[0];
  const types = known.flatMap((argument) => argumentType(argument) ?? []);
  if (types.length < known.length || depth >= MAX_ARGUMENT_DEPTH) return STAR;
  if (parameter.variance === "in" || known.some((a) => a.kind === "projection" && a.variance === "in")) {
    const narrowest = types.find((type) => types.every((other) => solver.holds(type, other)));
    return !narrowest ? STAR : parameter.variance === "in" ? narrowest : projection("in", narrowest);
  }
  const joined = commonSupertype(solver, types, depth + 1);
  const isSame = known.every((a) => a.kind !== "projection") && types.every((type) => solver.holds(joined, type));
  return parameter.variance === "out" || isSame || joined.kind === "unknown" ? joined : projection("out", joined);
}

function intersectionOf(parts: readonly Type[], nullability: Nullability): Type {
  if (parts.length > 1) return { kind: "intersection", parts, nullability, flags: 0 };
  return nullability === Nullability.NotNull ? parts[0] : withNullability(parts[0], nullability);
}

/** The type of a value that is known to be of both. The parts of `newer` come first. */
export function intersect(solver: Solver, older: Type, newer: Type): Type {
  if (older.kind === "unknown") return newer;
  if (solver.holds(older, newer)) {
    return older.nullability === Nullability.Platform && newer.nullability === Nullability.NotNull && !allowsNull(newer)
      ? nonNull(older)
      : older;
  }
  if (newer.kind === "unknown" || solver.holds(newer, older)) return newer;
  const staysNullable = allowsNull(older) && allowsNull(newer);
  const parts: Type[] = [];
  for (const type of [newer, older]) {
    for (const part of type.kind === "intersection" ? type.parts : [type]) {
      const present = staysNullable ? unmarked(part) : nonNull(part);
      if (parts.some((kept) => solver.holds(kept, present))) continue;
      parts.splice(0, parts.length, ...parts.filter((kept) => !solver.holds(present, kept)), present);
    }
  }
  return intersectionOf(parts, staysNullable ? Nullability.Nullable : Nullability.NotNull);
}
