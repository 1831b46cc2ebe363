// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SubscriptExpr`. */

private import codeql.swift.generated.classes.expr.SubscriptExpr

/** `operand[…]` */
class SubscriptExpr extends Generated::SubscriptExpr { }
