// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `UnaryExpr`. */

private import codeql.go.generated.classes.expr.UnaryExpr

/** One of `+`, `-`, `!`, `^`, `&`, `<-` and `~`, with its operand. */
class UnaryExpr extends Generated::UnaryExpr { }
