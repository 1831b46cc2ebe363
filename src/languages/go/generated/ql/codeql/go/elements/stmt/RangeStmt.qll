// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `RangeStmt`. */

private import codeql.go.generated.classes.stmt.RangeStmt

/** A `for` loop with `range`. */
class RangeStmt extends Generated::RangeStmt { }
