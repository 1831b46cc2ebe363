// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssignStmt`. */

private import codeql.python.generated.classes.stmt.AssignStmt

/** `a = b = value`, `a: annotation = value`, or an annotation alone. */
class AssignStmt extends Generated::AssignStmt { }
