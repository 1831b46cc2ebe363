// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SliceExpr`. */

private import codeql.go.generated.classes.expr.SliceExpr

/** `operand[low:high:capacity]` */
class SliceExpr extends Generated::SliceExpr { }
