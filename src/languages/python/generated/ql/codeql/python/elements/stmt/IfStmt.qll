// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IfStmt`. */

private import codeql.python.generated.classes.stmt.IfStmt

/** An `if`, with its `elif`s and `else`. */
class IfStmt extends Generated::IfStmt { }
