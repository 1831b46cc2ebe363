// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IndexExpr`. */

private import codeql.go.generated.classes.expr.IndexExpr

/** `a[i]`, or the instantiation of a generic function or type. */
class IndexExpr extends Generated::IndexExpr { }
