// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ApplyExpr`. */

private import codeql.swift.generated.classes.expr.ApplyExpr

/** A call or a subscript. */
class ApplyExpr extends Generated::ApplyExpr { }
