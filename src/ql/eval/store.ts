import type { Predicate } from "../logic/predicate.ts";
import type { Pattern } from "../plan/pattern.ts";
import { compile } from "../plan/program.ts";
import type { Recursion } from "../plan/recursion.ts";
import type { Algebra } from "./algebra.ts";
import type { Facts } from "./facts.ts";
import { Fixpoint } from "./fixpoint.ts";
import { closure, components, distances, dominators } from "./graphs.ts";
import type { Relations } from "./join_order.ts";
import { Relation, type Table, UNIT } from "./relation.ts";
import { Solver } from "./solver.ts";
import { attempt, chargedTo, type Task } from "./tasks.ts";

/** After this many evaluations for a few rows each, a predicate is evaluated once for all. */
const MAX_DEMANDS = 3;
/** Taking a predicate out of a recursion is a last resort, so it may make tables this many times too large. */
const MEMBER_ALLOWANCE = 4;

/** A predicate's rows for the values that some of its columns were asked about. */
interface Answers {
  readonly asked: Relation;
  readonly rows: Relation;
  /** The fewest new keys for which the rows were too many. */
  tooManyKeys: number;
}

/** What is known of a predicate that has not been evaluated in full. */
interface PartlyKnown {
  readonly answers: Map<string, Answers>;
  demands: number;
  isTooLarge: boolean;
}

/** The sizes of tables that decide how a predicate is evaluated. They change speed, and never results. */
export type Thresholds = Pick<Relations, "few" | "many">;

/** Evaluates predicates when they are first needed, in full or for the values asked about, and keeps their rows. */
export class Store implements Relations {
  readonly few: number;
  readonly many: number;
  readonly #complete = new Map<Predicate, Relation>();
  readonly #partial = new Map<Predicate, PartlyKnown>();
  readonly #solved = new Set<Recursion>();
  readonly #solver: Solver;
  readonly #fixpoint: Fixpoint;

  constructor(private readonly algebra: Algebra, private readonly facts: Facts, thresholds?: Thresholds) {
    this.few = thresholds?.few ?? Math.max(64, facts.entityCount >> 4);
    this.many = thresholds?.many ?? Math.max(100_000, facts.rowCount);
    this.#solver = new Solver(algebra, this);
    this.#fixpoint = new Fixpoint(algebra, this.#solver, this.#complete, MEMBER_ALLOWANCE * this.many);
  }

  get bytes(): number {
    let bytes = 0;
    for (const relation of this.#complete.values()) bytes += relation.bytes;
    for (const { answers } of this.#partial.values()) {
      for (const { asked, rows } of answers.values()) bytes += asked.bytes + rows.bytes;
    }
    return bytes;
  }

  /** How many of a predicate's rows are held. */
  rowCount(predicate: Predicate): number {
    const answers = [...this.#partial.get(predicate)?.answers.values() ?? []];
    return this.known(predicate)?.count ?? answers.reduce((sum, { rows }) => sum + rows.count, 0);
  }

  known(predicate: Predicate): Relation | undefined {
    return this.#complete.get(predicate);
  }

  /** All the rows of a predicate. */
  *all(predicate: Predicate, budget = Infinity): Task<Relation> {
    return this.known(predicate) ?? (yield* chargedTo(predicate, this.#evaluate(predicate, budget)));
  }

  *matching(predicate: Predicate, pattern: Pattern, table: Table, insist: boolean): Task<Relation | undefined> {
    const { definition: { kind }, recursion: whole } = compile(predicate);
    if (whole?.fixedColumns.length === 0 && !this.#solved.has(whole)) {
      yield* chargedTo(predicate, this.#solve(whole, Infinity));
    }
    const recursion = whole && !this.#solved.has(whole) ? whole : undefined;
    const canAsk = kind === "rule" || (kind === "closure" && recursion === undefined);
    if (!canAsk || this.#complete.has(predicate)) return yield* this.all(predicate);
    let partial = this.#partial.get(predicate);
    if (partial === undefined) {
      this.#partial.set(predicate, partial = { answers: new Map(), demands: 0, isTooLarge: false });
    }

    const isUsable = (_: unknown, at: number) => recursion?.fixedColumns.includes(pattern.keyColumns[at]) ?? true;
    const columns = pattern.keyColumns.filter(isUsable);
    const keys = columns.length > 0 ? this.algebra.project(table, pattern.keySources.filter(isUsable)) : undefined;
    if (keys !== undefined && (kind === "closure" || (keys.count <= this.few && partial.demands < MAX_DEMANDS))) {
      const rows = yield* this.#ask(predicate, partial, columns, keys, false);
      if (rows !== undefined) return rows;
    }
    if (!partial.isTooLarge) {
      const rows = yield* attempt(this.all(predicate, this.many));
      if (rows !== undefined) return rows;
      partial.isTooLarge = true;
    }
    if (keys !== undefined) return yield* this.#ask(predicate, partial, columns, keys, insist);
    return insist ? yield* this.all(predicate) : undefined;
  }

  *#ask(predicate: Predicate, partial: PartlyKnown, columns: readonly number[], keys: Table, insist: boolean) {
    let answers = partial.answers.get(columns.join());
    if (answers === undefined) {
      answers = {
        asked: new Relation(keys.width),
        rows: new Relation(predicate.columns.length),
        tooManyKeys: Infinity,
      };
      partial.answers.set(columns.join(), answers);
    }
    const fresh = this.algebra.without(keys, answers.asked);
    if (fresh.count === 0) return answers.rows;
    if (!insist && 2 * fresh.count > answers.tooManyKeys) return undefined;
    partial.demands++;
    const budget = insist ? Infinity : this.many + 2 * fresh.count;
    const { recursion } = compile(predicate);
    const task = recursion && !this.#solved.has(recursion)
      ? this.#deriveRecursively(predicate, recursion, columns, fresh, budget)
      : this.#derive(predicate, columns, fresh, budget);
    const rows = yield* attempt(chargedTo(predicate, task));
    if (rows === undefined) {
      answers.tooManyKeys = fresh.count;
      return undefined;
    }
    answers.asked.pushAll(fresh);
    answers.rows.pushAll(rows);
    return answers.rows;
  }

  *#evaluate(predicate: Predicate, budget: number): Task<Relation> {
    const { recursion } = compile(predicate);
    if (recursion !== undefined && !this.#solved.has(recursion)) yield* this.#solve(recursion, budget);
    if (!this.#complete.has(predicate)) {
      const rows = this.algebra.constructed(predicate, yield* this.#derive(predicate, [], UNIT, budget));
      this.#complete.set(predicate, new Relation(predicate.columns.length, rows));
    }
    this.#partial.delete(predicate);
    return this.known(predicate)!;
  }

  /** Completes a recursion's members, but for those too large, which are from then on rules like any other. */
  *#solve(recursion: Recursion, budget: number): Task<void> {
    yield* this.#fixpoint.run(recursion, [], UNIT, recursion.fixedColumns.length > 0 ? budget : Infinity);
    this.#solved.add(recursion);
  }

  /** The rows of a predicate that recurses alone that have one of `keys` in some of its fixed columns. */
  *#deriveRecursively(
    predicate: Predicate,
    recursion: Recursion,
    columns: readonly number[],
    keys: Table,
    budget: number,
  ): Task<Table> {
    yield* this.#fixpoint.run(recursion, columns, keys, budget);
    const rows = this.known(predicate)!;
    this.#complete.delete(predicate);
    return rows;
  }

  /** The rows of a predicate outside any recursion that have one of `keys` in `columns`. */
  *#derive(predicate: Predicate, columns: readonly number[], keys: Table, budget: number): Task<Table> {
    const { algebra, facts } = this;
    const { definition, rule } = compile(predicate);
    switch (definition.kind) {
      case "rule":
      case "constructor":
        return yield* this.#solver.solve(rule!.given(columns), keys, budget);
      case "table":
        return facts.table(definition.table, predicate.columns, algebra);
      case "entities":
        return facts.entities(definition.type, algebra);
      case "rows":
        return algebra.encode(definition.rows, predicate.columns);
      case "closure":
        return closure(algebra, yield* this.all(definition.step), columns, keys, budget);
      case "distances":
        return distances(algebra, yield* this.all(definition.sources), yield* this.all(definition.step));
      case "dominators":
        return dominators(algebra, yield* this.all(definition.sources), yield* this.all(definition.step));
      case "components":
        return components(algebra, yield* this.all(definition.step));
    }
  }
}
