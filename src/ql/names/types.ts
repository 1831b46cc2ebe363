import type { ValueType } from "../logic/formula.ts";
import type { PredicateDeclaration, UnionDeclaration } from "../syntax/tree.ts";
import type { ClassType, DomainType } from "./classes.ts";
import type { Scope } from "./scope.ts";

/** Types are compared by identity. */
export type Type = Primitive | DatabaseType | Newtype | Branch | Union | ClassType | DomainType;

/**
 * An upper bound on a type's values, known without evaluating anything. Each bit of `leaves` is a database type that
 * has no subtypes, or a branch of the newtype.
 */
export interface Bound {
  readonly universe: Primitive | Newtype | "entity";
  readonly leaves: bigint;
  /** Whether the type holds every value within the bound. */
  readonly isExact: boolean;
}

/** A type that the language has built in. */
export class Primitive {
  readonly kind = "primitive";
  readonly bound: Bound = { universe: this, leaves: 1n, isExact: true };

  constructor(readonly name: Exclude<ValueType, "entity" | "newtype">) {}
}

/** The one object for each primitive type. */
export const PRIMITIVES = {
  boolean: new Primitive("boolean"),
  date: new Primitive("date"),
  float: new Primitive("float"),
  int: new Primitive("int"),
  string: new Primitive("string"),
  bigint: new Primitive("bigint"),
};

/** A type of the dbscheme, such as `@expr`. */
export interface DatabaseType {
  readonly kind: "database";
  readonly name: string;
  /** Its direct subtypes, if the database does not define it by the same ones. */
  readonly parts?: readonly DatabaseType[];
  readonly bound: Bound;
}

/** A type whose values are made by its branches. */
export class Newtype {
  readonly kind = "newtype";
  readonly bound: Bound;
  readonly branches: readonly Branch[];

  constructor(readonly name: string, branches: readonly PredicateDeclaration[], scope: Scope) {
    this.bound = { universe: this, leaves: (1n << BigInt(branches.length)) - 1n, isExact: true };
    this.branches = branches.map((declaration, index) => {
      const bound = { universe: this, leaves: 1n << BigInt(index), isExact: true };
      return { kind: "branch", name: declaration.name.text, declaration, scope, bound };
    });
  }
}

/** A branch is a type, and also the predicate that constructs its values. */
export interface Branch {
  readonly kind: "branch";
  readonly name: string;
  readonly declaration: PredicateDeclaration;
  readonly scope: Scope;
  readonly bound: Bound;
}

/** A choice of database types, or of one newtype's branches. */
export interface Union {
  readonly kind: "union";
  readonly name: string;
  readonly declaration: UnionDeclaration;
  readonly members: readonly Type[];
  readonly bound: Bound;
}

/** How a type's values are stored. */
export function valueTypeOf({ bound: { universe } }: Type): ValueType {
  return universe === "entity" ? universe : universe.kind === "primitive" ? universe.name : "newtype";
}

/** Whether every value of `type` is known to be in `other`. An `int` is not counted as a `float`. */
export function isSubtype(type: Type, other: Type): boolean {
  if (type === other) return true;
  const { universe, leaves, isExact } = other.bound;
  if (type.bound.universe !== universe) return false;
  if (isExact) return (type.bound.leaves & leaves) === type.bound.leaves;
  return (type.kind === "class" || type.kind === "domain") && type.supertypes.has(other);
}

/** Whether values of two types can be compared. */
export function areCompatible(a: Type, b: Type): boolean {
  return a.bound.universe === b.bound.universe || isNumeric(a) && isNumeric(b);
}

/** Whether two compatible types are known to share no value. */
export function areDisjoint(a: Type, b: Type): boolean {
  return (a.bound.leaves & b.bound.leaves) === 0n;
}

/** Whether a type narrows `int` or `float`. */
export function isNumeric({ bound: { universe } }: Type): boolean {
  return universe === PRIMITIVES.int || universe === PRIMITIVES.float;
}

/** The primitive type that a type narrows, if any. */
export function primitiveOf({ bound: { universe } }: Type): Primitive | undefined {
  return universe !== "entity" && universe.kind === "primitive" ? universe : undefined;
}
