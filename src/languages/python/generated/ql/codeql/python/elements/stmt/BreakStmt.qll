// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BreakStmt`. */

private import codeql.python.generated.classes.stmt.BreakStmt

/** A `break`. */
class BreakStmt extends Generated::BreakStmt { }
