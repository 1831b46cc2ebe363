// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `GuardStmt`. */

private import codeql.swift.generated.classes.stmt.GuardStmt

/** A `guard`. */
class GuardStmt extends Generated::GuardStmt { }
