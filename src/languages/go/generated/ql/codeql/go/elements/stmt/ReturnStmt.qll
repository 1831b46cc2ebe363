// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ReturnStmt`. */

private import codeql.go.generated.classes.stmt.ReturnStmt

/** A `return` statement. */
class ReturnStmt extends Generated::ReturnStmt { }
