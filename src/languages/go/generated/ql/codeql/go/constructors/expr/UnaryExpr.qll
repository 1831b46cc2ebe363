// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `UnaryExpr` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `UnaryExpr`. */
predicate constructUnaryExpr(Raw::UnaryExpr id) { any() }
