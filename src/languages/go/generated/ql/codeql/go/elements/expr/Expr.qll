// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Expr`. */

private import codeql.go.generated.classes.expr.Expr

/** An expression, which may stand for a type. */
class Expr extends Generated::Expr { }
