// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MatchStmt`. */

private import codeql.python.generated.classes.stmt.MatchStmt

/** A `match`. */
class MatchStmt extends Generated::MatchStmt { }
