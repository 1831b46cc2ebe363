// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IfStmt`. */

private import codeql.swift.generated.classes.stmt.IfStmt

/** An `if`. */
class IfStmt extends Generated::IfStmt { }
