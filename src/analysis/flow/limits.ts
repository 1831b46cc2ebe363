import type { ReachedLimit } from "./rule.ts";

/** Every bound on the engine's work. */
export const LIMITS = {
  accessPath: { bound: 6, description: "taints were dropped for lying too deep in an object" },
  cycles: { bound: 0, description: "taints were not followed a second time round an object that holds itself" },
  pathsOfValue: { bound: 48, description: "taints were dropped from values that had too many tainted parts" },
  contexts: { bound: 512, description: "taints were not passed to functions that had been given too many" },
  work: { bound: 1, description: "taints inside objects were not followed, to keep the work in proportion" },
  aliases: { bound: 256, description: "searches for the aliases of an object were cut short" },
  instances: { bound: 96, description: "calls were analysed without regard to the objects that they pass" },
  typesOfValue: { bound: 256, description: "function values were dropped from values that could hold too many" },
  targets: { bound: 32, description: "calls of library methods were not followed into their many overrides" },
  nestedFinalizers: { bound: 3, description: "deeply nested finally blocks had their exits merged" },
  meanings: { bound: 24, description: "functions and classes were dropped from names that could stand for too many" },
  nesting: { bound: 600, description: "expressions were skipped for being nested too deeply" },
} as const;

/** The name of a bound. */
export type Limit = keyof typeof LIMITS;

/** Counts the times that each bound was reached. */
export class LimitCounts {
  readonly #counts: Map<Limit, number>;

  constructor(earlier?: LimitCounts) {
    this.#counts = new Map(earlier && earlier.#counts);
  }

  /** Whether `amount` is past the bound, which is then counted. */
  isPast(limit: Limit, amount: number): boolean {
    if (amount <= LIMITS[limit].bound) return false;
    this.#counts.set(limit, (this.#counts.get(limit) ?? 0) + 1);
    return true;
  }

  reached(): ReachedLimit[] {
    return Array.from(this.#counts, ([limit, count]) => ({ description: LIMITS[limit].description, count }));
  }
}
