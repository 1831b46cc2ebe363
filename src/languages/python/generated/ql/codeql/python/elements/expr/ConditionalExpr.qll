// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ConditionalExpr`. */

private import codeql.python.generated.classes.expr.ConditionalExpr

/** `when_true if condition else when_false`. */
class ConditionalExpr extends Generated::ConditionalExpr { }
