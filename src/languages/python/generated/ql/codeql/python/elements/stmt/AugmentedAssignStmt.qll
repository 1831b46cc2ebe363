// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AugmentedAssignStmt`. */

private import codeql.python.generated.classes.stmt.AugmentedAssignStmt

/** `target += value` and the like. The operator is without its `=`. */
class AugmentedAssignStmt extends Generated::AugmentedAssignStmt { }
