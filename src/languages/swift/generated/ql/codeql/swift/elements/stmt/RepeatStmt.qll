// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `RepeatStmt`. */

private import codeql.swift.generated.classes.stmt.RepeatStmt

/** A `repeat … while` loop. */
class RepeatStmt extends Generated::RepeatStmt { }
