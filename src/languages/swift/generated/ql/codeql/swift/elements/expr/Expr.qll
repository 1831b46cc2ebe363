// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Expr`. */

private import codeql.swift.generated.classes.expr.Expr

/** An expression. */
class Expr extends Generated::Expr { }
