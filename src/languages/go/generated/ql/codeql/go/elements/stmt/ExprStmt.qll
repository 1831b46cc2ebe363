// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ExprStmt`. */

private import codeql.go.generated.classes.stmt.ExprStmt

/** An expression that is used as a statement. */
class ExprStmt extends Generated::ExprStmt { }
