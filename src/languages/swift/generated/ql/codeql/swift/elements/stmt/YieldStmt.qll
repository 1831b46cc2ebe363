// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `YieldStmt`. */

private import codeql.swift.generated.classes.stmt.YieldStmt

/** A `yield` in an accessor. */
class YieldStmt extends Generated::YieldStmt { }
