// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `RaiseStmt`. */

private import codeql.python.generated.classes.stmt.RaiseStmt

/** `raise exception from cause`. */
class RaiseStmt extends Generated::RaiseStmt { }
