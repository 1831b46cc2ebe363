// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ForStmt`. */

private import codeql.go.generated.classes.stmt.ForStmt

/** A `for` loop without `range`. */
class ForStmt extends Generated::ForStmt { }
