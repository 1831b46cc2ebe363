import { QlError } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { findUnbound } from "./binding.ts";
import { type Atom, atomsIn, type Goal } from "./goals.ts";
import type { RulePlan } from "./rule_plan.ts";
import { listOf } from "./slots.ts";
import { openingStep, type Step } from "./stage.ts";

/** What one recursive call contributes to a rule when the predicate that it calls has new rows. */
class Consequence {
  #step: Step | undefined;

  /**
   * `context` is the rule cut down to the branches that hold the call. If the call is inside a negation or an
   * aggregate, that whole goal is in the context, and `guards` lead from a new row to the bindings to test it for again.
   */
  constructor(
    readonly head: Predicate,
    private readonly rule: RulePlan,
    private readonly call: Atom,
    private readonly context: readonly Goal[],
    private readonly guards: readonly Goal[],
  ) {}

  /** The step that reads the new rows. The rest of the rule follows it. */
  get step(): Step {
    if (this.#step !== undefined) return this.#step;
    const { rule, call, context, guards } = this;
    const canRunAll = guards.length === 0 || !findUnbound([call, ...guards, ...context], 0n, rule.head, []);
    const usable = canRunAll ? guards : guards.filter(({ kind }) => kind === "atom");
    return this.#step = openingStep(call, [...usable, ...context], rule.head);
  }
}

/** Predicates that all depend on each other, and so are evaluated together. */
export class Recursion {
  /** For each member, what follows from its new rows. */
  readonly consequences = new Map<Predicate, Consequence[]>();
  /**
   * For a predicate that recurses alone, the columns that each recursive call passes on unchanged. Rows that differ
   * there never depend on each other, so it can be evaluated for just some of their values.
   */
  readonly fixedColumns: readonly number[] = [];
  readonly #smaller = new Map<Predicate, Recursion | undefined>();

  /** Throws a `QlError` at a recursive call that is negated or aggregated over. */
  constructor(readonly rules: ReadonlyMap<Predicate, RulePlan>, private readonly expanded: readonly Predicate[] = []) {
    for (const member of rules.keys()) this.consequences.set(member, []);
    for (const [member, { goals }] of rules) this.#visit(member, goals, []);
    if (rules.size > 1) return;
    const [[member, { goals, head }]] = rules;
    const calls = atomsIn(goals).filter(({ predicate }) => predicate === member);
    this.fixedColumns = listOf(head).filter((column) => calls.every(({ operands }) => operands[column] === column));
  }

  /** Whether a member's body could take the place of its calls, as it does not call itself. */
  canExpand(member: Predicate): boolean {
    return member.definition().kind === "rule" && this.consequences.get(member)!.every(({ head }) => head !== member);
  }

  /** The recursion of the other members, with one evaluated in their context. Undefined if expansion runs too deep. */
  without(member: Predicate): Recursion | undefined {
    if (!this.#smaller.has(member)) this.#smaller.set(member, this.#expand(member));
    return this.#smaller.get(member);
  }

  #expand(member: Predicate): Recursion | undefined {
    const expanded = new Set([...this.expanded, member]);
    const brought = this.rules.get(member)!.callees();
    const rules = new Map<Predicate, RulePlan>();
    for (const [head, rule] of this.rules) {
      if (head === member) continue;
      const before = rule.callees();
      const after = before.has(member) ? rule.expanding(expanded) : rule;
      // A call that was left unexpanded could hide a dependency on the recursion.
      if (after.callees().has(member) || !after.callees().isSubsetOf(before.union(brought))) return undefined;
      rules.set(head, after);
    }
    return new Recursion(rules, [...expanded]);
  }

  #isRecursive(goal: Goal): boolean {
    return atomsIn([goal]).some(({ predicate }) => this.rules.has(predicate));
  }

  #visit(head: Predicate, goals: readonly Goal[], around: readonly Goal[]): void {
    for (const goal of goals) {
      if (!this.#isRecursive(goal)) continue;
      const context = [...around, ...goals.filter((other) => other !== goal)];
      if (goal.kind === "atom") this.#add(head, goal, context, []);
      else if (goal.kind === "or") goal.branches.forEach((branch) => this.#visit(head, branch.goals, context));
      else this.#visitNested(head, [goal], [...context, goal], [], false);
    }
  }

  #visitNested(head: Predicate, goals: readonly Goal[], context: Goal[], outer: Goal[], isNegated: boolean): void {
    const guards = [...outer, ...goals.filter((goal) => !this.#isRecursive(goal))];
    for (const goal of goals) {
      if (guards.includes(goal)) continue;
      if (goal.kind === "atom") {
        if (isNegated) throw illegalRecursion(goal, head, "negation");
        this.#add(head, goal, context, guards);
      } else if (goal.kind === "or") {
        for (const branch of goal.branches) this.#visitNested(head, branch.goals, context, guards, isNegated);
      } else if (goal.kind === "not") this.#visitNested(head, goal.body.goals, context, guards, !isNegated);
      else if (goal.kind === "fold") {
        const inRange = atomsIn(goal.body.goals).find(({ predicate }) => this.rules.has(predicate));
        if (inRange !== undefined) throw illegalRecursion(inRange, head, "an aggregate");
        this.#visitNested(head, [...goal.body.goals, ...goal.monotonic!.body.goals], context, guards, isNegated);
      }
    }
  }

  #add(head: Predicate, call: Atom, context: readonly Goal[], guards: readonly Goal[]): void {
    this.consequences.get(call.predicate)!.push(new Consequence(head, this.rules.get(head)!, call, context, guards));
  }
}

function illegalRecursion({ at, predicate }: Atom, head: Predicate, through: string): QlError {
  const cycle = predicate === head ? "itself" : `${predicate.name}, which depends on it`;
  return new QlError(at, `recursion through ${through}: ${head.name} calls ${cycle}`);
}
