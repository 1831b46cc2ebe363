/** The normal form of rules: flat conjunctions over numbered variables, with inline predicates expanded. */
import type { Operation } from "../builtins/operation.ts";
import type { Aggregate, Comparison, Constant, ValueType, Variable } from "../logic/formula.ts";
import type { Position } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { only, type Slots } from "./slots.ts";

/** A variable's slot, or a constant. */
export type Operand = number | Constant;

/** Holds if some values of its own variables satisfy all its goals. */
export interface Conjunction {
  readonly goals: readonly Goal[];
  /** The variables that it uses and that are declared outside. */
  readonly free: Slots;
  /** The variables declared here, by slot, for messages. */
  readonly declared: readonly (readonly [number, Variable])[];
}

export type Goal = Atom | Compare | Compute | Alternatives | Negation | Fold;

export interface Atom {
  readonly kind: "atom";
  readonly free: Slots;
  readonly predicate: Predicate;
  readonly operands: readonly (Operand | null)[];
  readonly at: Position;
}

export interface Compare {
  readonly kind: "compare";
  readonly free: Slots;
  readonly operator: Comparison["operator"];
  readonly type: ValueType;
  readonly operands: readonly [Operand, Operand];
}

export interface Compute {
  readonly kind: "compute";
  readonly free: Slots;
  readonly operation: Operation;
  readonly operands: readonly Operand[];
  readonly at?: Position;
}

/** With no branches it never holds. Branches reuse each other's slots, so two are never merged. */
export interface Alternatives {
  readonly kind: "or";
  readonly free: Slots;
  readonly branches: readonly Conjunction[];
}

interface Negation {
  readonly kind: "not";
  readonly free: Slots;
  readonly body: Conjunction;
}

/** An aggregate. It yields a relation of the `group` variables, then the rank if there is one, then the result. */
export interface Fold {
  readonly kind: "fold";
  readonly free: Slots;
  readonly source: Aggregate;
  /** The outer variables that the result depends on. */
  readonly group: Slots;
  /** The variables whose distinct tuples are folded. */
  readonly range: Slots;
  readonly body: Conjunction;
  readonly monotonic?: { readonly variables: Slots; readonly body: Conjunction };
  readonly value?: Operand;
  readonly keys: readonly Operand[];
  readonly separator?: Operand;
  /** What the columns of its relation are matched with. */
  readonly operands: readonly Operand[];
}

/** The variables among some operands. */
export function slotsOf(operands: readonly (Operand | null | undefined)[]): Slots {
  let slots = 0n;
  for (const operand of operands) if (typeof operand === "number") slots |= only(operand);
  return slots;
}

/** The variables that any of the goals or conjunctions uses. */
export function freeIn(parts: readonly { readonly free: Slots }[]): Slots {
  let slots = 0n;
  for (const { free } of parts) slots |= free;
  return slots;
}

/** Whether a goal is plainly false. */
export function isNever(goal: Goal): boolean {
  return goal.kind === "or" && goal.branches.length === 0;
}

/** Whether an aggregate has a result for a group with no tuples. Such a one cannot find its groups itself. */
export function hasDefault({ source: { operator, strict } }: Fold): boolean {
  return !strict && (operator === "count" || operator === "sum" || operator === "concat");
}

/** The conjunctions directly inside a goal. */
export function partsOf(goal: Goal): readonly Conjunction[] {
  if (goal.kind === "or") return goal.branches;
  if (goal.kind === "fold" && goal.monotonic !== undefined) return [goal.body, goal.monotonic.body];
  return goal.kind === "not" || goal.kind === "fold" ? [goal.body] : [];
}

/** Every call in some goals, at any depth. */
export function atomsIn(goals: readonly Goal[], found: Atom[] = []): Atom[] {
  for (const goal of goals) {
    if (goal.kind === "atom") found.push(goal);
    else for (const part of partsOf(goal)) atomsIn(part.goals, found);
  }
  return found;
}
