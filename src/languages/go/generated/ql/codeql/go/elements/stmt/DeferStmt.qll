// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DeferStmt`. */

private import codeql.go.generated.classes.stmt.DeferStmt

/** A `defer` statement. */
class DeferStmt extends Generated::DeferStmt { }
