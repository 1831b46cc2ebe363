// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Expr`. */

private import codeql.python.generated.classes.expr.Expr

/** An expression, an annotation, or the target of an assignment. Parentheses leave no trace. */
class Expr extends Generated::Expr { }
