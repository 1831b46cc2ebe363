// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ExprStmt`. */

private import codeql.python.generated.classes.stmt.ExprStmt

/** An expression whose value is dropped. */
class ExprStmt extends Generated::ExprStmt { }
