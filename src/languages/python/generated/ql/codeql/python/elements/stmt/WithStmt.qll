// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `WithStmt`. */

private import codeql.python.generated.classes.stmt.WithStmt

/** A `with`. */
class WithStmt extends Generated::WithStmt { }
