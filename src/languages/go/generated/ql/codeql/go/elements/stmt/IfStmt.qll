// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IfStmt`. */

private import codeql.go.generated.classes.stmt.IfStmt

/** An `if` statement. */
class IfStmt extends Generated::IfStmt { }
