import { MAX_PATH } from "../access_paths.ts";
import type { LimitCounts } from "../limits.ts";
import type { Fact } from "./facts.ts";

/** The work that any program may take, and what each of its instructions adds to that. */
const BASE_ALLOWANCE = 60_000, ALLOWANCE_PER_INSTRUCTION = 0.75;
/** By the length of a path, the share of the allowance after which such facts are left. Other lengths have 1. */
const SHARES = [Infinity, 4, 1.5];

/**
 * The facts that are yet to be followed, those with the shortest paths first. Long paths multiply in a web of objects
 * and rarely matter, so it is they that are left when the work outgrows the program.
 */
export class Agenda {
  /** The facts that were ever added. */
  size = 0;
  readonly #queues = Array.from({ length: MAX_PATH + 1 }, () => ({ facts: [] as Fact[], next: 0 }));
  readonly #allowance: number;
  #work = 0;

  constructor(instructions: number, private readonly limits: LimitCounts) {
    this.#allowance = BASE_ALLOWANCE + ALLOWANCE_PER_INSTRUCTION * instructions;
  }

  add(fact: Fact, pathLength: number): void {
    this.#queues[pathLength].facts.push(fact);
    this.size++;
  }

  /** Counts a step of any search against the allowance. */
  spend(): void {
    this.#work++;
  }

  take(): Fact | undefined {
    for (let length = 0; length <= MAX_PATH; length++) {
      const queue = this.#queues[length];
      while (queue.next < queue.facts.length) {
        const fact = queue.facts[queue.next++];
        if (!this.limits.isPast("work", this.#work / this.#allowance / (SHARES[length] ?? 1))) return fact;
      }
    }
    return undefined;
  }
}
