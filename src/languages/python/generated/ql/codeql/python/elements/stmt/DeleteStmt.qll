// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DeleteStmt`. */

private import codeql.python.generated.classes.stmt.DeleteStmt

/** A `del`. */
class DeleteStmt extends Generated::DeleteStmt { }
