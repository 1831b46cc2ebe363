// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CallExpr`. */

private import codeql.python.generated.classes.expr.CallExpr

/** A call. */
class CallExpr extends Generated::CallExpr { }
