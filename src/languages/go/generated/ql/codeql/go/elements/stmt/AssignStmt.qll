// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssignStmt`. */

private import codeql.go.generated.classes.stmt.AssignStmt

/** An assignment with `=`, `:=` or an operator such as `+=`. */
class AssignStmt extends Generated::AssignStmt { }
