// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SwitchStmt`. */

private import codeql.swift.generated.classes.stmt.SwitchStmt

/** A `switch`. */
class SwitchStmt extends Generated::SwitchStmt { }
