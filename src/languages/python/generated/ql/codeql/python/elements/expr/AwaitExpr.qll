// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AwaitExpr`. */

private import codeql.python.generated.classes.expr.AwaitExpr

/** An `await`. */
class AwaitExpr extends Generated::AwaitExpr { }
