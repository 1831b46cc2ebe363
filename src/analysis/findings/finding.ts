/** What a scan gives. */
import type { FlowStatistics, Place, Step } from "../flow/rule.ts";
import type { UnusableRows } from "../flow/models/model_set.ts";
import type { RuleId, Severity } from "../rules/catalog.ts";

/** A place where a rule is broken. Files are absolute, with `/` separators. */
export interface Finding {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  /** That of the last step. */
  readonly place: Place;
  /** From the source to the sink. */
  readonly steps: readonly Step[];
  /** Stays the same when the line moves or is indented anew, and in another checkout. */
  readonly fingerprint: string;
}

/** How much of one language's code was understood. */
export interface Coverage extends FlowStatistics {
  readonly language: string;
  readonly files: number;
  readonly lines: number;
  readonly filesWithErrors: number;
  /** The extractor's own figures, in words, such as the share of calls that are bound. */
  readonly remarks: readonly string[];
  /** Those that were run. */
  readonly rules: readonly RuleId[];
}

/** The findings, and what is needed to judge their absence. */
export interface ScanResult {
  /** In the order of their places. */
  readonly findings: readonly Finding[];
  /** How many more are silenced by a comment. */
  readonly suppressed: number;
  /** How many more are in the baseline. */
  readonly known: number;
  readonly coverage: readonly Coverage[];
  /** The rows of the user's models. */
  readonly models: { readonly used: number; readonly unusable: readonly UnusableRows[] };
}
