import { getHeapStatistics } from "node:v8";
import { type Context, createContext, runInContext } from "node:vm";
import { UserError } from "../../platform/user_error.ts";
import type { Limits } from "../logic/evaluator.ts";

const DEFAULT_MEGABYTES = 4096;

/** About how many rows are handled between looks at the clock. */
const WORK_PER_CHECK = 100_000;
const CHECKS_PER_WEIGHING = 16;
const USABLE_HEAP = 0.8;
const MAX_TIMEOUT = 2 ** 31 - 1;

/** The query needs more memory than it may have. */
export class OutOfMemory extends UserError {}

/** Stops a query that has used up its time or memory. */
export class Meter {
  #limits: Limits = {};
  #deadline = Infinity;
  #work = 0;
  #checks = 0;
  #context: Context | undefined;

  /** `weigh` gives the bytes that are held, and `doing` names the predicate at work. */
  constructor(private readonly weigh: () => number, private readonly doing: () => string) {}

  start(limits: Limits): void {
    this.#limits = limits;
    this.#deadline = (limits.since ?? performance.now()) + 1000 * (limits.seconds ?? Infinity);
  }

  /** Counts work, in rows. */
  spend(work: number): void {
    if ((this.#work += work) < WORK_PER_CHECK) return;
    this.#work = 0;
    if (performance.now() > this.#deadline) throw this.#outOfTime();
    if (++this.#checks % CHECKS_PER_WEIGHING === 0) this.reserveHeap(0);
  }

  /** Does work that may never come back to count itself, such as a regular expression that backtracks. */
  interruptibly<Result>(work: () => Result): Result {
    const timeout = Math.max(1, Math.ceil(this.#deadline - performance.now()));
    if (timeout > MAX_TIMEOUT) return work();
    try {
      // Only a script can be given a timeout.
      const context = this.#context ??= createContext();
      context.work = work;
      return runInContext("work()", context, { timeout });
    } catch (thrown) {
      throw (thrown as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? this.#outOfTime() : thrown;
    }
  }

  /** Throws unless that many more bytes fit. */
  reserve(bytes: number): void {
    if (this.weigh() + bytes > (this.#limits.megabytes ?? DEFAULT_MEGABYTES) * 2 ** 20) throw this.outOfMemory();
  }

  /** The same for JavaScript values, which must also fit the runtime's heap: filling that would end the process. */
  reserveHeap(bytes: number): void {
    this.reserve(bytes);
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    if (used + bytes > USABLE_HEAP * limit) throw this.outOfMemory(Math.round(USABLE_HEAP * limit / 2 ** 20));
  }

  outOfMemory(megabytes = this.#limits.megabytes ?? DEFAULT_MEGABYTES): OutOfMemory {
    return new OutOfMemory(`the query ran out of memory (${megabytes} MB) in ${this.doing()}`);
  }

  #outOfTime(): UserError {
    return new UserError(`the query ran out of time (${this.#limits.seconds} s) in ${this.doing()}`);
  }
}
