import type { JavaProgram } from "./program.ts";
import { type WrittenCall, writtenCalls } from "./written_calls.ts";

/** How many calls are unbound for one reason. */
export interface Reason {
  /** A diagnostic's tag, such as `unresolved-call/unknown-receiver`. */
  readonly tag: string;
  readonly calls: readonly WrittenCall[];
}

/** How much of the source was understood. */
export interface Resolution {
  readonly calls: number;
  readonly bound: number;
  /** The commonest first. */
  readonly reasons: readonly Reason[];
}

/** Measures the share of the user's calls that are bound. */
export function measureResolution(program: JavaProgram): Resolution {
  return summarise(writtenCalls(program));
}

/** Counts calls, and groups the unbound ones. */
export function summarise(calls: readonly WrittenCall[]): Resolution {
  const unbound = calls.filter(({ failure }) => failure !== undefined);
  const reasons = [...Map.groupBy(unbound, ({ failure }) => failure!.tag)].map(([tag, calls]) => ({ tag, calls }))
    .sort((a, b) => b.calls.length - a.calls.length);
  return { calls: calls.length, bound: calls.length - unbound.length, reasons };
}
