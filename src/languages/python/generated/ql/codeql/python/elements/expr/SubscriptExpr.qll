// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SubscriptExpr`. */

private import codeql.python.generated.classes.expr.SubscriptExpr

/** `object[key]`. Several keys are a tuple. */
class SubscriptExpr extends Generated::SubscriptExpr { }
