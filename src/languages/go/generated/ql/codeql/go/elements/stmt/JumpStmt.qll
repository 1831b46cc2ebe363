// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `JumpStmt`. */

private import codeql.go.generated.classes.stmt.JumpStmt

/** A `break`, `continue`, `goto` or `fallthrough` statement. */
class JumpStmt extends Generated::JumpStmt { }
