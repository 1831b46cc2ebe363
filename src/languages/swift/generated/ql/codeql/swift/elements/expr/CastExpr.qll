// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CastExpr`. */

private import codeql.swift.generated.classes.expr.CastExpr

/** `as`, `as?` or `as!` */
class CastExpr extends Generated::CastExpr { }
