// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `AugmentedAssignStmt` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `AugmentedAssignStmt`. */
predicate constructAugmentedAssignStmt(Raw::AugmentedAssignStmt id) { any() }
