// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SliceExpr`. */

private import codeql.python.generated.classes.expr.SliceExpr

/** `lower:upper:step`, as the key of a subscript. */
class SliceExpr extends Generated::SliceExpr { }
