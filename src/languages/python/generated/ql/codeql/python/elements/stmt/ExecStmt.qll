// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ExecStmt`. */

private import codeql.python.generated.classes.stmt.ExecStmt

/** Python 2's `exec code in namespaces`. */
class ExecStmt extends Generated::ExecStmt { }
