// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `WhileStmt`. */

private import codeql.swift.generated.classes.stmt.WhileStmt

/** A `while` loop. */
class WhileStmt extends Generated::WhileStmt { }
