// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Stmt`. */

private import codeql.swift.generated.classes.stmt.Stmt

/** A statement. Declarations and expressions stand in blocks as they are. */
class Stmt extends Generated::Stmt { }
