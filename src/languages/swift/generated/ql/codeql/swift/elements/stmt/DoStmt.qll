// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DoStmt`. */

private import codeql.swift.generated.classes.stmt.DoStmt

/** A `do`. */
class DoStmt extends Generated::DoStmt { }
