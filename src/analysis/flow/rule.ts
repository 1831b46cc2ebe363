/** What a rule asks of the data-flow engine, and what it gets back. */

/** Where data must not go. Kinds are the `kind` column of models. */
export interface FlowRule {
  readonly id: string;
  readonly sourceKinds: readonly string[];
  readonly sinkKinds: readonly string[];
  /** The barriers and guards that make data safe, besides those whose kind is one of `sinkKinds`. */
  readonly barrierKinds?: readonly string[];
  /** Makes a source of each read of a variable or field, and of each call's result, that has such a name. */
  isSourceName?(name: string, role: NameRole): boolean;
  /** Makes a source of each such string constant. Comparing with a constant is then no guard. */
  isSourceConstant?(text: string): boolean;
  /** Makes the result of each call with such a name safe. */
  isBarrierName?(name: string): boolean;
  /** Keeps the taint of a whole object from its fields of such a name. */
  isSafePartName?(name: string): boolean;
  /** Follows a value only while it stays the same: not into a concatenation, say. */
  readonly keepsValue?: boolean;
  /** Follows data into an exception only as far as the function where it started, not on to every caller of that. */
  readonly endsAtThrow?: boolean;
  /** Reports a sink once for each source that reaches it, which costs more. Otherwise it is reported once. */
  readonly eachSource?: boolean;
}

/** What bears a name. */
export type NameRole = "variable" | "field" | "call";

/** A range of a file. Lines and columns count from 1, and both ends are included. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** One stop on the way from a source to a sink. The message holds names from the scanned code, unescaped. */
export interface Step {
  readonly place: Place;
  readonly message: string;
  /** The name of the function that it is in. */
  readonly within: string;
}

/** A source that reaches a sink. */
export interface Flow {
  /** The `id` of the rule. */
  readonly rule: string;
  /** A model's kind, or else `name` or `constant`. */
  readonly sourceKind: string;
  readonly sinkKind: string;
  /** The first is the source and the last is the sink. */
  readonly steps: readonly Step[];
}

/** A bound on the work that was reached, so that flows may have been missed or made up. */
export interface ReachedLimit {
  /** What happened, to follow a count: `taints were dropped for lying too deep in an object`. */
  readonly description: string;
  readonly count: number;
}

/** How much there was to analyse, and how much was done. */
export interface FlowStatistics {
  readonly functions: number;
  /** The sources and sinks that some rule asked for. */
  readonly sources: number;
  readonly sinks: number;
  /** The times that a value was found to be tainted. */
  readonly facts: number;
  readonly limits: readonly ReachedLimit[];
}

/** Flows are in the order of their sinks' places, then of the rules. */
export interface FlowResult {
  readonly flows: readonly Flow[];
  readonly statistics: FlowStatistics;
}
