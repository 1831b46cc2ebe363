// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PassStmt`. */

private import codeql.python.generated.classes.stmt.PassStmt

/** A `pass`. */
class PassStmt extends Generated::PassStmt { }
