// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DiscardExpr`. */

private import codeql.swift.generated.classes.expr.DiscardExpr

/** `_` as the target of an assignment. */
class DiscardExpr extends Generated::DiscardExpr { }
