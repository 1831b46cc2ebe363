import type { Predicate } from "../logic/predicate.ts";
import type { Recursion } from "../plan/recursion.ts";
import type { Algebra } from "./algebra.ts";
import { Relation, type Table } from "./relation.ts";
import type { Solver } from "./solver.ts";
import { attempt, chargedTo, OVER_BUDGET, type Task } from "./tasks.ts";

/** Semi-naive evaluation: each new row is put once through each recursive call of its predicate. */
export class Fixpoint {
  /** Members grow in `relations`. One that makes a table of over `memberBudget` rows is expanded in its callers. */
  constructor(
    private readonly algebra: Algebra,
    private readonly solver: Solver,
    private readonly relations: Map<Predicate, Relation>,
    private readonly memberBudget: number,
  ) {}

  /** Adds the members' rows that have one of `keys` in `columns`. It leaves out expanded members, and all if it fails. */
  *run(recursion: Recursion, columns: readonly number[], keys: Table, budget: number): Task<void> {
    for (const member of recursion.rules.keys()) this.relations.set(member, new Relation(member.columns.length));
    const kept = new Set<Predicate>();
    try {
      while (true) {
        const limits = new Map(Array.from(recursion.rules.keys(), (member) => {
          return [member, !kept.has(member) && recursion.canExpand(member) ? this.memberBudget : budget];
        }));
        const tooLarge = yield* this.#iterate(recursion, columns, keys, limits);
        if (tooLarge === undefined) return;
        if (limits.get(tooLarge) === budget) throw OVER_BUDGET;
        // The rows found so far are right, and stay.
        const smaller: Recursion | undefined = recursion.without(tooLarge);
        if (smaller === undefined) kept.add(tooLarge);
        else this.relations.delete(tooLarge);
        recursion = smaller ?? recursion;
      }
    } catch (thrown) {
      for (const member of recursion.rules.keys()) this.relations.delete(member);
      throw thrown;
    }
  }

  /** Goes on until nothing is new, or else returns the member that went over its limit. */
  *#iterate(
    { rules, consequences }: Recursion,
    columns: readonly number[],
    keys: Table,
    limits: ReadonlyMap<Predicate, number>,
  ): Task<Predicate | undefined> {
    const members = Array.from(rules.keys(), (predicate) => {
      const relation = this.relations.get(predicate)!;
      return { predicate, relation, followed: relation.count };
    });
    const starts = new Map<Predicate, Table>();
    for (const [head, rule] of rules) {
      const rows = yield* attempt(chargedTo(head, this.solver.solve(rule.given(columns), keys, limits.get(head)!)));
      if (rows === undefined) return head;
      starts.set(head, rows);
    }
    for (const [head, rows] of starts) this.#insert(head, rows);
    while (members.some(({ relation, followed }) => followed < relation.count)) {
      for (const member of members) {
        const { predicate, relation, followed } = member;
        if (followed === relation.count) continue;
        if (relation.count > limits.get(predicate)!) return predicate;
        const fresh = relation.since(followed);
        member.followed = relation.count;
        for (const { head, step } of consequences.get(predicate)!) {
          const task = this.solver.solveFrom(step, fresh, limits.get(head)!);
          if (task === undefined) continue;
          const rows = yield* attempt(chargedTo(head, task));
          if (rows === undefined) return head;
          this.#insert(head, rows);
        }
      }
    }
  }

  #insert(head: Predicate, rows: Table): void {
    const relation = this.relations.get(head)!;
    if (rows.count > 0) relation.pushAll(this.algebra.constructed(head, this.algebra.without(rows, relation)));
  }
}
