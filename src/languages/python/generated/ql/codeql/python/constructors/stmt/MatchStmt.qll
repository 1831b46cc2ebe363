// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `MatchStmt` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `MatchStmt`. */
predicate constructMatchStmt(Raw::MatchStmt id) { any() }
