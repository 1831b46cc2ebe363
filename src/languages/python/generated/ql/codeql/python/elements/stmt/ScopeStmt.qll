// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ScopeStmt`. */

private import codeql.python.generated.classes.stmt.ScopeStmt

/** A `global` or `nonlocal` statement. */
class ScopeStmt extends Generated::ScopeStmt { }
