import type { Diagnostic } from "./language.ts";

/** Figures of the summary, by name. */
export type Counters = Record<string, number>;

/** What came of one source, beside its TRAP file. */
export interface SourceOutcome {
  readonly path: string;
  /** Absent if the source could not be read or extracted at all. */
  readonly lines?: number;
  readonly counters: Counters;
  /** Stored with the source already. Quiet ones are left out. */
  readonly diagnostics: readonly Diagnostic[];
  /** What it passed to `SessionHost.expose`. */
  readonly exposed?: string;
  /** The shared files that it asked for. */
  readonly needs: readonly string[];
}

/** What one thread has to tell when it is done. */
export interface Tally {
  readonly sources: SourceOutcome[];
  /** Sources that another process had claimed. */
  claimedElsewhere: number;
  /** For each shared file written here, those that it asked for. */
  readonly shared: Map<string, readonly string[]>;
  /** What was counted outside any source. */
  readonly counters: Counters;
  /** Not stored yet, as other threads may have met them too. */
  readonly runDiagnostics: Diagnostic[];
}

/** The tally of no work. */
export function emptyTally(): Tally {
  return { sources: [], claimedElsewhere: 0, shared: new Map(), counters: {}, runDiagnostics: [] };
}

/** Adds to one counter. */
export function addCount(counters: Counters, counter: string, amount: number): void {
  counters[counter] = (counters[counter] ?? 0) + amount;
}

/** The sum of each counter. */
export function sumOfCounters(parts: readonly { readonly counters: Counters }[]): Counters {
  const sum: Counters = {};
  for (const { counters } of parts) for (const counter in counters) addCount(sum, counter, counters[counter]);
  return sum;
}

/** The sum of several threads' or runs' tallies. */
export function sumOfTallies(tallies: readonly Tally[]): Tally {
  return {
    sources: tallies.flatMap((tally) => tally.sources),
    claimedElsewhere: tallies.reduce((sum, tally) => sum + tally.claimedElsewhere, 0),
    shared: new Map(tallies.flatMap((tally) => [...tally.shared])),
    counters: sumOfCounters(tallies),
    runDiagnostics: tallies.flatMap((tally) => tally.runDiagnostics),
  };
}

/** A last line counts whether or not it is ended. */
export function countLines(text: string): number {
  let lines = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lines++;
  return lines;
}
