// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `LambdaExpr`. */

private import codeql.python.generated.classes.expr.LambdaExpr

/** A `lambda`. */
class LambdaExpr extends Generated::LambdaExpr { }
