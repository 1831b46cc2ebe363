// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `StarredExpr` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `StarredExpr`. */
predicate constructStarredExpr(Raw::StarredExpr id) { any() }
