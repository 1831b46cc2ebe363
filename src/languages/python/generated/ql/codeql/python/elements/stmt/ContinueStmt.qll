// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ContinueStmt`. */

private import codeql.python.generated.classes.stmt.ContinueStmt

/** A `continue`. */
class ContinueStmt extends Generated::ContinueStmt { }
