// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SwitchStmt`. */

private import codeql.go.generated.classes.stmt.SwitchStmt

/** A `switch` on a value, or on conditions. */
class SwitchStmt extends Generated::SwitchStmt { }
