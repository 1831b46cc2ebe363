// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `ExprStmt` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `ExprStmt`. */
predicate constructExprStmt(Raw::ExprStmt id) { any() }
