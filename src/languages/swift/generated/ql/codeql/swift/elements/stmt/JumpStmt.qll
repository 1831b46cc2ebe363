// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `JumpStmt`. */

private import codeql.swift.generated.classes.stmt.JumpStmt

/** A `break`, `continue` or `fallthrough`. */
class JumpStmt extends Generated::JumpStmt { }
