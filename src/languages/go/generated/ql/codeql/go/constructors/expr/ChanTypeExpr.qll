// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `ChanTypeExpr` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `ChanTypeExpr`. */
predicate constructChanTypeExpr(Raw::ChanTypeExpr id) { any() }
