// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SendStmt`. */

private import codeql.go.generated.classes.stmt.SendStmt

/** `channel <- value` */
class SendStmt extends Generated::SendStmt { }
