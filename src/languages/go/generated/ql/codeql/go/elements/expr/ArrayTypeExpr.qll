// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ArrayTypeExpr`. */

private import codeql.go.generated.classes.expr.ArrayTypeExpr

/** `[n]T`, or `[...]T`, which has no length. */
class ArrayTypeExpr extends Generated::ArrayTypeExpr { }
