// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ThrowStmt`. */

private import codeql.swift.generated.classes.stmt.ThrowStmt

/** A `throw`. */
class ThrowStmt extends Generated::ThrowStmt { }
