// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CompareExpr`. */

private import codeql.python.generated.classes.expr.CompareExpr

/** A comparison, or a chain of them such as `a < b <= c`. */
class CompareExpr extends Generated::CompareExpr { }
