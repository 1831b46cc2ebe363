// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TryStmt`. */

private import codeql.python.generated.classes.stmt.TryStmt

/** A `try`. */
class TryStmt extends Generated::TryStmt { }
