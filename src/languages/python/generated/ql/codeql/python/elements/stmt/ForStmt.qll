// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ForStmt`. */

private import codeql.python.generated.classes.stmt.ForStmt

/** A `for` loop. */
class ForStmt extends Generated::ForStmt { }
