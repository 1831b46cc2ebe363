// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IncDecStmt`. */

private import codeql.go.generated.classes.stmt.IncDecStmt

/** `x++` or `x--` */
class IncDecStmt extends Generated::IncDecStmt { }
