// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `SequenceExpr` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `SequenceExpr`. */
predicate constructSequenceExpr(Raw::SequenceExpr id) { any() }
