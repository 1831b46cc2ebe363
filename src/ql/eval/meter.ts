import { UserError } from "../../platform/user_error.ts";
import type { Limits } from "../logic/evaluator.ts";

const DEFAULT_MEGABYTES = 4096;

/** About how many rows are handled between looks at the clock. */
const WORK_PER_CHECK = 100_000;
const CHECKS_PER_WEIGHING = 16;

/** The query needs more memory than it may have. */
export class OutOfMemory extends UserError {}

/** Stops a query that has used up its time or memory. */
export class Meter {
  #limits: Limits = {};
  #deadline = Infinity;
  #work = 0;
  #checks = 0;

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
    if (performance.now() > this.#deadline) {
      throw new UserError(`the query ran out of time (${this.#limits.seconds} s) in ${this.doing()}`);
    }
    if (++this.#checks % CHECKS_PER_WEIGHING === 0) this.reserve(0);
  }

  /** Throws unless that many more bytes fit. */
  reserve(bytes: number): void {
    if (this.weigh() + bytes > (this.#limits.megabytes ?? DEFAULT_MEGABYTES) * 2 ** 20) throw this.outOfMemory();
  }

  outOfMemory(): OutOfMemory {
    const megabytes = this.#limits.megabytes ?? DEFAULT_MEGABYTES;
    return new OutOfMemory(`the query ran out of memory (${megabytes} MB) in ${this.doing()}`);
  }
}
