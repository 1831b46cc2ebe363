// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SliceTypeExpr`. */

private import codeql.go.generated.classes.expr.SliceTypeExpr

/** `[]T` */
class SliceTypeExpr extends Generated::SliceTypeExpr { }
