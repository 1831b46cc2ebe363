// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ReturnStmt`. */

private import codeql.swift.generated.classes.stmt.ReturnStmt

/** A `return`. */
class ReturnStmt extends Generated::ReturnStmt { }
