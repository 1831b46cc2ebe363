/** The SQL views of one language. */
export interface LanguageViews {
  /** A table that only this language's dbscheme has. */
  readonly marker: string;
  /**
   * Each view's `SELECT`. `names` has a row for each use of a name, with at least `id`, `file`, `line` and `status`,
   * which is `bound` or else the reason why it is not. `check` reports from it.
   */
  readonly views: { readonly names: string; readonly [name: string]: string };
}
