// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Stmt`. */

private import codeql.python.generated.classes.stmt.Stmt

/** A statement. */
class Stmt extends Generated::Stmt { }
