/** What the command line tells every conformance suite. */
export interface SuiteOptions {
  /** A git checkout of CodeQL's repository, from `--codeql`. */
  readonly codeql: string | undefined;
  /** A JSON listing of the Java dbscheme's tables, unions and kinds, from `--reference`. */
  readonly reference: string | undefined;
  /** From `--only`: which of CodeQL's tests and queries to run, by their paths. */
  readonly only?: RegExp;
  /** Folders of real projects, from `--project`. */
  readonly projects: readonly string[];
  /** From `--seconds`: how long to fuzz each parser. */
  readonly seconds?: number;
  /** Maven coordinates from `--library`, to measure instead of the open corpus. */
  readonly libraries: readonly string[];
}
