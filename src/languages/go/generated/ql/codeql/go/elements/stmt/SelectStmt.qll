// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SelectStmt`. */

private import codeql.go.generated.classes.stmt.SelectStmt

/** A `select` statement. */
class SelectStmt extends Generated::SelectStmt { }
