// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `GoStmt`. */

private import codeql.go.generated.classes.stmt.GoStmt

/** A `go` statement. */
class GoStmt extends Generated::GoStmt { }
