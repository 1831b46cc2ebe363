// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `StarExpr` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `StarExpr`. */
predicate constructStarExpr(Raw::StarExpr id) { any() }
