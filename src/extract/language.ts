/** A warning means that the code was extracted anyway; an error, that some of it was not. */
export type Severity = "warning" | "error";

/** A decoded source file: no byte-order mark, and `\n` for every line end. */
export interface SourceText {
  /** Absolute, with `/` separators. */
  readonly path: string;
  readonly text: string;
}
