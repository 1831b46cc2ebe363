import type { Diagnostic } from "./language.ts";

/** What one thread has to tell when it is done. */
export interface Tally {
  files: number;
  lines: number;
  /** Sources that another process had claimed. */
  claimedElsewhere: number;
  readonly counters: Record<string, number>;
  /** Stored with their sources already. Quiet ones are left out. */
  readonly sourceDiagnostics: Diagnostic[];
  /** Not stored yet, as other threads may have met them too. */
  readonly runDiagnostics: Diagnostic[];
}

/** The tally of no work. */
export function emptyTally(): Tally {
  return { files: 0, lines: 0, claimedElsewhere: 0, counters: {}, sourceDiagnostics: [], runDiagnostics: [] };
}

/** Adds to one of a tally's counters. */
export function addCount({ counters }: Pick<Tally, "counters">, counter: string, amount: number): void {
  counters[counter] = (counters[counter] ?? 0) + amount;
}

/** Adds an extracted source, and what was counted in it. */
export function addSource(tally: Tally, text: string, counters: Tally["counters"]): void {
  tally.files++;
  tally.lines += countLines(text);
  for (const [counter, amount] of Object.entries(counters)) addCount(tally, counter, amount);
}

/** The sum of several threads' tallies. */
export function sumOfTallies(tallies: readonly Tally[]): Tally {
  const sum: Tally = {
    ...emptyTally(),
    sourceDiagnostics: tallies.flatMap((tally) => tally.sourceDiagnostics),
    runDiagnostics: tallies.flatMap((tally) => tally.runDiagnostics),
  };
  for (const tally of tallies) {
    sum.files += tally.files;
    sum.lines += tally.lines;
    sum.claimedElsewhere += tally.claimedElsewhere;
    for (const [counter, amount] of Object.entries(tally.counters)) addCount(sum, counter, amount);
  }
  return sum;
}

function countLines(text: string): number {
  let lines = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lines++;
  return lines;
}
