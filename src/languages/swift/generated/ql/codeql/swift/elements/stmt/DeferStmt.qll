// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DeferStmt`. */

private import codeql.swift.generated.classes.stmt.DeferStmt

/** A `defer`. */
class DeferStmt extends Generated::DeferStmt { }
