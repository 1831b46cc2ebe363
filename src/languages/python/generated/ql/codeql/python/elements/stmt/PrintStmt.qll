// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PrintStmt`. */

private import codeql.python.generated.classes.stmt.PrintStmt

/** Python 2's `print >>destination, values`. */
class PrintStmt extends Generated::PrintStmt { }
