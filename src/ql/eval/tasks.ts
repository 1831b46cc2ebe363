import type { PredicateCost } from "../logic/evaluator.ts";
import type { Predicate } from "../logic/predicate.ts";

/** Work that may need other predicates evaluated first. It yields those, so the call stack stays shallow. */
export type Task<Result> = Generator<Frame, Result, unknown>;

/** A task whose time is charged to a predicate. */
interface Frame {
  readonly predicate: Predicate;
  readonly task: Task<unknown>;
}

/** Runs a task on a fresh call stack, as work on a predicate. */
export function* chargedTo<Result>(predicate: Predicate, task: Task<Result>): Task<Result> {
  return (yield { predicate, task }) as Result;
}

/** Thrown when a table outgrows the budget of an attempt. One object serves, since it is always caught. */
export const OVER_BUDGET = new Error("a table is larger than its budget");

/** The task's result, or undefined if it goes over its budget. */
export function* attempt<Result>(task: Task<Result>): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (thrown) {
    if (thrown !== OVER_BUDGET) throw thrown;
    return undefined;
  }
}

/** Runs tasks, and keeps account of where the time goes. */
export class Scheduler {
  readonly #frames: Frame[] = [];
  readonly #costs = new Map<Predicate, { seconds: number; runs: number }>();

  /** The predicate at work. */
  get current(): Predicate | undefined {
    return this.#frames.at(-1)?.predicate;
  }

  /** The time in each predicate, apart from those that it called, slowest first. */
  costs(rowsOf: (predicate: Predicate) => number): PredicateCost[] {
    return Array.from(this.#costs, ([predicate, cost]) => ({ predicate, rows: rowsOf(predicate), ...cost }))
      .sort((first, second) => second.seconds - first.seconds);
  }

  run<Result>(predicate: Predicate, task: Task<Result>): Result {
    const frames = this.#frames;
    let outcome: unknown;
    let hasFailed = false;
    let clock = performance.now();
    for (frames.push({ predicate, task }); frames.length > 0;) {
      const frame = frames[frames.length - 1];
      let cost = this.#costs.get(frame.predicate);
      if (cost === undefined) this.#costs.set(frame.predicate, cost = { seconds: 0, runs: 0 });
      try {
        const step: IteratorResult<Frame> = hasFailed ? frame.task.throw(outcome) : frame.task.next(outcome);
        hasFailed = false;
        outcome = step.value;
        if (!step.done) frames.push(step.value);
        else {
          frames.pop();
          cost.runs++;
        }
      } catch (thrown) {
        frames.pop();
        hasFailed = true;
        outcome = thrown;
      }
      const now = performance.now();
      cost.seconds += (now - clock) / 1000;
      clock = now;
    }
    if (hasFailed) throw outcome;
    return outcome as Result;
  }
}
