/**
 * The work that calls in progress have left open: type variables, arguments that wait for their expected types, and
 * nodes that wait for their final types. It is a stack. An expression notes its height before it starts, and everything
 * above that mark is its own; a call in argument position may leave its part for the enclosing call to complete.
 */
import { substitute } from "../../../jvm/model/substitution.ts";
import { type Type, type TypeArgument, UNKNOWN, type Variance } from "../../../jvm/model/types.ts";
import { isNothing } from "../builtins.ts";
import { denotable } from "./capture.ts";
import { isProper, Readiness, readinessOf, resultFor } from "./fixation.ts";
import type { Solver } from "./solver.ts";
import { collectVariables, isOpen, resolved, TypeVariable, variableOf } from "./type_variable.ts";

/** A lambda or a callable reference. */
export abstract class PostponedArgument {
  isAnalyzed = false;
  /** The types that it needs to know first, or nothing while its expected type is not a function's. */
  abstract inputs(): readonly Type[] | undefined;
  abstract analyze(): void;
}

/** Writes final types into a node. It may run more than once. */
type Finisher = () => void;

export type AgendaItem = TypeVariable | PostponedArgument | Finisher;

/** A chain of open variables costs the fourth power of its length, so inside more lambdas than this none is left open. */
const MAX_OPEN_LAMBDAS = 24;

export class Agenda {
  readonly #items: AgendaItem[] = [];
  /** Above zero while code is checked that can see variables which are still open, as in `buildList { … }`. */
  #openScopes = 0;
  #lambdaDepth = 0;

  constructor(readonly solver: Solver) {}

  get mark(): number {
    return this.#items.length;
  }

  add(item: AgendaItem): void {
    if (item instanceof TypeVariable) item.position = this.#items.length;
    this.#items.push(item);
  }

  newVariable(): TypeVariable {
    const variable = new TypeVariable();
    this.add(variable);
    return variable;
  }

  /** Takes the items above the mark off the stack, to be added again later. */
  detach(mark: number): AgendaItem[] {
    const items = this.#items.splice(mark);
    for (const item of items) if (item instanceof TypeVariable) item.position = -1;
    return items;
  }

  /** Sees that a node whose type is still open gets its final one. */
  settle<T extends { type: Type }>(node: T): T {
    if (this.#items.length === 0) return node;
    if (isOpen(node.type)) this.add(() => node.type = denotable(node.type, this.solver.builtins));
    // A builder's variable may have been fixed since the node's type was taken from a declaration.
    else if (this.#openScopes > 0 && resolved(node.type) !== node.type) {
      node.type = denotable(node.type, this.solver.builtins);
    }
    return node;
  }

  withOpenVariables<T>(work: () => T): T {
    this.#openScopes++;
    const result = work();
    this.#openScopes--;
    return result;
  }

  /** Runs the finisher now if nothing is open above the mark, and else when that is completed. */
  finish(mark: number, finisher: Finisher): void {
    if (this.#items.length === mark && this.#openScopes === 0) finisher();
    else this.add(finisher);
  }

  /** A member can only be looked up in a known type, so an open receiver is fixed to what is known so far. */
  forceReceiver(type: Type): Type {
    const variable = variableOf(resolved(type));
    if (variable && readinessOf(variable, 0) > Readiness.Waiting) this.#fix(variable, 0);
    return resolved(type);
  }

  /** The type as far as it is known now, for a declaration that cannot wait for the enclosing call. */
  close(type: Type): Type {
    const open = new Set<TypeVariable>();
    collectVariables(type, open);
    for (const variable of open) this.forceReceiver(variable.type);
    return substitute(denotable(type, this.solver.builtins), (p) => p instanceof TypeVariable ? UNKNOWN : undefined);
  }

  /** Finds every type above the mark. */
  complete(mark: number): void {
    if (this.#items.length === mark) return;
    while (this.#advance(mark, undefined) || this.#analyzeAnyway(mark));
    this.#fixAll(mark);
    const finishers = this.#items.splice(mark).filter((item) => typeof item === "function");
    for (const finisher of finishers) finisher();
    if (this.#openScopes > 0) { for (const finisher of finishers) this.#items.push(finisher); }
  }

  /** Finds what does not depend on how a value of the `result` type will be used, which may be everything. */
  completeAsArgument(mark: number, result: Type): void {
    while (this.#items.length > mark) {
      if (this.#lambdaDepth > MAX_OPEN_LAMBDAS || this.#isDetermined(result, "out", mark)) return this.complete(mark);
      if (!this.#advance(mark, result)) return;
    }
  }

  /** Whether no expected type could change a variable in this position for the better. */
  #isDetermined(type: TypeArgument, variance: Variance, mark: number): boolean {
    if (type.kind === "star") return true;
    if (type.kind === "projection") return this.#isDetermined(type.type, compose(variance, type.variance), mark);
    if (type.kind === "class") {
      return type.args.every((argument, i) => {
        const declared = argument.kind === "projection" ? "out" : type.symbol.typeParameters[i]?.variance;
        return this.#isDetermined(argument, compose(variance, declared), mark);
      });
    }
    const variable = variableOf(resolved(type));
    if (!variable || variable.position < mark) return isProper(type, mark);
    const readiness = readinessOf(variable, mark);
    if (readiness === Readiness.Trivial) return variance === "out" && this.#isOnlyNothing(variable, mark);
    return readiness === Readiness.Exact || readiness === Readiness.FromBelow && variance === "out";
  }

  /** `x ?: run { return }` must be seen to end the flow before the next expression is checked. */
  #isOnlyNothing(variable: TypeVariable, mark: number): boolean {
    return variable.lower.every((type) => isNothing(resolved(type))) && this.#waiting(mark).length === 0;
  }

  #waiting(mark: number): PostponedArgument[] {
    const waiting = [];
    for (let i = mark; i < this.#items.length; i++) {
      const item = this.#items[i];
      if (item instanceof PostponedArgument && !item.isAnalyzed) waiting.push(item);
    }
    return waiting;
  }

  /** Analyses arguments whose inputs are known, or fixes one variable that an input needs. */
  #advance(mark: number, result: Type | undefined): boolean {
    const waiting = this.#waiting(mark);
    let hasAdvanced = false;
    for (const argument of waiting) {
      if (argument.inputs()?.every((type) => isProper(type, mark))) hasAdvanced = this.#analyze(argument);
    }
    if (hasAdvanced || waiting.length === 0) return hasAdvanced;
    const reserved = result && relatedVariables([result], mark);
    for (const argument of waiting) {
      const inputs = argument.inputs();
      if (!inputs) continue;
      const direct = new Set<TypeVariable>();
      for (const input of inputs) collectVariables(input, direct);
      const isFree = (variable: TypeVariable) => variable.position >= mark && !reserved?.has(variable);
      const related = () => [...relatedVariables(inputs, mark)].filter(isFree);
      const chosen = readiest([...direct].filter(isFree), mark, Readiness.FromAbove) ??
        readiest(related(), mark, Readiness.FromAbove) ??
        readiest([...direct].filter(isFree), mark, Readiness.Trivial) ?? readiest(related(), mark, Readiness.Trivial);
      if (chosen) return this.#fix(chosen, mark);
    }
    return false;
  }

  /** With no more to learn, a lambda's own body must tell its open inputs. This is builder inference. */
  #analyzeAnyway(mark: number): boolean {
    const waiting = this.#waiting(mark);
    const shapeless = waiting.find((argument) => !argument.inputs());
    if (shapeless) return this.#analyze(shapeless);
    // A body can learn nothing from an input that is all variable, so such a lambda goes last.
    const next = waiting.find((argument) => !argument.inputs()!.some((type) => variableOf(resolved(type)))) ??
      waiting[0];
    return next !== undefined && this.withOpenVariables(() => this.#analyze(next));
  }

  #analyze(argument: PostponedArgument): true {
    argument.isAnalyzed = true;
    this.#lambdaDepth++;
    argument.analyze();
    this.#lambdaDepth--;
    return true;
  }

  #fixAll(mark: number): void {
    let open = this.#items.slice(mark).filter((item) => item instanceof TypeVariable).filter((v) => !v.result);
    while (open.length > 0) {
      const best = open.reduce((most, variable) => Math.max(most, readinessOf(variable, mark)), Readiness.Uninformed);
      for (const variable of open) if (readinessOf(variable, mark) >= best) this.#fix(variable, mark);
      open = open.filter((variable) => !variable.result);
    }
  }

  #fix(variable: TypeVariable, mark: number): true {
    this.solver.fix(variable, resultFor(this.solver, variable, mark));
    return true;
  }
}

function compose(outer: Variance, inner: Variance): Variance {
  return outer && inner && (outer === inner ? "out" : "in");
}

function readiest(variables: readonly TypeVariable[], mark: number, least: Readiness): TypeVariable | undefined {
  let chosen: TypeVariable | undefined;
  for (const variable of variables) {
    const readiness = readinessOf(variable, mark);
    if (readiness < least) continue;
    chosen = variable;
    least = readiness + 1;
  }
  return chosen;
}

/** The variables in the types, and those that bounds connect them to. */
function relatedVariables(types: readonly Type[], mark: number): Set<TypeVariable> {
  const related = new Set<TypeVariable>();
  for (const type of types) collectVariables(type, related);
  for (const variable of related) {
    if (variable.position < mark) continue;
    for (const bound of variable.lower) collectVariables(bound, related);
    for (const bound of variable.upper) collectVariables(bound, related);
  }
  return related;
}
