// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `YieldExpr`. */

private import codeql.python.generated.classes.expr.YieldExpr

/** A `yield` or `yield from`. */
class YieldExpr extends Generated::YieldExpr { }
