// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `AssignStmt` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `AssignStmt`. */
predicate constructAssignStmt(Raw::AssignStmt id) { any() }
