// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `TypeAssertExpr` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `TypeAssertExpr`. */
predicate constructTypeAssertExpr(Raw::TypeAssertExpr id) { any() }
