// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `UnaryExpr`. */

private import codeql.python.generated.classes.expr.UnaryExpr

/** `not`, `-`, `+` or `~` and an operand. */
class UnaryExpr extends Generated::UnaryExpr { }
