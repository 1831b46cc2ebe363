// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ChanTypeExpr`. */

private import codeql.go.generated.classes.expr.ChanTypeExpr

/** A channel type as it is written. */
class ChanTypeExpr extends Generated::ChanTypeExpr { }
