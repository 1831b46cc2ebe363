// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssertStmt`. */

private import codeql.python.generated.classes.stmt.AssertStmt

/** An `assert`. */
class AssertStmt extends Generated::AssertStmt { }
