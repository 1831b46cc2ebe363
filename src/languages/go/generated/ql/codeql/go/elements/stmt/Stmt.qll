// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Stmt`. */

private import codeql.go.generated.classes.stmt.Stmt

/** A statement or declaration. */
class Stmt extends Generated::Stmt { }
