import { builtinOperation, INT_RANGE, INT_TO_FLOAT } from "../builtins/operations.ts";
import type { Aggregate, Call, Comparison, Constant, Formula, Term, Variable } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { type Conjunction, type Fold, freeIn, type Goal, isNever, type Operand, slotsOf } from "./goals.ts";
import { below, listOf } from "./slots.ts";

/** Below this many levels of expansion, `inline` is only a hint that we decline. */
const MAX_HINTED_DEPTH = 24;
/** Expansion can multiply a rule without end. These bounds keep it within the stack and the heap. */
const MAX_NESTING = 300;
const MAX_FORMULAS = 1_000_000;

/** A variable on its way to a slot. Until it has one, an equation can make it stand for another term. */
interface Cell {
  readonly kind: "cell";
  readonly variable: Variable;
  /** Which of its conjunction's variables it is. */
  readonly order: number;
  slot?: number;
  same?: Cell | Constant;
}

/** The variables of one rule, or of one expansion of an inline predicate. */
interface Scope {
  readonly terms: Map<Variable, Cell | Constant>;
  readonly predicate: Predicate;
  readonly caller?: Scope;
  readonly depth: number;
  /** Predicates to expand although they have no hint. */
  readonly expanded: ReadonlySet<Predicate> | undefined;
}

type Leaf = Exclude<Formula, { kind: "and" | "exists" }>;

const NEVER: Goal = { kind: "or", free: 0n, branches: [] };

/** The normal form of a rule's body. Its parameters have the first slots, and are among its `declared`. */
export function normalize(
  predicate: Predicate,
  parameters: readonly Variable[],
  body: Formula,
  expanded?: ReadonlySet<Predicate>,
): Conjunction {
  return new Normalizer(predicate.at).over(parameters, body, { terms: new Map(), predicate, depth: 0, expanded });
}

class Normalizer {
  #nextSlot = 0;
  #nesting = 0;
  #formulas = 0;

  constructor(readonly at: Position) {}

  /** A conjunction whose `variables` get the next slots and count as free, so that none is optimised away. */
  over(variables: readonly Variable[], body: Formula, scope: Scope): Conjunction {
    const declared = variables.map((variable) => {
      const slot = this.#nextSlot++;
      scope.terms.set(variable, { kind: "cell", variable, order: 0, slot });
      return [slot, variable] as const;
    });
    const conjunction = this.#conjunction(body, scope);
    return { ...conjunction, declared: [...declared, ...conjunction.declared] };
  }

  #conjunction(formula: Formula, scope: Scope): Conjunction {
    if (++this.#nesting > MAX_NESTING) throw this.#tooLarge(`is nested over ${MAX_NESTING} deep`);
    const conjunction = this.#conjunctionOf(formula, scope);
    this.#nesting--;
    return conjunction;
  }

  #countFormula(): void {
    if (++this.#formulas > MAX_FORMULAS) throw this.#tooLarge("has over a million formulas");
  }

  #tooLarge(how: string): QlError {
    return new QlError(this.at, `with the inline predicates that it calls, this predicate ${how}`);
  }

  #conjunctionOf(formula: Formula, scope: Scope): Conjunction {
    const outer = below(this.#nextSlot);
    const cells: Cell[] = [];
    const leaves = flatten(formula, scope, cells, () => this.#countFormula());
    const declared: (readonly [number, Variable])[] = [];
    for (const cell of cells) if (cell.same === undefined) declared.push([cell.slot = this.#nextSlot++, cell.variable]);
    const goals: Goal[] = [];
    for (const [leaf, scope] of leaves) {
      const made = this.#goals(leaf, scope, declared);
      if (made.some(isNever)) return { goals: [NEVER], free: 0n, declared: [] };
      for (const goal of made) if (!goals.some((earlier) => isSameTest(earlier, goal))) goals.push(goal);
    }
    return { goals, free: freeIn(goals) & outer, declared };
  }

  #goals(leaf: Leaf, scope: Scope, declared: (readonly [number, Variable])[]): readonly Goal[] {
    switch (leaf.kind) {
      case "call": {
        const operands = leaf.arguments.map((term) => term && operandOf(term, scope));
        return [{ kind: "atom", free: slotsOf(operands), predicate: leaf.predicate, operands, at: leaf.at }];
      }
      case "builtin": {
        const operands = leaf.arguments.map((term) => operandOf(term, scope));
        const operation = builtinOperation(leaf.name);
        return [{ kind: "compute", free: slotsOf(operands), operation, operands, at: leaf.at }];
      }
      case "compare":
        return this.#comparison(leaf.operator, leaf.left, leaf.right, scope);
      case "range": {
        const { value, low, high } = leaf;
        if (value.type !== "int") {
          return [...this.#comparison("<=", low, value, scope), ...this.#comparison("<=", value, high, scope)];
        }
        const operands = [low, high, value].map((term) => operandOf(term, scope));
        return [{ kind: "compute", free: slotsOf(operands), operation: INT_RANGE, operands }];
      }
      case "not": {
        const body = this.#conjunction(leaf.operand, scope);
        if (body.goals.length === 0) return [NEVER];
        return isNever(body.goals[0]) ? [] : [{ kind: "not", free: body.free, body }];
      }
      case "if":
        return this.#alternatives(
          [
            { kind: "and", operands: [leaf.condition, leaf.then] },
            { kind: "and", operands: [{ kind: "not", operand: leaf.condition }, leaf.otherwise] },
          ],
          scope,
          declared,
        );
      case "or":
        return this.#alternatives(leaf.operands, scope, declared);
      case "aggregate":
        return [this.#fold(leaf, scope)];
    }
  }

  #comparison(operator: Comparison["operator"], left: Term, right: Term, scope: Scope): Goal[] {
    const goals: Goal[] = [];
    const type = left.type === right.type ? left.type : "float";
    const [first, second] = [left, right].map((term): Operand => {
      const operand = operandOf(term, scope);
      if (term.type === type) return operand;
      if (typeof operand !== "number") return { ...operand, type };
      const operands = [operand, this.#nextSlot++];
      goals.push({ kind: "compute", free: slotsOf(operands), operation: INT_TO_FLOAT, operands });
      return operands[1];
    });
    if (operator === "=" && typeof first !== "number" && typeof second !== "number") {
      return Object.is(first.value, second.value) ? [] : [NEVER];
    }
    return [...goals, { kind: "compare", free: slotsOf([first, second]), operator, type, operands: [first, second] }];
  }

  #alternatives(formulas: readonly Formula[], scope: Scope, declared: (readonly [number, Variable])[]) {
    const start = this.#nextSlot;
    let end = start;
    const branches: Conjunction[] = [];
    for (const pending = formulas.toReversed(); pending.length > 0;) {
      const formula = pending.pop()!;
      if (formula.kind === "or") {
        for (const operand of formula.operands.toReversed()) pending.push(operand);
        continue;
      }
      this.#nextSlot = start;
      const branch = this.#conjunction(formula, scope);
      end = Math.max(end, this.#nextSlot);
      if (!branch.goals.some(isNever)) branches.push(branch);
    }
    this.#nextSlot = end;
    if (branches.length === 0) return [NEVER];
    if (branches.length > 1) {
      return [constantRows(branches, this.at) ?? { kind: "or", free: freeIn(branches), branches } as const];
    }
    declared.push(...branches[0].declared);
    return branches[0].goals;
  }

  #fold(source: Aggregate, scope: Scope): Fold {
    const start = this.#nextSlot;
    const body = this.over(source.variables, source.body, scope);
    const middle = this.#nextSlot;
    const monotonic = source.monotonic && {
      variables: below(middle + source.monotonic.variables.length) ^ below(middle),
      body: this.over(source.monotonic.variables, source.monotonic.body, scope),
    };
    const value = source.value && operandOf(source.value, scope);
    const separator = source.separator && operandOf(source.separator, scope);
    const keys = source.orderBy.map(({ key }) => operandOf(key, scope));
    const group = (body.free | (monotonic?.body.free ?? 0n) | slotsOf([value, separator, ...keys])) & below(start);
    const results = source.rank === undefined ? [source.result] : [source.rank, source.result];
    const operands = [...listOf(group), ...results.map((term) => operandOf(term, scope))];
    const range = below(start + source.variables.length) ^ below(start);
    return {
      kind: "fold",
      free: slotsOf(operands),
      source,
      group,
      range,
      body,
      monotonic,
      value,
      keys,
      separator,
      operands,
    };
  }
}

/** The conjuncts of a formula, through `exists` and inline calls. Adds the variables that these declare to `cells`. */
function flatten(formula: Formula, outer: Scope, cells: Cell[], count: () => void): [Leaf, Scope][] {
  const declare = (variable: Variable) => cells[cells.length] = { kind: "cell", variable, order: cells.length };
  const leaves: [Leaf, Scope][] = [];
  for (const pending: [Formula, Scope][] = [[formula, outer]]; pending.length > 0; count()) {
    const [next, scope] = pending.pop()!;
    if (next.kind === "and" || (next.kind === "or" && next.operands.length === 1)) {
      for (let i = next.operands.length - 1; i >= 0; i--) pending.push([next.operands[i], scope]);
    } else if (next.kind === "exists") {
      for (const variable of next.variables) scope.terms.set(variable, declare(variable));
      pending.push([next.body, scope]);
    } else if (next.kind === "call") {
      const rule = ruleToExpand(next, scope);
      if (rule === undefined) leaves.push([next, scope]);
      else {
        const terms = new Map(rule.parameters.map((parameter, column) => {
          const argument = next.arguments[column];
          return [parameter, argument === null ? declare({ ...parameter, at: next.at }) : resolve(argument, scope)];
        }));
        pending.push([rule.body, {
          ...scope,
          terms,
          predicate: next.predicate,
          caller: scope,
          depth: scope.depth + 1,
        }]);
      }
    } else if (next.kind !== "compare" || !unify(next, scope)) leaves.push([next, scope]);
  }
  return leaves;
}

function ruleToExpand({ predicate, at }: Call, scope: Scope) {
  const isInfinite = predicate.bindingSets.length > 0 && predicate.bindingSets.every((set) => set.length > 0);
  const isHinted = predicate.hint === "inline" || predicate.bindingSets.length > 0 || scope.expanded?.has(predicate);
  if (!isInfinite && (!isHinted || scope.depth >= MAX_HINTED_DEPTH)) return undefined;
  for (let caller: Scope | undefined = scope; caller !== undefined; caller = caller.caller) {
    if (caller.predicate !== predicate) continue;
    if (!isInfinite) return undefined;
    throw new QlError(at, `${predicate.name} has a binding set and calls itself, which is not supported`);
  }
  const definition = predicate.definition();
  return definition.kind === "rule" ? definition : undefined;
}

/** Makes an equation true by letting one of the conjunction's own variables stand for the other side, if it can. */
function unify({ operator, left, right }: Comparison, scope: Scope): boolean {
  if (operator !== "=" || left.type !== right.type) return false;
  const [first, second] = [resolve(left, scope), resolve(right, scope)];
  if (first === second) return true;
  const orderOf = (term: Cell | Constant) => term.kind === "cell" && term.slot === undefined ? term.order : -1;
  const [kept, dropped] = orderOf(first) < orderOf(second) ? [first, second] : [second, first];
  if (dropped.kind !== "cell" || dropped.slot !== undefined) return false;
  dropped.same = kept;
  return true;
}

function resolve(term: Term, scope: Scope): Cell | Constant {
  let found = term.kind === "constant" ? term : scope.terms.get(term);
  if (found === undefined) throw new Error(`${scope.predicate.name} uses an undeclared ${(term as Variable).name}`);
  while (found.kind === "cell" && found.same !== undefined) found = found.same;
  return found;
}

function operandOf(term: Term, scope: Scope): Operand {
  const found = resolve(term, scope);
  return found.kind === "cell" ? found.slot! : found;
}

/** Expansion repeats many type tests. */
function isSameTest(first: Goal, second: Goal): boolean {
  return first.kind === "atom" && second.kind === "atom" && first.predicate === second.predicate &&
    first.operands.every((operand, column) => operand === second.operands[column]);
}

/** Turns `x = 1 and y = 2 or x = 3 and y = 4` into one look-up in a table. */
function constantRows(branches: readonly Conjunction[], at: Position): Goal | undefined {
  const { free } = branches[0];
  if (free === 0n || branches.some((branch) => branch.free !== free)) return undefined;
  const operands = listOf(free);
  const constants: Constant[][] = [];
  for (const { goals } of branches) {
    if (goals.length !== operands.length) return undefined;
    const row: Constant[] = [];
    for (const goal of goals) {
      if (goal.kind !== "compare" || goal.operator !== "=") return undefined;
      const [slot, constant] = typeof goal.operands[0] === "number" ? goal.operands : goal.operands.toReversed();
      if (typeof slot !== "number" || typeof constant === "number") return undefined;
      row[operands.indexOf(slot)] = constant;
    }
    constants.push(row);
  }
  const definition = { kind: "rows", rows: constants.map((row) => row.map(({ value }) => value)) } as const;
  const columns = constants[0].map(({ type }) => type);
  const predicate = { name: "a set of constants", at, columns, bindingSets: [], definition: () => definition };
  return { kind: "atom", free, predicate, operands, at };
}
