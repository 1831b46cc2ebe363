// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CallExpr`. */

private import codeql.go.generated.classes.expr.CallExpr

/** A call, or a conversion if its callee stands for a type. */
class CallExpr extends Generated::CallExpr { }
