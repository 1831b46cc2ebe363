// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ForStmt`. */

private import codeql.swift.generated.classes.stmt.ForStmt

/** A `for … in` loop. */
class ForStmt extends Generated::ForStmt { }
