// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StarExpr`. */

private import codeql.go.generated.classes.expr.StarExpr

/** `*x`: a dereference or a pointer type. */
class StarExpr extends Generated::StarExpr { }
