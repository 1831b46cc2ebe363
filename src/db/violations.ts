const MAX_EXAMPLES = 5;

/** One way in which a database is inconsistent, however many times. */
export interface Violation {
  /** Such as `wrong type` or `dangling label`. */
  readonly kind: string;
  /** The table, column or type of node concerned. */
  readonly subject: string;
  readonly count: number;
  /** The first few cases, in words. */
  readonly examples: readonly string[];
}

/** Counts violations by kind and subject, and words only the first few of each. */
export class Violations {
  readonly #groups = new Map<string, { kind: string; subject: string; count: number; examples: string[] }>();

  add(kind: string, subject: string, describe: () => string): void {
    const key = `${kind} ${subject}`;
    let group = this.#groups.get(key);
    if (group === undefined) this.#groups.set(key, group = { kind, subject, count: 0, examples: [] });
    if (group.count++ < MAX_EXAMPLES) group.examples.push(describe());
  }

  list(): Violation[] {
    return [...this.#groups.values()];
  }
}
